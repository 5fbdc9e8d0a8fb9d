import { branchOf, following, isConditional, tagKeysOf, type Picks } from '../../schema/branch.ts';
import { withDefaults } from '../../schema/defaults.ts';
import { isSameField } from '../../schema/likeness.ts';
import { MAX_DEPTH } from '../../schema/limits.ts';
import { picksFor } from '../../schema/picks.ts';
import { isLooseKey } from '../../schema/reading/loaded.ts';
import { Unreadable } from '../../schema/reading/raw.ts';
import { branchTakenBy } from '../../schema/traits.ts';
import type { Shape } from '../../schema/valibot/shape.ts';
import { childOf, isDeclared, keysOf } from '../../schema/valibot/structure.ts';
import { childValue, isFields, isSameList, type Fields } from '../../schema/values.ts';
import { assign, branchFor, removeField, setChildren, type Source } from './assign.ts';
import { rebase, updateFlags } from './baseline.ts';
import { markStale } from './checking.ts';
import { setManualErrors } from './errors.ts';
import { collect, inputOf } from './input.ts';
import { startOf } from './loaded.ts';
import type { FieldNode } from './node.ts';
import { readNow } from './reading.ts';

/** Gives `node` a new input, and lets the nodes above it know. */
export function edit(node: FieldNode, value: unknown, source: Source): void {
  assign(node, value instanceof Unreadable ? value.text : value, source);
  if (value instanceof Unreadable) {
    node.unreadable = value;
    updateFlags(node);
  }
  passUp(node);
}

/** Puts the rows of a list in a new order. Each keeps its state, and what was loaded for it. */
export function setRows(list: FieldNode, rows: FieldNode[]): void {
  setChildren(list, rows);
  for (const [index, row] of rows.entries()) {
    if (row.key === index) continue;
    row.key = index;
    rebase(row, childValue(list.initial, index));
  }
  updateFlags(list);
  setManualErrors(list, undefined);
  passUp(list);
}

/** After a change at `node`: what is around it may have come to be, or be of another branch. */
export function passUp(node: FieldNode): void {
  markStale(node);
  for (let child = node; child.parent; child = child.parent) {
    const { parent } = child;
    if (parent.isAbsent && (child.counts.filled || child.rows?.length)) {
      parent.isAbsent = false;
      updateFlags(parent);
    }
    if (parent.fields && parent.shape !== parent.branch) rebranch(parent, child);
  }
}

/** What decides the branch of `node`: the union that each tag belongs to, and the unions that have a chooser. */
export function decisionsAt(
  node: FieldNode,
  typed?: unknown,
): { tags: Map<string, Shape>; choosers: { candidates: Shape[] }[] } {
  const [tags, choosers] = [new Map<string, Shape>(), [] as { candidates: Shape[] }[]];
  if (!node.picks?.length && (node.isJson || node.shape === node.branch)) return { tags, choosers };
  const follow = following(node.picks);
  branchOf(node.shape, typed ?? typedInputOf(node), (union, candidates) => {
    for (const key of tagKeysOf(union)) if (!tags.has(key)) tags.set(key, union);
    const picked = follow(union, candidates);
    if (picked) choosers.push({ candidates });
    return picked;
  });
  return { tags, choosers };
}

/** A condition looks at what the schema will be given. */
function typedInputOf(node: FieldNode): unknown {
  const input = node.fields ? collect(node, inputOf) : inputOf(node);
  return (node.fields && isConditional(node.shape) && readNow(node).input) || input;
}

function rebranch(node: FieldNode, edited: FieldNode): void {
  if (!isConditional(node.shape) && !node.picks?.length && !tagKeysOf(node.shape).includes(String(edited.key))) return;
  // A field that a branch brings may start with a value that opens another.
  for (let round = 0; round < MAX_DEPTH; round++) {
    const typed = typedInputOf(node);
    const branch = branchFor(node, typed, true, typed);
    if (branch === node.branch || branch.kind !== 'object') return;
    const { tags } = decisionsAt(node, typed);
    const before = [...node.fields!.keys()];
    const isSwitch = tags.has(String(edited.key));
    moveTo(
      node,
      branch,
      (child, next) =>
        child === edited ||
        tags.has(String(child.key)) ||
        (isSwitch ? isSameField(child.shape, next) : isSameKind(child, next)),
    );
    if (isSameList(before, [...node.fields!.keys()])) return;
  }
}

const isSameKind = (child: FieldNode, next: Shape) =>
  [child.branch.kind, 'unknown'].includes(branchOf(next, inputOf(child)).kind) ||
  child.branch.kind === 'unknown' ||
  child.isLeaf;

/** Shows the branch that the user has chosen. The fields that it shares with the last one keep their values. */
export function choose(node: FieldNode, chosen: Picks): void {
  const start = startOf(node);
  const isHome = chosen.every((index, level) => index === picksFor(node.shape, start)[level]);
  const input = node.fields ? collect(node, inputOf) : undefined;
  node.picks = picksFor(node.shape, isHome ? start : input, isHome ? picksFor(node.shape, start) : chosen, true);
  const branch = branchOf(node.shape, isHome ? (start ?? input) : input, following(node.picks));
  const wasJson = node.isJson;
  Object.assign(node, { isJson: false, isAsked: false, unreadable: undefined });
  if (branch.kind === 'object' && node.fields && !wasJson)
    moveTo(node, branch, (child, next) => isSameField(child.shape, next));
  else {
    // Rows of one branch are no rows of another.
    setChildren(node, undefined);
    assign(
      node,
      isHome ? start : branch.choices?.length === 1 ? branch.choices[0] : withDefaults(branch, undefined),
      'form',
      branch,
    );
  }
  setManualErrors(node, undefined);
  node.notifyStructure();
  passUp(node);
}

/** Gives an object another branch. Each field that does not stay starts as it was loaded, if it was, or from its default. */
function moveTo(node: FieldNode, branch: Shape, stays: (child: FieldNode, next: Shape) => boolean): void {
  const values: Fields = {};
  for (const [key, child] of [...node.fields!]) {
    const next = childOf(branch, key);
    if (next && isDeclared(branch, key) === isDeclared(node.branch, key) && stays(child, next))
      values[key] = inputOf(child);
    else removeField(node, child);
  }
  const start = startOf(node);
  const home = isFields(start) && branchTakenBy(node.shape, start);
  for (const key of home ? new Set([...keysOf(branch), ...Object.keys(start)]) : []) {
    const [next, old] = [childOf(branch, key), home && isDeclared(home, key) && childOf(home, key)];
    if (!next || key in values || childValue(start, key) === undefined) continue;
    // An entry that the user took out stays out.
    const isEntry = !isDeclared(branch, key);
    if (isEntry && childOf(node.branch, key) && !isDeclared(node.branch, key)) continue;
    const comesBack =
      !old || (isEntry ? node.shape.kind === 'lazy' && isLooseKey(branch, key) : isSameField(old, next));
    if (comesBack) values[key] = childValue(start, key);
  }
  assign(node, { ...(withDefaults(branch, values) as Fields), ...values }, 'form', branch);
  markStale(node);
}
