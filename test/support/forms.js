import { click, errorOf, mount, record, settled } from './page.js';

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
  return {
    root,
    host,
    form,
    outputs,
    posts,
    field,
    refusals: record(host, 'mt-invalid'),
    submit: () => click(root.querySelector('#go')),
    /** The message that shows at a field, the kit's or a native one. */
    errorAt(name) {
      const control = field(name);
      if (control.shadowRoot) return errorOf(control);
      const id = control.getAttribute('aria-describedby')?.split(' ')[0];
      return control.ariaInvalid ? document.getElementById(id).textContent : '';
    },
  };
}

export const jsonScript = (schema, attributes = '') =>
  `<script type="application/json" ${attributes}>${JSON.stringify(schema)}</script>`;

export function deferred() {
  const handle = {};
  handle.promise = new Promise((resolve, reject) => Object.assign(handle, { resolve, reject }));
  return handle;
}
