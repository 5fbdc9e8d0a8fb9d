import { lang } from '../site/preferences.js';
import { copyable, highlight } from './code.js';
import { PRESETS } from './presets.js';

const { computed, fromJsonSchema, getInput, html, parseFormData, ref, signal, toast, toFormData } = Mortise;

const source = signal(PRESETS['Sign up']);
const form = ref();
let lastGood;

/** While the text is broken, the form keeps the last schema that was whole. */
const reading = computed(() => {
  try {
    return { schema: (lastGood = fromJsonSchema(JSON.parse(source.value))), problem: '' };
  } catch (error) {
    return { schema: lastGood, problem: error.message };
  }
});
const schema = computed(() => reading.value.schema);

/** What a server would make of the form as it stands. */
const result = computed(() => {
  const store = form.value?.store;
  return store && parseFormData(store.schema, toFormData(store.schema, getInput(store)), { lang: lang.value });
});

const json = (value, otherwise) =>
  value === undefined ? html`<span class="quiet">${otherwise}</span>` : highlight(JSON.stringify(value, null, 2));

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
        server's parse all come from the same schema. Edit this one, and watch.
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
        <p class="problem" role="status">${() => reading.value.problem}</p>
      </section>
      <section class="panel" aria-labelledby="form-heading">
        <h2 id="form-heading">Form</h2>
        <live-area>
          <mt-form
            ref=${form}
            validate="blur"
            .schema=${schema}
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
          <pre>${() => json(result.value?.output, 'It appears once the form is valid.')}</pre>
        </section>
        <section class="panel" aria-labelledby="errors-heading">
          <h2 id="errors-heading">Errors</h2>
          <pre>${() => json(result.value?.errors, 'None.')}</pre>
        </section>
      </div>
    </div>
    <h2>The whole page</h2>
    <p>No build step and no stylesheet. With a bundler, the schema can be Valibot's, and the output has its type.</p>
    ${() => copyable(pageFor(source.value))}`;
