import { getGlobalConfig } from 'valibot';
import { pathOf, runInForm } from '../../schema/check.ts';
import { isTransforming } from '../../schema/valibot/annotations.ts';
import { andThen } from '../../schema/valibot/run.ts';
import { isRequired } from '../../schema/valibot/shape.ts';
import type { Dataset, Issue, MaybePromise, Part, Path } from '../../schema/valibot/types.ts';
import type { Fields } from '../../schema/values.ts';
import { overlaps } from './checking.ts';
import { keptAt } from './loaded.ts';
import type { FieldNode, Sum } from './node.ts';

/** The output of `node` from the verdicts below it, in objects that nobody else holds. */
export function outputOf(node: FieldNode): unknown {
  const { sum, result } = node.checking!;
  return sum && !sum.steps.some(isTransforming) ? assemble(node) : result.value;
}

function assemble(node: FieldNode): unknown {
  const present = [...node.children].filter((child) => !child.checking!.isAbsent);
  if (node.rows) return present.map(outputOf);
  const output: Fields = {};
  for (const child of present) output[child.key] = outputOf(child);
  return { ...output, ...keptAt(node) };
}

interface Run {
  node: FieldNode;
  sum: Sum;
  locale?: string;
  /** False once an edit has made this run's input old. */
  isCurrent: () => boolean;
}

/** Runs a container's own pipe over the sum of its children, by the rules of `v.pipe`. */
export function runSteps(context: Run): MaybePromise<Dataset> {
  const { sum } = context;
  return continueSteps(context, { typed: !sum.untyped.size, value: sum.output }, 0);
}

function continueSteps(context: Run, dataset: Dataset, from: number): MaybePromise<Dataset> {
  const { steps, failing } = context.sum;
  for (let index = from; index < steps.length && context.isCurrent(); index++) {
    const step = steps[index];
    if (step.kind === 'metadata' || ((failing.size || dataset.issues) && abortsEarly())) continue;
    if (step.kind !== 'validation' && (failing.size || dataset.issues)) return { ...dataset, typed: false };
    const next =
      step.kind === 'validation' ? validateStep(context, step, dataset) : transformStep(context, step, dataset);
    if (next instanceof Promise) return next.then((settled) => continueSteps(context, settled, index + 1));
    dataset = next;
  }
  return dataset;
}

function abortsEarly(): boolean | undefined {
  const { abortEarly, abortPipeEarly } = getGlobalConfig();
  return abortEarly || abortPipeEarly;
}

function transformStep({ node, sum, locale }: Run, step: Part, dataset: Dataset): MaybePromise<Dataset> {
  if (!isTransforming(step)) return dataset;
  // The sum's output is patched in place, so a step that may keep or change its input gets a copy.
  const value = dataset.value === sum.output ? assemble(node) : dataset.value;
  return runInForm(step, { typed: dataset.typed, value }, locale);
}

function validateStep(context: Run, step: Part, dataset: Dataset): MaybePromise<Dataset> {
  const isPartial = step.paths && dataset.value === context.sum.output;
  return andThen(isPartial ? partialIssues(context, step, dataset) : newIssues(context, step, dataset), (issues) =>
    issues.length ? { ...dataset, issues: [...(dataset.issues ?? []), ...issues] } : dataset,
  );
}

function newIssues({ node, locale }: Run, step: Part, { typed, value, issues = [] }: Dataset): MaybePromise<Issue[]> {
  // Only these two look at earlier issues, and gathering them costs as much as there are.
  const earlier =
    /^(raw|partial)_check$/.test(step.type) && !(typed && step.paths) ? [...issuesBelow(node), ...issues] : [];
  const dataset = { typed, value, ...(earlier.length > 0 && { issues: [...earlier] }) };
  return andThen(runInForm(step, dataset, locale), (result) => result.issues?.slice(earlier.length) ?? []);
}

function partialIssues(context: Run, step: Part, dataset: Dataset): MaybePromise<Issue[]> {
  const { node, sum } = context;
  const isBlocked = (path: Path) => touches(dataset.issues, path) || isBlockedBelow(node, path);
  if ((!dataset.typed || node.counts.disabled) && step.paths!.some(isBlocked)) return [];
  let verdict = sum.verdicts.get(step);
  if (!verdict) {
    verdict = newIssues(context, step, { typed: true, value: dataset.value });
    sum.verdicts.set(step, verdict);
    const settle = (issues?: Issue[]) => {
      if (sum.verdicts.get(step) !== verdict) return;
      if (issues) sum.verdicts.set(step, issues);
      else sum.verdicts.delete(step);
    };
    if (verdict instanceof Promise) verdict.then(settle, () => settle());
  }
  return verdict;
}

const touches = (issues: Issue[] | undefined, path: Path) => !!issues?.some((issue) => overlaps(path, pathOf(issue)));

/** Whether a child on `path` has an issue there, or no value that a check could rely on. */
function isBlockedBelow(node: FieldNode, [key, ...rest]: Path): boolean {
  const { failing, untyped } = node.checking!.sum!;
  for (const children of key === '$' && node.rows
    ? node.counts.disabled
      ? [node.rows]
      : [failing, untyped]
    : [[node.child(key)]]) {
    for (const child of children) {
      if (!child) continue;
      const { sum, isFailing } = child.checking!;
      if (child.counts.disabled && (child.is('disabled') || !rest.length) && lacksRequired(child)) return true;
      if (rest.length ? touches(ownIssuesOf(child), rest) || (sum && isBlockedBelow(child, rest)) : isFailing)
        return true;
    }
  }
  return false;
}

const lacksRequired = (node: FieldNode): boolean =>
  node.is('disabled') ? isRequired(node.shape) : [...node.children].some(lacksRequired);

const ownIssuesOf = ({ checking }: FieldNode) => checking!.result.rawIssues ?? checking!.result.issues ?? [];

/** The schema's issues at and below `node`, with paths that start there. */
export const issuesOf = (node: FieldNode): Issue[] => [...issuesBelow(node, wordedIssuesOf), ...wordedIssuesOf(node)];

const wordedIssuesOf = ({ checking }: FieldNode) => checking?.result.issues ?? [];

function issuesBelow(node: FieldNode, issuesAt = ownIssuesOf): Issue[] {
  const sum = node.checking?.sum;
  if (!sum?.failing.size) return [];
  return [...node.children].flatMap((child) => {
    if (!sum.failing.has(child)) return [];
    const { key } = child;
    const step = {
      type: node.rows ? 'array' : 'object',
      origin: 'value',
      input: sum.output,
      key,
      value: sum.output[key],
    };
    const issues = [...issuesBelow(child, issuesAt), ...issuesAt(child)];
    return issues.map((issue) => ({ ...issue, path: [step, ...(issue.path ?? [])] }) as Issue);
  });
}
