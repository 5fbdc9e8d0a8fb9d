/** What shows something with no text of its own. */
const PICTURES = /^(img|svg|canvas|video|iframe|input|progress|meter)$|-/;

function isBlank(node: Node): boolean {
  if (node.nodeType === Node.TEXT_NODE) return !(node as Text).data.trim();
  const element = node as HTMLSlotElement;
  if (node.nodeType !== Node.ELEMENT_NODE || element.hidden) return true;
  const children = element.localName === 'slot' ? element.assignedNodes({ flatten: true }) : [...node.childNodes];
  return !PICTURES.test(element.localName) && children.every(isBlank);
}

/** Whether an element has nothing to say: no text and no picture, of its own or through a slot. */
export const isEmpty = (host: Element): boolean => [...host.childNodes].every(isBlank);
