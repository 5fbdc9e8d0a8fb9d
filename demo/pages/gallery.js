import { byGroup } from './catalog.js';
import { prose } from './code.js';

const { html } = Mortise;

const card = ({ tagName, href, description }) =>
  html`<li class="panel">
    <a href=${href}><code>${tagName}</code></a>
    <p>${prose(description.split(/(?<=\.)\s/)[0])}</p>
  </li>`;

export default ({ data: elements }) =>
  html`<h1>Elements</h1>
    <p class="lead">All ${elements.length}, each with a live example, its source and its API.</p>
    ${byGroup(
      elements,
      (title, members) =>
        html`<h2>${title}</h2>
          <ul class="cards">
            ${members.map(card)}
          </ul>`,
    )}`;
