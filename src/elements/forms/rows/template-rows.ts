import { createId } from '../../../controls/ids.ts';
import { formatName, parseName, type NameStyle } from '../../../schema/names.ts';
import type { Path } from '../../../schema/valibot/types.ts';
import { placeBefore } from './place-nodes.ts';

/** On each top element of a row, with the row's index. */
export const ROW = 'data-row';

const ID_REFERENCES = ['for', 'list', 'aria-labelledby', 'aria-describedby', 'aria-controls'];

interface Row {
  nodes: ChildNode[];
  /** The elements with a name, and the path that the template gave them below the row. */
  named: [element: Element, relative: Path, isRepeated: boolean][];
  /** What its names start with now. */
  prefix?: string;
}

/** The copies of a `<template>`, one for each row of a list. A row keeps its elements for as long as it lasts. */
export class TemplateRows {
  #rows = new Map<number, Row>();

  constructor(private template: HTMLTemplateElement) {
    // A cloned page brings rows that nobody keeps current.
    for (const sibling of [...template.parentElement!.children]) if (sibling.hasAttribute(ROW)) sibling.remove();
  }

  /** Whether something else, such as a morph, has taken a row out. */
  get isDisturbed(): boolean {
    const { parentNode } = this.template;
    return [...this.#rows.values()].some(
      (row) => !parentNode || isTakenOver(row) || row.nodes.some((node) => node.parentNode !== parentNode),
    );
  }

  /** Goes on with `template` if it says the same, as one does that a morph has put in place of the first. */
  follow(template: HTMLTemplateElement): boolean {
    if (template !== this.template && template.content.isEqualNode(this.template.content)) this.template = template;
    return template === this.template;
  }

  /** Makes the page show the rows with these ids, in this order. Tells whether anything changed. */
  update(ids: number[], path: Path, style: NameStyle): boolean {
    const before = new Map([...this.#rows].filter(([, row]) => !isTakenOver(row)));
    this.#rows = new Map(ids.map((id) => [id, before.get(id) ?? this.#stamp()]));
    let isChanged = before.size !== ids.length;
    for (const [id, { nodes }] of before) if (!this.#rows.has(id)) for (const node of nodes) node.remove();

    const rows = [...this.#rows.values()];
    for (const [index, row] of rows.entries()) isChanged = rename(row, [...path, index], style) || isChanged;
    placeBefore(
      this.template,
      rows.flatMap(({ nodes }) => nodes),
    );
    return isChanged;
  }

  #stamp(): Row {
    const content = document.importNode(this.template.content, true);
    makeIdsUnique(content);
    const named = [...content.querySelectorAll('[name]')].filter((element) => !element.matches('slot,details,mt-icon'));
    return {
      nodes: [...content.childNodes],
      named: named.map((element) => {
        const name = element.getAttribute('name')!;
        return [element, name === '.' ? [] : parseName(name), name.endsWith('[]')];
      }),
    };
  }
}

/** A morph may turn a row's element into one that the server wrote. */
const isTakenOver = ({ nodes }: Row) => nodes.some((node) => node instanceof Element && !node.hasAttribute(ROW));

function rename(row: Row, path: Path, style: NameStyle): boolean {
  const prefix = formatName(path, style);
  if (row.prefix === prefix) return false;
  row.prefix = prefix;
  for (const node of row.nodes) if (node instanceof Element) node.setAttribute(ROW, String(path.at(-1)));
  for (const [element, relative, isRepeated] of row.named) {
    element.setAttribute('name', formatName([...path, ...relative], style) + (isRepeated ? '[]' : ''));
  }
  return true;
}

function makeIdsUnique(content: DocumentFragment): void {
  const renamed = new Map(
    [...content.querySelectorAll('[id]')].map((element) => [element.id, (element.id = createId(element.id))]),
  );
  if (!renamed.size) return;
  for (const name of ID_REFERENCES) {
    for (const element of content.querySelectorAll(`[${name}]`)) {
      element.setAttribute(
        name,
        element.getAttribute(name)!.replace(/\S+/g, (id) => renamed.get(id) ?? id),
      );
    }
  }
}
