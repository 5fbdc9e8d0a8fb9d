import { untracked } from '@preact/signals-core';
import { revealElement } from '../../../controls/reveal.ts';
import { drawNow } from '../../../controls/dom.ts';
import { ancestorsOf, isDrawn } from '../../../controls/tree.ts';
import { focusFirst, inDocumentOrder } from '../../../form/controls.ts';
import { invalidNodes } from '../../../form/tree/errors.ts';
import { findNode } from '../../../form/tree/locate.ts';
import type { FieldNode } from '../../../form/tree/node.ts';
import { labelOf } from '../../../plan/labels.ts';
import { pathOfName } from '../../../schema/names.ts';
import type { Bindings } from '../binding/bindings.ts';
import { visibleLabelOf } from './labels.ts';

/** The lists and generated groups whose own errors, such as a wrong length, show now. */
export function failingGroups({ host, form }: Bindings): Map<FieldNode, HTMLElement> {
  const groups = new Map<FieldNode, HTMLElement>();
  for (const group of host.querySelectorAll<HTMLElement>('mt-field-array[name],[data-errors-of]')) {
    const node = findNode(form.root, pathOfName(group.getAttribute('name') ?? group.dataset.errorsOf!));
    if (node?.errors && node.isRevealed) groups.set(node, group);
  }
  return groups;
}

/** The elements with an error that nothing could bring into sight. */
const unreachable = new WeakSet<Element>();

/** Opens whatever hides the errors, and focuses the first. Tells whether one took focus. */
export function showFirstError(bindings: Bindings): boolean {
  const targets = [
    ...bindings.all.flatMap((binding) => binding.errors.invalid),
    ...failingGroups(bindings).values(),
  ].sort(inDocumentOrder);
  // The first goes last, since opening one tab closes another.
  for (const target of targets.toReversed()) {
    if (!isInSight(target)) revealElement(target);
    unreachable[isInSight(target) ? 'delete' : 'add'](target);
  }
  const hasFocus = focusFirst(targets);
  const first = targets.find((target) => target.matches(':focus-within'));
  // WebKit's focus takes no notice of a scroll margin, which keeps a field clear of a fixed header.
  if (first && getComputedStyle(first).scrollMargin !== '0px') first.scrollIntoView({ block: 'nearest' });
  return hasFocus;
}

export function isInSight(element: Element): boolean {
  if (isDrawn(element)) return true;
  // One that was made just now is in no slot yet, and one with `display: contents` has no box.
  ancestorsOf(element).forEach(drawNow);
  return isDrawn(element) || [...element.children].some(isDrawn);
}

/** The messages that no field shows: the form's own, and those of fields that are hidden or not there. */
export function formLevelErrors(bindings: Bindings): string[] {
  const { root, reports } = bindings.form;
  // The whole form is searched only when errors are raised at once, never for a keystroke.
  void reports.value;
  const hasField = (node: FieldNode | undefined): boolean =>
    !!node && (!!bindings.at(node)?.controls.some(({ type }) => type !== 'hidden') || hasField(node.parent));
  const [strays, hidden, isRootShown] = untracked(() => {
    let groups: Map<FieldNode, HTMLElement> | undefined;
    const groupOf = (node: FieldNode) => (groups ??= failingGroups(bindings)).get(node);
    const isStray = (node: FieldNode) =>
      node.parent && node.isRevealed && !hasField(node) && (!groupOf(node) || unreachable.has(groupOf(node)!));
    const isHidden = (controls: Element[]) =>
      controls.length > 0 && controls.every((control) => unreachable.has(control));
    return [
      invalidNodes(root).filter(isStray),
      bindings.all.filter(({ errors }) => isHidden(errors.invalid)),
      hasField(root) || (!!root.errors && !!groupOf(root)),
    ] as const;
  });
  return [
    ...((root.track().isRevealed && !isRootShown && root.errors) || []),
    ...strays.flatMap(
      (node) =>
        node.track().errors?.map((message) => `${labelOf(node.shape, node.key, bindings.form.locale)}: ${message}`) ??
        [],
    ),
    ...hidden.flatMap(({ controls, errors: { message }, node, name }) =>
      message.value
        ? `${visibleLabelOf(controls[0]) || (node ? labelOf(node.shape, node.key, bindings.form.locale) : name)}: ${message.value}`
        : [],
    ),
  ];
}

export const isUnreachable = (element: Element): boolean => unreachable.has(element);
