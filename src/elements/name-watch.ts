// What `passNames` loads for a host that is named from outside.
import type { LitElement } from 'lit';
import { memberOf } from '../controls/member-of.ts';

const REFERRING = '[aria-labelledby],[aria-describedby]';

const hosts = new WeakSet<Element>();
/** The hosts whose name is a copy of text on the page, by the elements that hold it. */
const copiers = new WeakMap<Node, Set<Element>>();
const textObserver = new MutationObserver((records) => {
  for (const { target } of records)
    for (let node: Node | null = target; node; node = memberOf(node, 'parentNode')) copiers.get(node)?.forEach(rename);
});
const treeObserver = new MutationObserver((records) => {
  const roots = new Set<ParentNode>();
  for (const { type, target, addedNodes } of records) {
    for (const node of type === 'attributes' ? [target] : addedNodes) {
      if (memberOf(node, 'nodeType') !== Node.ELEMENT_NODE) continue;
      const found = [node as Element, ...Element.prototype.querySelectorAll.call(node, '[id],label')];
      for (const element of found) if (element.localName === 'label') rename((element as HTMLLabelElement).control);
      if (found.some(({ id }) => id)) roots.add(memberOf(node, 'getRootNode').call(node) as ParentNode);
    }
  }
  for (const root of roots) memberOf(root, 'querySelectorAll').call(root, REFERRING).forEach(rename);
});

function rename(host: Element | null): void {
  if (host && hosts.has(host)) (host as LitElement).requestUpdate();
}

/** What `node` says, without what `host` shows. */
function textAround(node: Node, host: Element): string {
  if (node.nodeType === Node.TEXT_NODE) return (node as Text).data;
  const element = node as Element;
  if (node === host || !element.localName || element.matches('[hidden],[aria-hidden=true],script,style')) return '';
  const given = element.getAttribute('aria-label') ?? element.getAttribute('alt');
  return given ? ` ${given} ` : [...node.childNodes].map((child) => textAround(child, host)).join('');
}

/**
 * Names `control` again when a label or a referenced element comes, or is replaced. A label around the host would
 * name it by all that the host shows, its hint and its buttons too, so such a label's own words are copied instead.
 */
export function followNames(host: Element, control: Element): void {
  if (!host.isConnected || !host.matches(`label *,[id],${REFERRING}`)) return;
  const named = host.ariaLabelledByElements;
  if (named?.length) control.ariaLabelledByElements = named;
  hosts.add(host);
  treeObserver.observe(host.getRootNode(), { childList: true, subtree: true, attributeFilter: ['id', 'for'] });
  // A host that is no form control has no `labels`.
  const around = !host.matches('[label],[aria-label]') && !('labels' in host) && host.closest('label');
  const labels = around && !named?.length ? [around] : (control.ariaLabelledByElements ?? []);
  if (!labels.some((label) => label.contains(host))) return;
  const own = host.getAttribute('aria-label') ?? host.getAttribute('label') ?? '';
  const texts = labels.map((label) => {
    copiers.set(label, (copiers.get(label) ?? new Set<Element>()).add(host));
    textObserver.observe(label, { childList: true, characterData: true, subtree: true });
    if (label === host) return own;
    const slotted = [...label.querySelectorAll('slot')].flatMap((slot) => slot.assignedNodes());
    return [label, ...slotted].map((node) => textAround(node, host)).join('');
  });
  control.ariaLabelledByElements = null;
  control.ariaLabel = texts.join(' ').replace(/\s+/g, ' ').trim() || null;
}
