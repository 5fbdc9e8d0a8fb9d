// What a node needs before a field can be drawn for it. None of it is an edit.
import { untracked } from '@preact/signals-core';
import { lengthLimitsOf } from '../../schema/attributes.ts';
import { withDefaults } from '../../schema/defaults.ts';
import { picksFor } from '../../schema/picks.ts';
import { isAlwaysJson, needsJson } from '../../schema/reading/posted.ts';
import { isUnfilled } from '../../schema/reading/raw.ts';
import { fitsKind } from '../../schema/traits.ts';
import { isRequired } from '../../schema/valibot/shape.ts';
import { isContainer, toItems } from '../../schema/values.ts';
import { assign } from './assign.ts';
import { setInitial } from './baseline.ts';
import { markStale } from './checking.ts';
import { edit } from './edit.ts';
import { inputOf } from './input.ts';
import { startOf } from './loaded.ts';
import type { FieldNode } from './node.ts';

/** Gives `node` a value that the form supplies. Unless the user's edits brought the node, the form starts with it. */
export function giveStart(node: FieldNode, value: unknown): void {
  let isEdited = node.counts.dirty > 0;
  for (let above = node.parent; above; above = above.parent) isEdited ||= above.is('dirty');
  untracked(() => {
    if (!isEdited) setInitial(node, value);
    edit(node, value, 'form');
  });
}

/** A list that needs rows starts with them, blank, so that the user sees what is asked for. */
export function fillToMinimum(list: FieldNode): void {
  const { min } = lengthLimitsOf(list.branch);
  if (list.rows && list.rows.length < min)
    giveStart(list, withDefaults(list.branch, Object.assign(Array(min), toItems(inputOf(list)))));
}

/** Has `node` keep to one branch of each union that no tag decides. With `mayStart`, a blank one takes that branch's defaults. */
export function offerChoice(node: FieldNode, mayStart: boolean): void {
  if (node.picks || node.isJson || !/union|variant|lazy|intersect/.test(node.shape.kind)) return;
  const value = node.counts.dirty ? inputOf(node) : node.initial;
  node.picks = picksFor(node.shape, value);
  if (!node.picks.length) return;
  assign(node, value, 'form');
  markStale(node);
  if (mayStart && isRequired(node.shape) && isUnfilled(value) && node.fields)
    giveStart(node, withDefaults(node.branch, value));
}

/** Whether only JSON text can show the value: the schema says nothing of it, or it is of a type that the schema does not describe. */
export function wantsJson(node: FieldNode): boolean {
  const { branch, shape } = node;
  if (node.isJson || isAlwaysJson(shape) || isAlwaysJson(branch)) return true;
  if (branch.kind === 'unknown') return needsJson(node.value) || (needsJson(startOf(node)) && !node.picks?.length);
  return (
    node.isLeaf &&
    !node.unreadable &&
    (isContainer(node.value) || !isUnfilled(node.value)) &&
    !fitsKind(branch, node.value)
  );
}

export function useJson(node: FieldNode): void {
  if (node.isJson) return;
  const value = node.counts.dirty || node.isLeaf ? inputOf(node) : node.initial;
  node.isJson = true;
  assign(node, value, 'form', node.branch);
  markStale(node);
}
