// What a post must say beside its controls, where no script is there to write it from the store.
import { PostWriter } from '../form/post.ts';
import type { FormState } from '../form/state.ts';
import { inputOf } from '../form/tree/input.ts';
import { placeOf } from '../form/tree/loaded.ts';
import type { FieldNode } from '../form/tree/node.ts';
import { marksOf } from '../form/tree/reading.ts';
import type { NativeControl } from '../plan/native/control.ts';
import { nameOfPath, type NameStyle } from '../schema/names.ts';
import { wireTextOf } from '../schema/reading/loaded.ts';
import { SHAPE_ENTRY, writeMarks, type Mark, type MarkList } from '../schema/reading/marks.ts';
import { isAlwaysJson } from '../schema/reading/posted.ts';
import { isUnfilled } from '../schema/reading/raw.ts';
import { isDay, zoneOf } from '../schema/temporal.ts';
import { defaultOf } from '../schema/valibot/annotations.ts';
import { isDeclared, restOf } from '../schema/valibot/structure.ts';
import { isSameList, toItems } from '../schema/values.ts';

type Entry = [name: string, value: string];

export interface Printed {
  form: FormState;
  /** The controls that post something. */
  controls: Map<FieldNode, NativeControl>;
  /** The nodes whose loaded value is not printed. */
  withheld: Set<FieldNode>;
  names?: NameStyle;
  timeZone: string;
}

/** They go before the controls, since of two entries for one value the last counts. */
export function hiddenEntriesOf(printed: Printed): Entry[] {
  const { form, controls, names } = printed;
  const nameOf = (node: FieldNode) =>
    nameOfPath(node.path, names) + (names === 'brackets' && node.branch.kind === 'list' && !node.isJson ? '[]' : '');
  const marks = marksFor(printed);
  return [
    ...undrawn(form, controls).flatMap(({ node, values }) =>
      values.flatMap((value): Entry[] => (typeof value === 'string' ? [[nameOf(node), value]] : [])),
    ),
    ...[...controls].flatMap(([node, control]): Entry[] => {
      const text = whenUnanswered(node, control);
      return text === undefined ? [] : [[nameOf(node), text]];
    }),
    ...(marks.length ? [[SHAPE_ENTRY, writeMarks(marks)] as Entry] : []),
  ];
}

/** The entries of the values that have no control, in them or around them. */
function undrawn(form: FormState, controls: Printed['controls']) {
  const drawn = new Set<FieldNode>();
  for (let node of controls.keys()) for (; !drawn.has(node); node = node.parent ?? node) drawn.add(node);
  const writer = new PostWriter(form, () => undefined);
  const visit = (node: FieldNode): ReturnType<PostWriter['write']> =>
    controls.has(node) ? [] : drawn.has(node) ? [...node.children].flatMap(visit) : writer.write(node);
  return visit(form.root);
}

/** Boxes, radios and lists may post nothing, which would take their row away, or bring a default back. */
function whenUnanswered(node: FieldNode, { type, options }: NativeControl): string | undefined {
  if (!/checkbox|radio|multiple/.test(type)) return undefined;
  const { parent, shape } = node;
  const isLoneBox = type === 'checkbox' && !options;
  const isOfBranch = isLoneBox && !!parent && parent.shape !== parent.branch;
  const hasDefault = !isLoneBox && type !== 'radio' && shape.omissible && !isUnfilled(defaultOf(shape));
  if (existsByName(node) || isOfBranch || hasDefault || !parent)
    return isLoneBox && typeof (placeOf(node).loaded ?? inputOf(node)) === 'boolean' ? 'false' : '';
}

const existsByName = ({ parent, key }: FieldNode): boolean =>
  !!parent && (!!parent.rows || !isDeclared(parent.branch, key) || existsByName(parent));

/** The user's edits are yet to come, so each mark that they may need is there. */
function marksFor({ form, controls, withheld, timeZone }: Printed): MarkList {
  const marks = marksOf(form.root);
  const mark = (node: FieldNode, own: Mark) => marks.push([node.path, own]);
  for (const [node, control] of controls) {
    const { zone } = control;
    const shown = zone ? undefined : lossyTextsOf(node, control);
    if (shown) mark(node, { shown });
    if (zone && (isDay(node.branch) || zone !== (zoneOf(node.shape) ?? timeZone))) mark(node, { zone });
    if (node.isJson && !isAlwaysJson(node.branch)) mark(node, { json: true });
  }
  for (const node of withheld) {
    // One that has left the tree was inside a value that became JSON text.
    if (node.root === form.root) mark(node, { shown: [] });
    else
      for (const [other, control] of controls)
        if (other.isJson) mark(other, { shown: control.textsFor(placeOf(other).loaded) });
  }
  return marks;
}

/** What a control shows of its loaded value, if the wire rules would not know that for it. */
function lossyTextsOf(node: FieldNode, control: NativeControl): string[] | undefined {
  const { loaded } = placeOf(node);
  if (isUnfilled(loaded) || node.isJson || (control.type === 'checkbox' && !control.options)) return undefined;
  const item = node.branch.kind === 'list' && restOf(node.branch);
  const wire = item ? toItems(loaded).map((value) => wireTextOf(item, value)) : [wireTextOf(node.shape, loaded)];
  const texts = control.textsFor(loaded);
  return isSameList(texts, wire) ? undefined : texts;
}
