import { lang } from '../site/preferences.js';
import { copyable, json } from './code.js';
import { PRESETS } from './presets.js';

const {
  computed,
  fromJsonSchema,
  getChanges,
  getInput,
  getOutput,
  html,
  parseFormData,
  ref,
  signal,
  toast,
  toFormData,
} = Mortise;

const source = signal(PRESETS['Sign up']);
const recordSource = signal('');
const form = ref();

/** What `read` makes of a text. While that is broken, `value` is the last one that was whole. */
function reading(text, read) {
  let lastGood;
  const outcome = computed(() => {
    try {
      return { value: (lastGood = read(text.value)), problem: '' };
    } catch (error) {
      return { value: lastGood, problem: error.message };
    }
  });
  return [computed(() => outcome.value.value), computed(() => outcome.value.problem)];
}

const [schema, schemaProblem] = reading(source, (text) => fromJsonSchema(JSON.parse(text)));
const [record, recordProblem] = reading(recordSource, (text) => (text.trim() ? JSON.parse(text) : undefined));

const ofStore = (read) => computed(() => form.value?.store && read(form.value.store));
const output = ofStore(getOutput);
const changes = ofStore(getChanges);
/** The form shows a field's errors only once it has been left, so these are a server's. */
const errors = ofStore((store) => {
  if (output.value !== undefined) return undefined;
  const options = { lang: lang.value, initialInput: record.value };
  return parseFormData(store.schema, toFormData(store.schema, getInput(store)), options).errors;
});

const presetButton = ([name, text]) =>
  html`<mt-toggle
    size="small"
    shape="pill"
    .pressed=${computed(() => source.value === text)}
    @click=${(event) => choose(event, text)}
    >${name}</mt-toggle
  >`;

function choose(event, text) {
  // The source decides which is pressed.
  event.preventDefault();
  recordSource.value = '';
  source.value = text;
}

const SNIPPET = `<script src="mortise.min.js"></script>

<mt-form schema="#sign-up">
  <form action="/signup" method="post">
    <mt-fields></mt-fields>
    <mt-button>Send</mt-button>
  </form>
</mt-form>

<script type="application/json" id="sign-up">{ "type": "object" }</script>`;

const pageFor = (text) =>
  SNIPPET.replace(/\{ "type.*\}/, () => `\n${text.replaceAll('<', '\\u003c').replace(/^/gm, '  ')}\n`);

export default () =>
  html`<div class="hero">
      <h1>Write one schema. The form follows.</h1>
      <p class="lead">
        Mortise is a kit of web components for any page or framework. The fields, their errors, the typed result and the
        server's parse all come from the same schema. Edit this one or paste your own, with a record if you have one.
      </p>
    </div>
    <div class="playground">
      <section class="panel" aria-labelledby="schema-heading">
        <h2 id="schema-heading">Schema</h2>
        <mt-controls aria-label="Start from">${Object.entries(PRESETS).map(presetButton)}</mt-controls>
        <mt-textarea
          aria-label="JSON Schema"
          dir="ltr"
          spellcheck="false"
          autocapitalize="off"
          .value=${source}
        ></mt-textarea>
        <p class="problem" role="status">${schemaProblem}</p>
        <mt-textarea
          label="Record to edit"
          hint="Paste JSON, or leave it empty for a new one."
          dir="ltr"
          spellcheck="false"
          autocapitalize="off"
          .value=${recordSource}
        ></mt-textarea>
        <p class="problem" role="status">${recordProblem}</p>
      </section>
      <section class="panel" aria-labelledby="form-heading">
        <h2 id="form-heading">Form</h2>
        <live-area>
          <mt-form
            ref=${form}
            validate="blur"
            .schema=${schema}
            .initialInput=${record}
            @mt-submit=${() => toast('The form is valid, and a server would get its output.', { variant: 'success' })}
          >
            <form>
              <mt-fields></mt-fields>
              <mt-button>Send</mt-button>
            </form>
          </mt-form>
        </live-area>
      </section>
      <div class="results">
        <section class="panel" aria-labelledby="output-heading">
          <h2 id="output-heading">Typed output</h2>
          <pre>${() => json(output.value, 'It appears once the form is valid.')}</pre>
        </section>
        <section class="panel" aria-labelledby="changes-heading">
          <h2 id="changes-heading">Changes</h2>
          <pre>${() => json(changes.value, 'They appear once the form is valid.')}</pre>
        </section>
        <section class="panel" aria-labelledby="errors-heading">
          <h2 id="errors-heading">Errors</h2>
          <pre>${() => json(errors.value, 'None.')}</pre>
        </section>
      </div>
    </div>
    <h2>The whole page</h2>
    <p>No build step and no stylesheet. With a bundler, the schema can be Valibot's, and the output has its type.</p>
    ${() => copyable(pageFor(source.value))}`;
