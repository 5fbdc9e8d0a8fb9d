import { check, ownIssue, pathOf } from '../check.ts';
import { issuePathTo } from '../issue-path.ts';
import { lenient } from '../valibot/lenient.ts';
import { andThen } from '../valibot/run.ts';
import type { Shape } from '../valibot/shape.ts';
import type { Dataset, Issue, MaybePromise, Path } from '../valibot/types.ts';
import { isContainer, isList, valueAt } from '../values.ts';
import { Unreadable } from './raw.ts';
import type { Reader } from './reader.ts';

/** Issues that take the place of the schema's at and below a path. */
type Correction = [path: Path, issues: Issue[] | undefined];

/** The schema's verdict on what `reader` has read, corrected by what only the form knows. */
export function verdictOf(shape: Shape, input: unknown, reader: Reader, lang?: string): MaybePromise<Dataset> {
  const { excused, picked, hasUnreadable } = reader;
  if (input instanceof Unreadable)
    return { typed: false, value: undefined, issues: [ownIssue('unreadable', input.explain(lang))] };
  if (!excused.size && !picked.size && !hasUnreadable) return check(shape, input, lang);

  const isAskedFor = ({ path }: Issue) => !excused.get(path?.at(-1)!.input)?.has(String(path?.at(-1)!.key));
  const judge = (inner: Shape, value: unknown) =>
    check(inner, value, lang, excused.size ? lenient(inner.schema) : inner.schema);
  // One that is blank may have turned out to be missing.
  const isThere = ({ path, value }: { path: Path; value: unknown }) => value != null && valueAt(input, path) === value;
  const branches = [...picked.values()].filter(isThere).sort((a, b) => a.path.length - b.path.length);
  const verdicts = [
    judge(shape, input),
    ...branches.map(({ branch, value }) => (value instanceof Unreadable ? { value } : judge(branch, value))),
  ];
  const settled = verdicts.some((verdict) => verdict instanceof Promise)
    ? Promise.all(verdicts.map((verdict) => Promise.resolve(verdict)))
    : (verdicts as Dataset[]);
  return andThen(settled, ([whole, ...parts]) => {
    const corrections = branches.map(({ path }, index): Correction => [path, parts[index].issues?.filter(isAskedFor)]);
    if (hasUnreadable) corrections.push(...unreadableIn(input, [], lang));
    const issues = corrections.reduce(
      (all, correction) => correct(all, input, correction),
      whole.issues?.filter(isAskedFor) ?? [],
    );
    return issues.length ? { typed: false, value: whole.value, issues } : { typed: true, value: whole.value };
  });
}

function correct(issues: Issue[], root: unknown, [path, own]: Correction): Issue[] {
  if (!own?.length) return issues;
  const steps = issuePathTo(root, path);
  const isElsewhere = (issue: Issue) => path.some((key, index) => String(pathOf(issue)[index]) !== String(key));
  const moved = own.map(
    (issue) => ({ ...issue, path: steps.length ? [...steps, ...(issue.path ?? [])] : issue.path }) as Issue,
  );
  return [...issues.filter(isElsewhere), ...moved];
}

function unreadableIn(value: unknown, path: Path, lang?: string): Correction[] {
  if (value instanceof Unreadable) return [[path, [ownIssue('unreadable', value.explain(lang))]]];
  if (!isContainer(value)) return [];
  return Object.entries(isList(value) ? [...value] : value).flatMap(([key, child]) =>
    unreadableIn(child, [...path, key], lang),
  );
}
