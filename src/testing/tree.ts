import { descendantsOf } from '../controls/dom.ts';

export type Root = Element | Document | DocumentFragment;

/** Every element below `root`, in its own shadow root too. */
export const elementsOf = (root: Root): Element[] =>
  [(root as Partial<Element>).shadowRoot, root].flatMap((tree) => (tree ? [...descendantsOf(tree)] : []));

function rawTextOf(node: Node): string {
  if (node instanceof Text) return node.data;
  if (node instanceof Element && node.matches('[hidden],style,script,select,textarea')) return '';
  const assigned = node instanceof HTMLSlotElement ? node.assignedNodes() : [];
  const children = assigned.length ? assigned : [...((node as Element).shadowRoot ?? node).childNodes];
  return children.map(rawTextOf).join('');
}

/** The text that a node shows, through its shadow root and slots, with white space collapsed. */
export const textOf = (node: Node): string => rawTextOf(node).replace(/\s+/g, ' ').trim();

/** Whether an element stands, at any depth, in the shadow root of one that passes the test. */
export function isWithinHost(element: Element, test: (element: Element) => boolean): boolean {
  const { host } = element.getRootNode() as Partial<ShadowRoot>;
  return !!host && (test(host) || isWithinHost(host, test));
}
