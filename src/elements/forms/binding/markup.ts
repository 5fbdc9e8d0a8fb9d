// What a control brings with it: the value in its markup, and whatever has been typed into it.
import { loneBoxOf } from '../../../form/codec.ts';
import { entriesOf, type Control } from '../../../form/controls.ts';
import { setInitial } from '../../../form/tree/baseline.ts';
import { edit } from '../../../form/tree/edit.ts';
import { inputOf } from '../../../form/tree/input.ts';
import { findNode, growTo } from '../../../form/tree/locate.ts';
import type { FieldNode } from '../../../form/tree/node.ts';
import { isRequired } from '../../../schema/valibot/shape.ts';
import { isBlank, isSameInput, isSameList, valueAt } from '../../../schema/values.ts';
import { defaultEntriesOf, isHalfTyped, isNeverBlank } from './control-values.ts';
import { isInsideOptional } from './schema-attributes.ts';
import { rowAround, type ValueLink } from './value-link.ts';
import { isWidget } from './widget-values.ts';

interface Markup {
  entries: unknown[];
  /** They are only there since the control cannot be blank. */
  isImplicit: boolean;
}

const markups = new WeakMap<Control, Markup>();

/** The entries that the author gave a control. They are noted first, since the form then writes defaults of its own. */
export function markupOf(control: Control): Markup {
  if (!markups.has(control))
    markups.set(control, { entries: defaultEntriesOf(control), isImplicit: isNeverBlank(control) });
  return markups.get(control)!;
}

export const isGenerated = (control: Control): boolean => !!control.closest('mt-fields');

/** Whether the user or a script has changed a control that the form has yet to write. */
export const isTypedInto = (control: Control): boolean =>
  !isWidget(control) && (isHalfTyped(control) || !isSameList(entriesOf(control), defaultEntriesOf(control)));

export const readMarkup = (link: ValueLink, node: FieldNode): unknown =>
  link.read(node, (control) => markupOf(control).entries);

export const isInRecord = ({ form, path }: ValueLink): boolean => valueAt(form.givenInput, path) !== undefined;

/** Has a field that the record lacks start from its markup. An edit stays. */
export function startFromMarkup(link: ValueLink): FieldNode {
  const { form, path, controls } = link;
  const isNew = !findNode(form.root, path);
  const isInEditedList = path.some((_, end) => {
    const above = findNode(form.root, path.slice(0, end));
    return above?.rows && above.is('dirty');
  });
  const node = growTo(form.root, path);
  link.describe(node);
  const input = inputOf(node);
  const isImplicit = markupOf(controls[0]).isImplicit;
  // A slider stands somewhere, but that is no answer where the record may do without one.
  const isOnlyShown =
    isImplicit &&
    (!isBlank(input) ||
      isInsideOptional(form.root, path) ||
      (form.givenInput !== undefined && !isRequired(node.shape)));
  if (isOnlyShown || (isGenerated(controls[0]) && !isImplicit) || (isInEditedList ? !isBlank(input) : isInRecord(link)))
    return node;

  const markup = readMarkup(link, node);
  // An unticked box in the markup overrules a default; an empty text is only the lack of an answer.
  const isAnswer =
    !isBlank(markup) ||
    (markup === false && !loneBoxOf(node, controls)) ||
    (!rowAround(node) && controls.some(({ type }) => type === 'checkbox'));
  const isFirstOfRow = isNew && !!rowAround(node);
  if (!isFirstOfRow && (!isAnswer || (isSameInput(markup, node.initial) && (markup !== false || !node.isAsked))))
    return node;
  const isEdited = node.counts.dirty && !isFirstOfRow && !isInEditedList;
  const start = markup === false && isBlank(input) && !node.isAsked ? undefined : markup;
  if (!isInEditedList) setInitial(node, start);
  if (!isEdited) edit(node, start, 'form');
  return node;
}
