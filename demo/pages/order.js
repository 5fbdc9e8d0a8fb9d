import { json } from './code.js';
import { ORDER_SCHEMA } from './order-schema.js';

const { computed, html, signal } = Mortise;

export async function loadOrder() {
  const response = await fetch('/order.json');
  if (!response.ok) throw new Error(`The order could not be loaded: ${response.status}`);
  return response.json();
}

const isContainer = (value) => !!value && typeof value === 'object';
/** Rows are told apart by their ids, so that removing one is not shown as a change to the next. */
const byKey = (value) => (Array.isArray(value) ? Object.fromEntries(value.map((row) => [`#${row.id}`, row])) : value);

/** `[path, before, after]` for each value that differs. */
function differences(before, after, path = []) {
  if (!isContainer(before) || !isContainer(after)) return before === after ? [] : [[path.join(' '), before, after]];
  const [old, now] = [byKey(before), byKey(after)];
  const found = Object.keys({ ...old, ...now }).flatMap((key) => differences(old[key], now[key], [...path, key]));
  const ids = Array.isArray(before) ? [before, after].map((rows) => rows.map(({ id }) => id)) : [];
  return String(ids[0]) === String(ids[1]) ? found : [[path.join(' '), ...ids], ...found];
}

const cell = (value) => html`<td><code>${JSON.stringify(value) ?? 'absent'}</code></td>`;

const table = ({ before, after }) =>
  html`<table>
    <thead>
      <tr>
        <th>Field</th>
        <th>Before</th>
        <th>After</th>
      </tr>
    </thead>
    <tbody>
      ${differences(before, after).map(
        ([path, old, now]) =>
          html`<tr>
            <th scope="row">${path}</th>
            ${cell(old)}${cell(now)}
          </tr>`,
      )}
    </tbody>
  </table>`;

export default function order({ data }) {
  const saved = signal({ before: data });
  const record = computed(() => JSON.stringify(saved.value.after ?? data));

  async function showSaved({ detail: { response } }) {
    if (!response.ok) return;
    saved.value = await response.json();
    document.querySelector('#difference').focus();
  }

  return html`<h1>Edit an order</h1>
    <p class="lead">
      The form loads a stored record, and the server reads the post against it. Change one thing and save: the nulls,
      the line break, the milliseconds, the file and the keys that no field shows all stay as they were.
    </p>
    <div class="order">
      <live-area class="panel">
        <mt-form enhance .schema=${ORDER_SCHEMA} initial-input=${record} @mt-response=${showSaved}>
          <form action="/order" method="post" enctype="multipart/form-data">
            <mt-fields></mt-fields>
            <mt-button>Save</mt-button>
            <mt-button type="reset" variant="secondary">Undo my edits</mt-button>
          </form>
        </mt-form>
      </live-area>
      <div class="results">
        <section class="panel" id="difference" tabindex="-1" aria-labelledby="difference-heading">
          <h2 id="difference-heading">Difference</h2>
          ${() => (saved.value.after ? table(saved.value) : html`<span class="quiet">Nothing is saved yet.</span>`)}
        </section>
        <section class="panel" aria-labelledby="before-heading">
          <h2 id="before-heading">Before</h2>
          <pre>${() => json(saved.value.before)}</pre>
        </section>
        <section class="panel" aria-labelledby="after-heading">
          <h2 id="after-heading">After</h2>
          <pre>${() => json(saved.value.after, 'It appears once you save.')}</pre>
        </section>
      </div>
    </div>`;
}
