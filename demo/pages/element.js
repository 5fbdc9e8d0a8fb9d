import { byGroup } from './catalog.js';
import { copyable, prose } from './code.js';

const { html, nothing, raw } = Mortise;

const signature = ({ name, parameters = [] }) => `${name}(${parameters.map((one) => one.name).join(', ')})`;

function tablesOf({ attributes, members, events, slots, cssParts, cssStates, cssProperties }) {
  const methods = members.filter(({ kind }) => kind === 'method');
  return {
    Attributes: attributes,
    Properties: members.filter(({ kind, attribute }) => kind === 'field' && !attribute),
    Methods: methods.map((method) => ({ ...method, name: signature(method) })),
    Events: events,
    Slots: slots,
    Parts: cssParts,
    States: cssStates,
    'CSS properties': cssProperties,
  };
}

const row = ({ name, type, description, default: absent = "''" }) =>
  html`<tr>
    <th scope="row">
      ${name ? html`<code>${name}</code>` : '(default)'}
      ${type ? html`<code class="type">${type.text}</code>` : nothing}
    </th>
    <td>
      ${prose(description)}
      ${/^(''|false|-1)$/.test(absent) || /\bDefault\b/.test(description) ? nothing : html`Default <code>${absent}</code>.`}
    </td>
  </tr>`;

const table = ([title, rows = []]) =>
  rows.length
    ? html`<h2>${title}</h2>
        <table aria-label=${title}>
          <tbody>
            ${rows.map(row)}
          </tbody>
        </table>`
    : nothing;

const links = (title, members) =>
  html`<h2>${title}</h2>
    ${members.map(({ tagName, href }) => html`<a href=${href}>${tagName}</a>`)}`;

export default ({ data: { element, elements } }) =>
  html`<div class="reference">
    <article>
      <h1>${element.tagName}</h1>
      <p class="lead">${prose(element.description)}</p>
      <live-area class="panel example">${raw(element.example)}</live-area>
      ${copyable(element.example)} ${Object.entries(tablesOf(element)).map(table)}
    </article>
    <nav aria-label="Elements">${byGroup(elements, links)}</nav>
  </div>`;
