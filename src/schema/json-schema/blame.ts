import { _addIssue } from 'valibot';
import type { Issue, RunConfig } from '../valibot/types.ts';
import { childValue } from '../values.ts';
import type { Failure } from './rule.ts';

const isWrongType = (failure: Failure) => 'step' in failure && failure.step.kind === 'schema';
const isWrongChoice = (failure: Failure) => 'step' in failure && /^(picklist|literal)$/.test(failure.step.type);

/** The key of a tag that says that this is another option, or that none has been chosen. */
function wrongTagIn(failures: Failure[]): Failure | undefined {
  const isTag = (inner: Failure) =>
    isWrongChoice(inner) || ('step' in inner && inner.input === undefined && inner.rule?.values?.size === 1);
  return failures.find((failure) => 'key' in failure && failure.inner.some(isTag));
}

/** Where no option takes a value: the failures of the one that was most likely meant. */
export function blame(options: Failure[][], value: unknown): Failure[] {
  const typed = options.filter((failures) => !failures.some(isWrongType));
  if (!typed.length) {
    const present = options.filter(
      (failures) => !failures.some((failure) => 'step' in failure && failure.step.type === 'null'),
    );
    return (
      (value !== undefined && present.find((failures) => !failures.some(isWrongChoice))) || (present[0] ?? options[0])
    );
  }
  const tagged = typed.filter((failures) => !wrongTagIn(failures));
  if (tagged.length || typed.length === 1) return fewest(tagged.length ? tagged : typed);
  // Each has a wrong choice. Unless all have the same, one of them is no tag but a field that needs mending.
  const keyOf = (failure?: Failure) => failure && 'key' in failure && failure.key;
  const shared = typed[0].find(
    (failure) =>
      wrongTagIn([failure]) &&
      typed.every((others) => others.some((other) => keyOf(other) === keyOf(failure) && wrongTagIn([other]))),
  );
  return shared ? [shared] : fewest(typed, (failures) => failures.filter((failure) => wrongTagIn([failure])).length);
}

const fewest = (options: Failure[][], count = (failures: Failure[]) => failures.length) =>
  options.reduce((best, next) => (count(next) < count(best) ? next : best));

/** Valibot's issues for failures, each once. */
export function toIssues(
  failures: Iterable<Failure>,
  config: RunConfig,
  path: object[] = [],
  issues: Issue[] = [],
): Issue[] {
  const byKey = new Map<string | number, [parent: unknown, inner: Set<Failure>]>();
  for (const failure of failures) {
    if ('key' in failure) {
      if (!byKey.has(failure.key)) byKey.set(failure.key, [failure.parent, new Set()]);
      for (const inner of failure.inner) byKey.get(failure.key)![1].add(inner);
    } else {
      const dataset = { value: failure.input, issues };
      (_addIssue as (...args: unknown[]) => void)(failure.step, failure.step.type, dataset, config, {
        path: path.length ? [...path] : undefined,
      });
    }
  }
  for (const [key, [input, inner]] of byKey) {
    const step = {
      type: typeof key === 'number' ? 'array' : 'object',
      origin: 'value',
      input,
      key,
      value: childValue(input, key),
    };
    toIssues(inner, config, [...path, step], issues);
  }
  return issues;
}
