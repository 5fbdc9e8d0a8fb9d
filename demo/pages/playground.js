import { lang } from '../site/preferences.js';
import { at } from '../site/root.js';
import { copy, copyable, json } from './code.js';
import { keepInAddress, load, makeLink, openLink, record, schema } from './playground-state.js';
import { PRESETS } from './presets.js';

const { computed, getChanges, getInput, getOutput, html, parseFormData, ref, toast, toFormData } = Mortise;

const form = ref();
const ofStore = (read) => computed(() => form.value?.store && read(form.value.store));
const [input, output, changes] = [getInput, getOutput, getChanges].map(ofStore);
const isValid = computed(() => output.value !== undefined);
/** The form shows a field's errors only once it has been left, so these are a server's. */
const errors = ofStore((store) => {
  if (isValid.value) return undefined;
  const options = { lang: lang.value, initialInput: record.value.value };
  return parseFormData(store.schema, toFormData(store.schema, getInput(store)), options).errors;
});

const scriptOf = (id, text) =>
  `\n\n<script type="application/json" id="${id}">\n${text.trim().replaceAll('<', '\\u003c')}\n</script>`;

/** A whole page that draws what the playground shows. */
const page = computed(() => {
  const hasRecord = record.value.value !== undefined;
  return `<!doctype html>
<meta charset="utf-8">
<script src="mortise.min.js"></script>

<mt-form schema="#schema"${hasRecord ? ' initial-input="#record"' : ''}>
  <form action="/save" method="post">
    <mt-fields></mt-fields>
    <mt-button>Send</mt-button>
  </form>
</mt-form>${scriptOf('schema', schema.goodText.value)}${hasRecord ? scriptOf('record', record.goodText.value) : ''}`;
});

function presetButton([name, texts]) {
  const choose = (event) => {
    // The schema's text decides which is pressed.
    event.preventDefault();
    load(texts);
    keepInAddress();
  };
  const isPressed = computed(() => schema.text.value === texts.schema);
  return html`<mt-toggle size="small" shape="pill" .pressed=${isPressed} @click=${choose}>${name}</mt-toggle>`;
}

const editor = (id, label, { text, problem }, placeholder) =>
  html`<div class="pane" id=${id}>
    <label for="${id}-text">${label}</label>
    <textarea
      id="${id}-text"
      dir="ltr"
      wrap="off"
      spellcheck="false"
      autocapitalize="off"
      placeholder=${placeholder}
      .value=${text}
      @input=${keepInAddress}
    ></textarea>
    <p class="problem" role="status">${problem}</p>
  </div>`;

const pane = (id, title, content, isHidden = false) =>
  html`<section class="pane" id=${id} aria-labelledby="${id}-heading" ?hidden=${isHidden}>
    <h2 id="${id}-heading">${title}</h2>
    ${content}
  </section>`;

const shown = (read, otherwise) => html`<pre tabindex="0">${() => json(read(), otherwise)}</pre>`;

const liveForm = html`<live-area>
  <mt-form
    ref=${form}
    validate="blur"
    .schema=${schema.value}
    .initialInput=${record.value}
    @mt-submit=${() => toast('The form is valid, and a server would get its output.', { variant: 'success' })}
  >
    <form>
      <mt-fields></mt-fields>
      <mt-button>Send</mt-button>
    </form>
  </mt-form>
</live-area>`;

const GUIDES = [
  ['getting-started', 'Getting started', 'One script tag, or a bundler. The server reads the post by the same schema.'],
  ['your-schema', 'Use the schema that you have', 'Pydantic, OpenAPI, Zod, ArkType, Valibot or any JSON Schema.'],
  ['records', 'Edit a record', 'A save changes only what was edited. Nulls and unknown keys stay.'],
  ['layout', 'Lay a form out', 'Columns, tabs, steps and tables, in your own HTML.'],
];

const card = ([name, title, text]) =>
  html`<li class="panel">
    <a href=${at(`/manual/${name}`)}>${title}</a>
    <p>${text}</p>
  </li>`;

export default function playground() {
  queueMicrotask(openLink);
  const result = () => (isValid.value ? output : input).value;
  return html`<div class="stage">
      <h1>Write one schema. The form follows.</h1>
      <p class="lead">Web components for any page or framework. Paste a schema and a record, then edit the form.</p>
      <div class="tools">
        <mt-controls aria-label="Start from">${Object.entries(PRESETS).map(presetButton)}</mt-controls>
        <mt-button type="button" size="small" variant="ghost" @click=${async () => copy(await makeLink())}>
          <mt-icon slot="prefix" icon="link"></mt-icon>Copy a link
        </mt-button>
      </div>
      <div class="playground">
        <section aria-label="Schema">
          ${editor('schema', 'JSON Schema', schema, '{ "type": "object" }')}
          ${editor('record', 'Record to edit', record, 'Paste JSON, or leave it empty.')}
        </section>
        ${pane('form', 'Form', liveForm)}
        <div>
          ${pane('result', () => (isValid.value ? 'Typed output' : 'Input so far'), shown(result, 'Nothing.'))}
          ${pane(
            'errors',
            'Errors',
            shown(() => errors.value, 'None.'),
            isValid,
          )}
          ${pane(
            'changes',
            'Changes',
            shown(() => changes.value, 'They appear once the form is valid.'),
          )}
          ${pane('page', 'HTML to copy', () => copyable(page.value))}
        </div>
      </div>
    </div>
    <h2>Next</h2>
    <ul class="cards">
      ${GUIDES.map(card)}
    </ul>`;
}
