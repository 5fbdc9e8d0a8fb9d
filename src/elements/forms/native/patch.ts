import type { Tag } from '../../../plan/native/tag.ts';
import { isNote } from '../errors/inline-error.ts';
import { placeBefore } from '../rows/place-nodes.ts';

/** What each element was last made to match. */
const matched = new WeakMap<Element, Tag>();

/** How an element that a server printed is known. */
const IDENTITY = ['class', 'data-name', 'data-row', 'data-mt-action'];

const identityOf = (name: string, get: (attribute: string) => unknown) =>
  [name, ...IDENTITY.map(get), name === 'option' && get('value')].join('\n');

const keyOf = ({ key, name, attributes }: Tag) => `${name} ${key ?? attributes.class}`;

/** Makes `element` match `tag`, and keeps each element that has a place. What the form has added to it stays. */
export function patch(element: Element, tag: Tag): void {
  const before = matched.get(element);
  matched.set(element, tag);
  const { attributes, content } = tag;
  for (const name in before ? { ...before.attributes, ...attributes } : attributes) {
    const value = attributes[name];
    // A user may have chosen another option meanwhile.
    if (name === 'selected' && value) (element as HTMLOptionElement).selected = true;
    if (value === before?.attributes[name] || (name === 'type' && element.hasAttribute(name))) continue;
    if (value === undefined || value === false) element.removeAttribute(name);
    else element.setAttribute(name, value === true ? '' : String(value));
  }
  if (typeof content !== 'string') patchChildren(element, content, !before);
  else if (content !== (before?.content ?? element.textContent)) element.textContent = content;
}

/** Forgets what `root` and all in it were made to match, as when a server has printed them anew. */
export function forget(root: Element): void {
  for (const element of [root, ...root.querySelectorAll('*')]) matched.delete(element);
}

function patchChildren(parent: Element, tags: Tag[], isFirst: boolean): void {
  if (!parent.firstElementChild) {
    for (const tag of tags) parent.append(create(tag));
    return;
  }
  const spare = new Map<string, Element[]>();
  const present = [...parent.children].filter((child) => matched.has(child) || (isFirst && !isNote(child)));
  for (const child of present.toReversed()) {
    const tag = matched.get(child);
    const key = tag ? keyOf(tag) : identityOf(child.localName, (name) => child.getAttribute(name));
    if (!spare.get(key)?.push(child)) spare.set(key, [child]);
  }
  const children = tags.map((tag) => {
    const child = spare.get(isFirst ? identityOf(tag.name, (name) => tag.attributes[name]) : keyOf(tag))?.pop();
    if (child) patch(child, tag);
    return child ?? create(tag);
  });
  for (const child of [...spare.values()].flat()) child.remove();
  if (children.every((child, index) => child === present[index])) return;
  const end = parent.insertBefore(new Text(), parent.querySelector(':scope>[data-mt-error]'));
  placeBefore(end, children);
  end.remove();
}

function create(tag: Tag): Element {
  const element = document.createElement(tag.name);
  patch(element, tag);
  return element;
}
