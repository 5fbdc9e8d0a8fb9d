import { batch, untracked } from '@preact/signals-core';
import { andThen } from '../schema/valibot/run.ts';
import type { MaybePromise } from '../schema/valibot/types.ts';
import type { Attempt } from './attempt.ts';
import { finishDrawing, type FormState } from './state.ts';
import { expire } from './tree/checking.ts';
import { reveal, setManualErrors } from './tree/errors.ts';
import type { FieldNode } from './tree/node.ts';
import { forget, refresh, settle } from './tree/validation.ts';
import type { RevalidateMode } from './types.ts';

/** Runs a change as one update, and keeps an effect that calls it from depending on what it reads. */
export const transact = <T>(change: () => T): T => batch(() => untracked(change));

/** Validates after `trigger` happened at `node`, if the form's modes ask for it. */
export function respond(form: FormState, node: FieldNode, trigger: RevalidateMode): void {
  const isRepeat = form.isAttempted || hasKnownErrors(node);
  const isDue = trigger === (isRepeat ? form.revalidate : form.validate);
  const isFirst = !node.isRevealed && (trigger === form.validate || (isDue && form.isAttempted));
  if (isDue || isFirst) refresh(form, form.root, trigger === 'input');
  if (isFirst) reveal(node);
}

/** Counts a parent's failed check too: mending either password should clear their mismatch. */
function hasKnownErrors(node: FieldNode): boolean {
  if (node.counts.invalid) return true;
  for (let above = node.parent; above; above = above.parent) if (above.checking?.addressees) return true;
  return false;
}

/** Validates everything at `node`, shows its errors, and tells whether it passed. Sync if it can be. */
export function validateNow(form: FormState, node = form.root, attempt?: Attempt): MaybePromise<boolean> {
  finishDrawing(form);
  const settled = transact(() => {
    form.pull?.(node);
    // A server's errors never block a retry.
    node.walk((inner) => inner.manualErrors !== undefined && setManualErrors(inner, undefined));
    // A check may read outside state, or may have thrown for a cause that has passed.
    expire(node);
    form.isAttempted ||= node === form.root;
    const waiting = settle(form, isInsideAsync(node) ? form.root : node, attempt);
    reveal(node);
    return waiting;
  });
  return andThen(settled, () => {
    announceErrors(form);
    return !node.counts.invalid;
  });
}

/** Whether a check above `node` may still have something to say about it. */
function isInsideAsync({ parent }: FieldNode): boolean {
  if (!parent) return false;
  const hasOwnSay = !parent.checking?.sum || parent.checking.sum.steps.some((step) => step.kind !== 'metadata');
  return (hasOwnSay && !!parent.shape.schema.async) || isInsideAsync(parent);
}

/** Tells those who list the whole form's errors to look again. */
export function announceErrors({ reports }: FormState): void {
  reports.value = reports.peek() + 1;
}

/** Validates at the start, and after a reset, if the form's mode is `initial`. */
export function validateInitially(form: FormState): void {
  if (form.validate !== 'initial') return;
  form.isAttempted = true;
  refresh(form, form.root);
  reveal(form.root);
  announceErrors(form);
}

/** Changes the language, and that of the errors that are already there. */
export function setLocale(form: FormState, locale: string | undefined): void {
  form.locale = locale;
  if (!form.root.checking) return;
  transact(() => {
    forget(form.root);
    refresh(form, form.root);
  });
}
