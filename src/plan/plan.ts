// Decides what a generated form shows. It reads the store's tree, and readies each node for the field that it gets.
import { unfold } from '../form/tree/assign.ts';
import { decisionsAt } from '../form/tree/edit.ts';
import { inputOf } from '../form/tree/input.ts';
import { mayHave } from '../form/tree/locate.ts';
import type { FieldNode } from '../form/tree/node.ts';
import { fillToMinimum, offerChoice } from '../form/tree/prepare.ts';
import { branchOf } from '../schema/branch.ts';
import { choicesOf, tagChoicesOf } from '../schema/choices.ts';
import { formWord } from '../schema/messages/form-message.ts';
import { formatName, nameOfPath } from '../schema/names.ts';
import { isLooseKey } from '../schema/reading/loaded.ts';
import { isUnfilled } from '../schema/reading/raw.ts';
import { annotationsOf } from '../schema/valibot/annotations.ts';
import { isRequired, shapeOf, type Shape } from '../schema/valibot/shape.ts';
import { childOf, fixedLengthOf, isDeclared, keysOf, restOf } from '../schema/valibot/structure.ts';
import { GROUP_MAX, planCustom, planField } from './field-rules.ts';
import { isFolded, isLongForm } from './folds.ts';
import { countOf, hintsAt, inOrder, noteOf, textOf } from './hints.ts';
import { branchLabels, distinct, humanize, labelOf, optionsFor } from './labels.ts';
import { spotBelow, spotFor, type PlanContext, type Spot } from './spot.ts';
import type { ChooserPlan, Entry, GroupPlan, ListPlan, Plan } from './types.ts';
import { widgetFor } from './widgets.ts';

export function planForm(root: FieldNode, context: PlanContext): Plan | undefined {
  const isLong = isLongForm(root, context.native?.longForm);
  const label = annotationsOf(root.shape).title ?? formWord('value', context.locale);
  const own = context.claims?.own;
  const claimed = new Map<string, Plan | undefined>([...(own ?? [])].map((name) => [name, undefined]));
  const outside = {
    context: { ...context, isLong, claimed },
    path: [],
    around: [],
    isInAbsent: false,
    isSpare: false,
    isReadOnly: false,
    isOthers: !!own,
  };
  const whole = planPart(spotFor(outside, root, label));
  if (!own) return whole;
  const entries = [...claimed].flatMap(([id, plan]) => (plan ? { id, plan } : []));
  return { kind: 'group', path: [], label, entries };
}

/** Plans a value if it is this part's. One that it has claimed by name is set aside, to be drawn in the order of the claims. */
function planPart(spot: Spot): Plan | undefined {
  const { claims, claimed } = spot.context;
  if (!claims?.others.size) return spot.isOthers ? undefined : planValue(spot);
  const name = formatName(spot.path);
  if (claims.own?.has(name)) return void claimed.set(name, planValue({ ...spot, isOthers: false }));
  const isOthers = spot.isOthers || claims.others.has(name);
  const plan = !isOthers || claims.aroundOwn.has(name) ? planValue({ ...spot, isOthers }) : undefined;
  const isEmptied = plan?.kind === 'group' && !plan.entries.length && !plan.adder && claims.aroundAny.has(name);
  return isOthers || (isEmptied && name) ? undefined : plan;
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
  const { tag, asked } = spot.isOthers ? {} : widgetFor(spot);
  if (tag) return planCustom(spot, tag);
  if (isFolded(spot)) return { kind: 'fold', ...describe(spot) };
  if (!spot.tags && hints.widget !== 'json' && hints.widget !== 'hidden') offerChoice(node, !spot.isInAbsent);
  if (node.picks || !node.isLeaf) node.trackStructure();
  return planBranch({ ...spot, asked, branch: node.branch });
}

const describe = ({ path, label, hint, hints }: Spot) => ({ path, label, hint, span: countOf(hints.span) });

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
  const given = chosen && annotationsOf(chosen).metadata;
  const hints = given && (context.native?.hintsFor(given, node.branch) ?? given);
  const inner = chosen
    ? {
        ...spot,
        shape: chosen,
        label: last.options[last.picks.at(-1)!].label,
        hint: noteOf(chosen, hints!, context.locale),
        hints: hints!,
        asked: typeof hints!.widget === 'string' ? hints!.widget : undefined,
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
  const keys = inOrder([...order], spot.hints).filter((key) => fields!.has(key) && !isLooseKey(branch, key));
  for (const name of Array.isArray(spot.hints.order) ? spot.hints.order.map(String) : [])
    if (name !== '*' && !mayHave(node.shape, [name])) context.report?.({ about: 'order', name, path: spot.path });
  const titles = distinct(
    keys.map((key) => labelOf(fields!.get(key)!.shape, key, context.locale)),
    (index) => humanize(keys[index]),
  );
  const entries = keys.flatMap((key, index): Entry[] => {
    const isOwn = isDeclared(branch, key);
    const below = spotBelow({ ...spot, branch }, fields!.get(key)!, isOwn ? titles[index] : key);
    const plan = planPart(tags.has(key) ? { ...below, tags: tagChoicesOf(tags.get(key)!, key) } : below);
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
    columns: countOf(spot.hints.columns),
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
  const { node, branch, context } = spot;
  const fixed = fixedLengthOf(branch);
  if (node.isLeaf && fixed) unfold(node, []);
  if (isRequired(node.shape) && !spot.isInAbsent && !spot.isReadOnly) fillToMinimum(node);
  const entries = (node.trackStructure().rows ?? []).flatMap((row, index): Entry[] => {
    const { label } = hintsAt(row.shape, [...spot.path, index], context);
    const title = textOf(label, context.locale) ?? annotationsOf(row.shape).title;
    const plan = planPart(spotBelow(spot, row, title && index < fixed ? title : `${title ?? spot.label} ${index + 1}`));
    return plan ? [{ id: row.id, plan, isRemovable: index >= fixed && !spot.isReadOnly }] : [];
  });
  const headers = spot.asked === 'table' ? headersOf(spot) : undefined;
  return { kind: 'list', ...describe(spot), entries, canGrow: !!restOf(branch) && !spot.isReadOnly, headers };
}

/** Only a list of objects that all have the same keys can be a table. */
function headersOf({ branch, path, context }: Spot): ListPlan['headers'] {
  const item = fixedLengthOf(branch) ? undefined : childOf(branch, 0);
  const row = item && branchOf(item, undefined);
  if (row?.kind !== 'object') return undefined;
  return inOrder(keysOf(row), hintsAt(item!, [...path, '*'], context)).flatMap((key) => {
    const shape = childOf(row, key)!;
    const hints = hintsAt(shape, [...path, '*', key], context);
    const isConstant = choicesOf(shape)?.length === 1 && isRequired(shape) && shape.kind === 'choice';
    if (hints.widget === 'hidden' || isConstant) return [];
    return { key, label: labelOf(shape, key, context.locale, hints), hint: noteOf(shape, hints, context.locale) };
  });
}
