// Decides what a generated form shows. It reads the store's tree, and readies each node for the field that it gets.
import { unfold } from '../form/tree/assign.ts';
import { decisionsAt } from '../form/tree/edit.ts';
import { inputOf } from '../form/tree/input.ts';
import type { FieldNode } from '../form/tree/node.ts';
import { fillToMinimum, offerChoice } from '../form/tree/prepare.ts';
import { startsBlank } from '../schema/blank.ts';
import { branchOf } from '../schema/branch.ts';
import { choicesOf, tagChoicesOf } from '../schema/choices.ts';
import { formWord } from '../schema/messages/form-message.ts';
import { nameOfPath } from '../schema/names.ts';
import { isLooseKey } from '../schema/reading/loaded.ts';
import { isUnfilled } from '../schema/reading/raw.ts';
import { isReadOnly } from '../schema/traits.ts';
import { annotationsOf } from '../schema/valibot/annotations.ts';
import { isRequired, shapeOf, type Shape } from '../schema/valibot/shape.ts';
import { childOf, fixedLengthOf, isDeclared, keysOf, optionsOf, restOf } from '../schema/valibot/structure.ts';
import type { Part } from '../schema/valibot/types.ts';
import { GROUP_MAX, planField } from './field-rules.ts';
import { branchLabels, distinct, humanize, labelOf, optionsFor } from './labels.ts';
import type { PlanContext, Spot } from './spot.ts';
import type { ChooserPlan, Entry, GroupPlan, ListPlan, Plan } from './types.ts';

/** In a form with more fields than this, absent objects are folded. */
const LONG_FORM = 24;

export function planForm(root: FieldNode, context: PlanContext): Plan | undefined {
  const isLong = countFields(root.branch, root, []) > LONG_FORM;
  const label = annotationsOf(root.shape).title ?? formWord('value', context.locale);
  const outside = {
    context: { ...context, isLong },
    path: [],
    around: [],
    isInAbsent: false,
    isSpare: false,
    isReadOnly: false,
  };
  return planValue(spotFor(outside, root, label));
}

/** As many as matter: it stops once the form is known to be long. */
function countFields(branch: Shape, node: FieldNode | undefined, around: Shape[]): number {
  if (!node?.rows && (branch.kind !== 'object' || around.includes(branch) || around.length > LONG_FORM)) return 1;
  let count = 0;
  for (const key of node?.rows?.keys() ?? node?.fields?.keys() ?? keysOf(branch)) {
    const [shape, child] = [childOf(branch, key), node?.child(key)];
    if (shape && count <= LONG_FORM)
      count += countFields(child?.branch ?? branchOf(shape, undefined), child, [...around, branch]);
  }
  return count || 1;
}

type Outside = Pick<Spot, 'context' | 'path' | 'around' | 'isInAbsent' | 'isSpare' | 'isReadOnly'>;

function spotFor(outside: Outside, node: FieldNode, label: string): Spot {
  const { shape } = node;
  const { description: hint, metadata: hints } = annotationsOf(shape);
  return {
    ...outside,
    node,
    shape,
    branch: node.branch,
    hints,
    label,
    hint,
    isReadOnly: outside.isReadOnly || isReadOnly(shape),
  };
}

function spotBelow(spot: Spot, child: FieldNode, label: string): Spot {
  const { context, node, path, around, branch } = spot;
  const mayBeMissing = !isRequired(node.shape) && !node.rows?.length;
  const isInAbsent = spot.isInAbsent || (mayBeMissing && node.initial == null);
  const isSpare = (spot.isSpare && !node.rows) || (!isRequired(node.shape) && !node.counts.filled);
  return spotFor(
    {
      context,
      path: [...path, child.key],
      around: [...around, branch.core],
      isInAbsent,
      isSpare,
      isReadOnly: spot.isReadOnly,
    },
    child,
    label,
  );
}

function planValue(spot: Spot): Plan | undefined {
  const { node, path, shape, hints, context } = spot;
  const isNothing = /^(never|null|undefined)$/.test(shape.core.type);
  if (
    context.written.has(nameOfPath(path)) ||
    isNothing ||
    (spot.isReadOnly && isUnfilled(inputOf(node)) && path.length)
  )
    return undefined;
  // The store holds and posts what is hidden, so only a plain value gets an input.
  if (hints.widget === 'hidden' && /object|list/.test(spot.branch.kind)) return undefined;
  if (isFolded(spot)) return { kind: 'fold', ...describe(spot) };
  if (!spot.tags && hints.widget !== 'json' && hints.widget !== 'hidden') offerChoice(node, !spot.isInAbsent);
  if (node.picks || !node.isLeaf) node.trackStructure();
  return planBranch({ ...spot, branch: node.branch });
}

const describe = ({ path, label, hint }: Spot) => ({ path, label, hint });

/** A schema that holds itself unfolds one level at a time, on request. So does what is absent from a long form. */
function isFolded({ node, shape, branch, around, context, hints }: Spot): boolean {
  const objects = (
    shape.kind === 'union' && branch === shape
      ? optionsOf(shape).map((option) => branchOf(option, undefined))
      : [branch]
  ).filter((option) => option.kind === 'object');
  if (
    !objects.length ||
    !node.parent ||
    hints.widget ||
    node.isJson ||
    !node.trackStructure().isLeaf ||
    !node.isAbsent ||
    node.picks?.length
  )
    return false;
  // One branch of a union is drawn at a time, so it comes to an end unless that is an object.
  if (objects[0] !== branch && branchOf(optionsOf(shape)[0], undefined).kind !== 'object') return false;
  return (
    !startsBlank(shape) ||
    around.length > LONG_FORM ||
    (context.isLong && !isRequired(shape)) ||
    isRepeated(node) ||
    objects.some(({ core }) =>
      around.some((outer) => outer === core || (!isRequired(shape) && isNamesake(outer, core))),
    )
  );
}

const isNamesake = (a: Part, b: Part) => !!a.json?.name && a.json.name === b.json?.name;

function isRepeated(node: FieldNode): boolean {
  for (let above = node.parent; above; above = above.parent)
    if (above.shape.core === node.shape.core) return !isRequired(node.shape);
  return false;
}

function planBranch(spot: Spot): Plan | undefined {
  const { node, context } = spot;
  const { choosers, tags } = decisionsAt(node);
  const plans = choosers.map(({ candidates }, level): ChooserPlan => ({
    kind: 'chooser',
    path: spot.path,
    label: node.parent ? `${spot.label}: ${formWord('kind', context.locale)}` : formWord('kind', context.locale),
    widget: candidates.length <= GROUP_MAX ? 'radio-group' : 'select',
    options: branchLabels(candidates, context.locale).map((label, index) => ({ value: String(index), label })),
    picks: node.picks!.slice(0, level + 1),
    isReadOnly: spot.isReadOnly,
  }));
  const entries = plans.map((plan, level): Entry => ({ id: -1 - level, plan }));
  const last = plans.at(-1);
  const chosen = last && choosers.at(-1)!.candidates[last.picks.at(-1)!];
  const inner = chosen
    ? {
        ...spot,
        shape: chosen,
        label: last.options[last.picks.at(-1)!].label,
        hint: annotationsOf(chosen).description,
        hints: annotationsOf(chosen).metadata,
        isChosen: true,
      }
    : spot;
  const field = planField(inner);
  if (!field && node.branch.kind === 'object') {
    const common = new Set(choosers[0] ? commonKeysOf(choosers[0].candidates) : []);
    return planGroup(spot, tags, entries, common);
  }
  const plan = field ?? planList({ ...inner, label: spot.label });
  return chosen ? { kind: 'group', ...describe(spot), entries: [...entries, { id: 0, plan }] } : plan;
}

function commonKeysOf(candidates: Shape[]): string[] {
  const [first, ...others] = candidates.map((option) => branchOf(option, undefined));
  return keysOf(first).filter((key) =>
    others.every((other) => isDeclared(other, key) && childOf(other, key)?.core === childOf(first, key)?.core),
  );
}

/** The keys that all the branches share stand above the chooser. */
function planGroup(spot: Spot, tags: Map<string, Shape>, choosers: Entry[], common: Set<string>): GroupPlan {
  const { node, context } = spot;
  if (node.isLeaf) unfold(node, {});
  const { branch, fields } = node.trackStructure();
  // What every branch has comes first, so that a tag stays put when it is answered.
  const order = new Set([
    ...(tags.size ? keysOf(branchOf(node.shape, undefined)) : []),
    ...keysOf(branch),
    ...fields!.keys(),
  ]);
  const keys = [...order].filter((key) => fields!.has(key) && !isLooseKey(branch, key));
  const titles = distinct(
    keys.map((key) => labelOf(fields!.get(key)!.shape, key)),
    (index) => humanize(keys[index]),
  );
  const entries = keys.flatMap((key, index): Entry[] => {
    const isOwn = isDeclared(branch, key);
    const below = spotBelow({ ...spot, branch }, fields!.get(key)!, isOwn ? titles[index] : key);
    const plan = planValue(tags.has(key) ? { ...below, tags: tagChoicesOf(tags.get(key)!, key) } : below);
    return plan ? [{ id: key, plan, isRemovable: !isOwn && !below.isReadOnly }] : [];
  });
  const isOpen = (restOf(branch) && !isLooseKey(branch, '\0')) || branch.core.json?.hasPattern?.();
  const names = typeof branch.core.key === 'object' ? choicesOf(shapeOf(branch.core.key)) : undefined;
  const free =
    names &&
    optionsFor(
      names.filter(({ value }) => !fields!.has(value)),
      context.locale,
    );
  return {
    kind: 'group',
    ...describe(spot),
    entries: [
      ...entries.filter(({ id }) => common.has(String(id))),
      ...choosers,
      ...entries.filter(({ id }) => !common.has(String(id))),
    ],
    adder: isOpen && !spot.isReadOnly && free?.length !== 0 ? { options: free } : undefined,
    isRemovable:
      !!node.parent?.fields &&
      isDeclared(node.parent.branch, node.key) &&
      !isRequired(node.shape) &&
      !spot.isReadOnly &&
      node.counts.filled > 0,
  };
}

function planList(spot: Spot): ListPlan {
  const { node, branch } = spot;
  const fixed = fixedLengthOf(branch);
  if (node.isLeaf && fixed) unfold(node, []);
  if (isRequired(node.shape) && !spot.isInAbsent && !spot.isReadOnly) fillToMinimum(node);
  const entries = (node.trackStructure().rows ?? []).flatMap((row, index): Entry[] => {
    const { title } = annotationsOf(row.shape);
    const plan = planValue(
      spotBelow(spot, row, title && index < fixed ? title : `${title ?? spot.label} ${index + 1}`),
    );
    return plan ? [{ id: row.id, plan, isRemovable: index >= fixed && !spot.isReadOnly }] : [];
  });
  return { kind: 'list', ...describe(spot), entries, canGrow: !!restOf(branch) && !spot.isReadOnly };
}
