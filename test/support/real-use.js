// What pages and browsers do to an element while it is in use.
import { mount, part, until } from './page.js';

/** As a browser's translator does: each text node gives way to two `<font>`s around its translation. */
export function translate(node, toForeign = (text) => `«${text}»`) {
  for (const child of [...node.childNodes, ...(node.shadowRoot?.childNodes ?? [])]) {
    if (child instanceof Element && !child.matches('font,textarea')) translate(child, toForeign);
    if (!(child instanceof Text) || !child.data.trim()) continue;
    const font = document.createElement('font');
    font.appendChild(document.createElement('font')).append(toForeign(child.data));
    child.replaceWith(font);
  }
}

/** The body of a same-origin frame in standards mode. */
export async function mountFrame() {
  const frame = await mount('<iframe srcdoc="<p>" width="600"></iframe>');
  await until(() => frame.contentDocument.querySelector('p'));
  return frame.contentDocument.body;
}

/** The element inside `host` that is named for assistive technology. */
export const namedIn = (host) =>
  host.shadowRoot.querySelector('[aria-describedby]') ?? host.shadowRoot.querySelector('button,[role]');

const textsOf = (elements) =>
  elements
    ?.map(({ textContent }) => textContent.trim())
    .join(' ')
    .trim();

export const nameOf = (control) => textsOf(control.ariaLabelledByElements) || control.ariaLabel;

export const descriptionOf = (control) => textsOf(control.ariaDescribedByElements);

export const offeredBy = (host) =>
  [...host.shadowRoot.querySelectorAll('[role=option]')].map((row) => row.textContent.trim());

export const activeIn = (host) => part(host, 'active')?.textContent.trim();

/** The names of all that a form has, any of which a control can hide. */
export function membersOfForm() {
  const names = ['host'];
  for (const name in document.createElement('form')) if (!name.startsWith('on')) names.push(name);
  return names;
}
