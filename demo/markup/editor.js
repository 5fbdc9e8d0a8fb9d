import { EXAMPLES } from './examples.js';

const PAUSE = 150;
const PATIENCE = 3000;
const KIT = new URL('../dist/mortise.min.js', import.meta.url);

const drafts = structuredClone(EXAMPLES);

/** The policy keeps whatever is typed from fetching anything but the kit. */
const pageOf = (body) => `<!doctype html>
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src ${KIT} 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:">
<style>:root { color-scheme: light dark; font: 1rem/1.5 system-ui, sans-serif } body { margin: 1rem }</style>
<script src="${KIT}"></script>
<body>${body}`;

/** Compiles one draft at a time in a worker, and gives up on one that takes too long. */
function createCompiler(show) {
  let worker, deadline;

  function start() {
    const started = new Worker(new URL('worker.js', import.meta.url), { type: 'module' });
    started.onerror = () => show({ fault: 'The compiler did not load. Run npm run build.' });
    return new Promise((resolve) => (started.onmessage = () => resolve(started)));
  }

  async function stop() {
    const stopped = worker;
    clearTimeout(deadline);
    worker = deadline = undefined;
    (await stopped)?.terminate();
  }

  async function compile(getDraft) {
    if (deadline) stop();
    const asked = (worker ??= start());
    const compiler = await asked;
    if (asked !== worker || deadline) return;
    compiler.onmessage = ({ data: result }) => {
      clearTimeout(deadline);
      deadline = undefined;
      show(result);
    };
    deadline = setTimeout(() => {
      stop();
      show({ fault: 'The template took too long, and was stopped. Does a loop never end?' });
    }, PATIENCE);
    compiler.postMessage(getDraft());
  }

  return { compile, stop };
}

class MarkupEditor extends HTMLElement {
  #compiler = createCompiler((result) => this.#show(result));
  #pause;

  connectedCallback() {
    const [language, ...fields] = ['language', 'source', 'data', 'target'].map((id) => this.querySelector(`#${id}`));
    const compile = () => this.#compiler.compile(() => ({ language: language.value, ...drafts[language.value] }));
    const open = () => {
      for (const field of fields) field.value = drafts[language.value][field.id];
      compile();
    };
    for (const field of fields) {
      field.oninput = () => {
        drafts[language.value][field.id] = field.value;
        clearTimeout(this.#pause);
        this.#pause = setTimeout(compile, PAUSE);
      };
    }
    language.onchange = open;
    open();
  }

  disconnectedCallback() {
    clearTimeout(this.#pause);
    this.#compiler.stop();
  }

  /** After a fault, the last good results stay. */
  #show({ fault = '', output, preview }) {
    const frame = this.querySelector('#preview');
    this.querySelector('#fault').textContent = fault;
    if (output !== undefined) this.querySelector('#output').textContent = output;
    if (preview !== undefined && frame.srcdoc !== pageOf(preview)) frame.srcdoc = pageOf(preview);
  }
}

customElements.define('markup-editor', MarkupEditor);
