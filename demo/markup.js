import { EXAMPLES } from './markup-examples.js';

const PAUSE = 150;
const PATIENCE = 3000;

const [language, source, data, target, fault, preview, output, kit] = [
  'language',
  'source',
  'data',
  'target',
  'fault',
  'preview',
  'output',
  'kit',
].map((id) => document.getElementById(id));
const drafts = structuredClone(EXAMPLES);

/** The policy keeps whatever is typed from fetching anything but the kit. */
const pageOf = (body) => `<!doctype html>
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src ${kit.src} 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:">
<style>:root { color-scheme: light dark; font: 1rem/1.5 system-ui, sans-serif } body { margin: 1rem }</style>
<script src="${kit.src}"></script>
<body>${body}`;

/** After a fault, the last good results stay. */
function show(result) {
  fault.textContent = result.fault ?? '';
  if (result.output !== undefined) output.textContent = result.output;
  if (result.preview !== undefined && preview.srcdoc !== pageOf(result.preview))
    preview.srcdoc = pageOf(result.preview);
}

let worker, pause, deadline;

function startWorker() {
  const started = new Worker(new URL('markup-worker.js', import.meta.url), { type: 'module' });
  started.onerror = () => show({ fault: 'The compiler did not load. Run npm run build.' });
  return new Promise((resolve) => (started.onmessage = () => resolve(started)));
}

async function stopWorker() {
  const stopped = worker;
  clearTimeout(deadline);
  worker = deadline = undefined;
  (await stopped).terminate();
}

async function update() {
  if (deadline) stopWorker();
  const asked = (worker ??= startWorker());
  const compiler = await asked;
  if (asked !== worker || deadline) return;
  compiler.onmessage = ({ data: result }) => {
    clearTimeout(deadline);
    deadline = undefined;
    show(result);
  };
  deadline = setTimeout(() => {
    stopWorker();
    show({ fault: 'The template took too long, and was stopped. Does a loop never end?' });
  }, PATIENCE);
  compiler.postMessage({ language: language.value, ...drafts[language.value] });
}

function open() {
  for (const field of [source, data, target]) field.value = drafts[language.value][field.id];
  update();
}

for (const field of [source, data, target]) {
  field.addEventListener('input', () => {
    drafts[language.value][field.id] = field.value;
    clearTimeout(pause);
    pause = setTimeout(update, PAUSE);
  });
}
language.addEventListener('change', open);
open();
