import { click, errorOf, mount, record, settled, until } from './page.js';

/** Mounts an `mt-form` around `fields`. Nothing leaves the page: posts are counted and cancelled. */
export async function mountForm(
  fields,
  { attributes = '', formAttributes = 'method="post"', before = '', ...properties } = {},
) {
  const root = await mount(
    `<div><mt-form ${attributes}>${before}<form ${formAttributes}>${fields}<mt-button id="go">Go</mt-button></form></mt-form></div>`,
  );
  const host = root.firstChild;
  const form = host.querySelector('form');
  const [outputs, posts] = [[], []];
  host.addEventListener('mt-submit', ({ detail }) => outputs.push(detail.output));
  root.addEventListener('submit', (event) => {
    if (!event.defaultPrevented) posts.push([...new FormData(form, event.submitter)]);
    event.preventDefault();
  });
  Object.assign(host, properties);
  await settled();
  const field = (name) => root.querySelector(`[name="${name}"]`);
  const refusals = record(host, 'mt-invalid');
  return {
    root,
    host,
    form,
    outputs,
    posts,
    field,
    refusals,
    submit: () => click(root.querySelector('#go')),
    /** Submits with no pointer, which is quicker, and gives `{ output }` or `{ errors }`. */
    async save() {
      const [saved, refused] = [outputs.length, refusals.length];
      HTMLFormElement.prototype.requestSubmit.call(form);
      await until(() => outputs.length > saved || refusals.length > refused);
      await settled();
      return outputs.length > saved ? { output: outputs.at(-1) } : { errors: refusals.at(-1).detail.errors };
    },
    /** The last post, as a server gets it. */
    lastPost() {
      const data = new FormData();
      for (const [name, value] of posts.at(-1)) data.append(name, value.replace?.(/\r\n?|\n/g, '\r\n') ?? value);
      return data;
    },
    /** The button with this name or text. */
    button: (name) =>
      [...root.querySelectorAll('button,mt-button')].find(
        (button) => (button.ariaLabel || button.textContent.trim()) === name,
      ),
    /** The message that shows at a field, the kit's or a native one. */
    errorAt(name) {
      const control = field(name);
      if (control.shadowRoot) return errorOf(control);
      const id = control.getAttribute('aria-describedby')?.split(' ')[0];
      return control.ariaInvalid ? document.getElementById(id).textContent : '';
    },
  };
}

/** Mounts a form whose fields all come from its schema. */
export async function mountFields(schema, initialInput, options) {
  const page = await mountForm('<mt-fields></mt-fields>', { schema, initialInput, ...options });
  // Rare keywords and widgets are fetched.
  await page.form.firstChild.updateComplete;
  await settled();
  return page;
}

/** The native control of a field, which may be one itself. */
export const controlOf = (field) => field.shadowRoot?.querySelector('input,textarea') ?? field;

/** Puts text into a field at once, as a paste or a picker does. Keys would differ by engine for a date. */
export function enter(field, text) {
  const control = controlOf(field);
  control.value = text;
  control.dispatchEvent(new InputEvent('input', { bubbles: true, composed: true, inputType: 'insertFromPaste' }));
  control.dispatchEvent(new Event('change', { bubbles: true }));
  return settled();
}

/** Pieces of JSON Schema. */
export const json = {
  text: { type: 'string' },
  integer: { type: 'integer' },
  boolean: { type: 'boolean' },
  object: (properties, more) => ({ type: 'object', properties, ...more }),
  list: (items, more) => ({ type: 'array', items, ...more }),
  orNull: (schema, more) => ({ anyOf: [schema, { type: 'null' }], ...more }),
};

export const jsonScript = (schema, attributes = '') =>
  `<script type="application/json" ${attributes}>${JSON.stringify(schema)}</script>`;

export function deferred() {
  const handle = {};
  handle.promise = new Promise((resolve, reject) => Object.assign(handle, { resolve, reject }));
  return handle;
}

/** Clicks the radio or box with this label in a group. */
export const choose = (group, label) =>
  click(
    [...group.shadowRoot.querySelectorAll('[part=option]')].find(({ textContent }) => textContent.trim() === label),
  );

/** In each test of a suite, `fetch` sends nothing. Its calls are listed, each to be resolved or rejected. */
export function holdRequests() {
  const { fetch } = window;
  const requests = [];
  beforeEach(() => {
    requests.length = 0;
    window.fetch = (url, init) => {
      requests.push({ url, ...init, ...deferred() });
      return requests.at(-1).promise;
    };
  });
  afterEach(() => (window.fetch = fetch));
  return requests;
}
