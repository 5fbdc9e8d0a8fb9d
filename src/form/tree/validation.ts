import { batch } from '@preact/signals-core';
import { candidatesOf } from '../../schema/branch.ts';
import { check, ownIssue } from '../../schema/check.ts';
import { isOmitted } from '../../schema/decode.ts';
import { translate } from '../../schema/messages/catalog.ts';
import { verdictOf } from '../../schema/reading/verdict.ts';
import { isReadOnly } from '../../schema/traits.ts';
import { annotationsOf, wrapperDefault } from '../../schema/valibot/annotations.ts';
import { andThen } from '../../schema/valibot/run.ts';
import { isRequired, type Shape } from '../../schema/valibot/shape.ts';
import { isDeclared, isDivisible } from '../../schema/valibot/structure.ts';
import type { Dataset, MaybePromise, Part } from '../../schema/valibot/types.ts';
import { cancelCheck } from './checking.ts';
import { address, publish } from './errors.ts';
import { inputOf } from './input.ts';
import { keptAt, placeOf } from './loaded.ts';
import type { Checking, FieldNode, Sum } from './node.ts';
import { readNow } from './reading.ts';
import { schedule, type Evaluate } from './schedule.ts';
import { runSteps } from './steps.ts';

export interface Validation {
  root: FieldNode;
  locale?: string;
  /** Milliseconds that an async check waits for typing to pause. */
  debounce: number;
}

/** Checks again whatever is stale at and below `node`. Async checks go on in the background. */
export function refresh(form: Validation, node: FieldNode, isTyping = false): void {
  const checking = (node.checking ??= { isStale: true, result: { value: undefined } });
  if (!checking.isStale || checking.pending) return;
  const locale = node.nearestLocale ?? form.locale;
  const steps = checking.sum && !isSkipped(node) ? checking.sum.steps : ownStepsOf(node);
  if (!steps) {
    checking.sum = undefined;
    for (const child of node.children) forget(child);
    return start(form, node, isTyping && !!(node.shape.schema.async || node.shape.schema.mayWait), () =>
      checkWhole(node, locale),
    );
  }
  const sum = (checking.sum ??= createSum(node, steps));
  for (const child of sum.stale) {
    refresh(form, child, isTyping);
    if (!child.checking!.isStale) absorb(sum, child);
  }
  if (sum.stale.size) return;
  const mayWait = isTyping && steps.some((step) => step.async && !sum.verdicts.has(step));
  start(form, node, mayWait, (isCurrent) => runSteps({ node, sum, locale, isCurrent }));
}

/** Checks all that is stale, and waits for the verdict on the current input. Sync if it can be. */
export function settle(form: Validation, node = form.root, attempt?: { isCalledOff: boolean }): MaybePromise<void> {
  if (attempt?.isCalledOff) return;
  const waits: Promise<void>[] = [];
  batch(() => {
    refresh(form, form.root);
    node.walk(
      ({ checking }) => {
        checking?.pending?.hurry();
        if (checking?.pending) waits.push(checking.pending.done);
      },
      (inner) => inner.counts.pending,
    );
  });
  if (waits.length) return Promise.all(waits).then(() => settle(form, node, attempt));
}

/** Withdraws every verdict at and below `node`. */
export function forget(node: FieldNode): void {
  node.walk(
    (inner) => {
      cancelCheck(inner);
      publish(inner);
      inner.checking = undefined;
    },
    (inner) => inner.checking,
  );
}

/** A container with nothing in it may be missing, or as it was loaded, which only reading it whole can tell. */
const isSkipped = (node: FieldNode) =>
  node.isLeaf ||
  node.is('disabled') ||
  (!node.counts.filled && (!isRequired(node.shape) || [null, ''].includes(placeOf(node).loaded as null)));

/** The steps that a container runs over its children's verdicts; none where it is checked whole. */
function ownStepsOf(node: FieldNode): Part[] | undefined {
  const { shape, branch } = node;
  if (isSkipped(node) || !isDivisible(shape) || isReadOnly(shape)) return undefined;
  if (shape.kind !== 'variant') return shape.steps;
  const [option, other] = candidatesOf(shape, inputOf(node));
  return option === branch && !other && isDivisible(branch) ? [...branch.steps, ...shape.steps] : undefined;
}

function createSum(node: FieldNode, steps: Part[]): Sum {
  const output = (node.rows ? [] : { ...keptAt(node) }) as Sum['output'];
  return { steps, output, stale: new Set(node.children), untyped: new Set(), failing: new Set(), verdicts: new Map() };
}

function absorb(sum: Sum, child: FieldNode): void {
  const { result, isAbsent, isFailing } = child.checking!;
  if (isAbsent && result.value === undefined) delete sum.output[child.key];
  else sum.output[child.key] = result.value;
  if (result.typed) sum.untyped.delete(child);
  else sum.untyped.add(child);
  if (isFailing) sum.failing.add(child);
  else sum.failing.delete(child);
  sum.stale.delete(child);
}

function checkWhole(node: FieldNode, locale?: string): MaybePromise<Dataset> {
  const { shape, parent, key } = node;
  const checking = node.checking!;
  checking.isAbsent = node.is('disabled');
  // The checks around a disabled field go on. They count on a required one, so they see what it holds.
  if (checking.isAbsent) return { typed: true, value: isRequired(shape) ? inputOf(node) : undefined };
  const { input, reader } = readNow(node, locale);
  const declared = !!parent?.fields && isDeclared(parent.branch, key);
  if (parent?.fields && input === undefined && (isOmitted(shape, input, declared) || isReadOnly(shape))) {
    return checkOmitted(checking, shape, declared, locale);
  }
  return verdictOf(shape, input, reader, locale);
}

/** What Valibot's objects do about a key that the input lacks. */
function checkOmitted(checking: Checking, shape: Shape, declared: boolean, locale?: string): MaybePromise<Dataset> {
  const { schema } = shape;
  if (declared && shape.omissible && schema.default !== undefined)
    return andThen(wrapperDefault(schema), (value) => check(shape, value, locale));
  if (declared && schema.fallback !== undefined) {
    return andThen(wrapperDefault({ ...schema, default: schema.fallback }), (value) => ({ typed: true, value }));
  }
  checking.isAbsent = true;
  return { typed: true, value: undefined };
}

export function withoutDisabled(node: FieldNode, dataset: Dataset): Dataset {
  const isEnabled = (inner?: FieldNode): boolean => !inner || (!inner.is('disabled') && isEnabled(inner.parent));
  const issues = dataset.issues?.filter((issue) => isEnabled(address(node, issue)[0]));
  return { typed: dataset.typed, value: dataset.value, issues: issues?.length ? issues : undefined };
}

function start(form: Validation, node: FieldNode, mayWait: boolean, evaluate: Evaluate): void {
  const delay = mayWait ? Number(annotationsOf(node.shape).metadata.debounce ?? form.debounce) : 0;
  const outcome = schedule(evaluate, delay, {
    recover: (error) => couldNotCheck(form, node, error),
    land: (result) =>
      batch(() => {
        cancelCheck(node);
        finish(node, result);
        refresh(form, form.root, true);
      }),
  });
  if (!('done' in outcome)) return finish(node, outcome);
  node.checking!.pending = outcome;
  node.set('pending', true);
}

function couldNotCheck(form: Validation, node: FieldNode, error: unknown): Dataset {
  console.error(`A check of the field "${node.path.join('.')}" threw.`, error);
  return { typed: false, value: undefined, issues: [ownIssue('unchecked', translate('unchecked', form.locale))] };
}

function finish(node: FieldNode, verdict: Dataset): void {
  const result = node.counts.disabled && verdict.issues ? withoutDisabled(node, verdict) : verdict;
  const checking = node.checking!;
  checking.isStale = false;
  checking.result = result;
  checking.isFailing = !!result.issues || !!checking.sum?.failing.size;
  if (checking.sum) checking.isAbsent = false;
  publish(node, result.issues);
  // For `getOutput`, which may be waiting for an async check.
  node.notify();
}
