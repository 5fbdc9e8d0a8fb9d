import { at } from '../site/root.js';
import { showOutput } from '../site/show-output.js';
import { copyable } from './code.js';

const { html, raw } = Mortise;

export async function loadPage({ params: { page = 'index' } }) {
  const response = await fetch(at(`/manual/${encodeURIComponent(page)}.json`));
  if (!response.ok) throw new Error(`The manual has no page "${page}".`);
  return response.json();
}

const ran = new Set();

/** Inserted markup runs no script. A sample's only defines an element, which can be done once. */
function runScripts(code) {
  for (const [, textContent] of code.matchAll(/<script type="module">(.*?)<\/script>/gs)) {
    if (!ran.has(textContent))
      document.head.append(Object.assign(document.createElement('script'), { type: 'module', textContent }));
    ran.add(textContent);
  }
}

function sample({ code, language, isLive }) {
  if (!isLive) return copyable(code, language);
  runScripts(code);
  return html`<div class="sample">
    <live-area class="panel example" @mt-submit=${showOutput} @submit.prevent=${() => {}}>${raw(code)}</live-area>
    ${copyable(code, language)}
  </div>`;
}

const links = ([title, pages]) =>
  html`<h2>${title}</h2>
    ${pages.map(([name, path]) => html`<a href=${at(path)}>${name}</a>`)}`;

export default ({ data: { blocks, contents } }) =>
  html`<div class="reference">
    <article class="manual" dir="ltr">
      ${blocks.map((block) => (typeof block === 'string' ? raw(block) : sample(block)))}
    </article>
    <nav aria-label="Manual">${contents.map(links)}</nav>
  </div>`;
