import { branchOf, candidatesOf } from './branch.ts';
import { choicesOf } from './choices.ts';
import { translate } from './messages/catalog.ts';
import { formatName, type NameStyle } from './names.ts';
import { asynchronyOf } from './valibot/async.ts';
import { andThen, blankMessageOf, run } from './valibot/run.ts';
import type { Shape } from './valibot/shape.ts';
import { childOf } from './valibot/structure.ts';
import type { Dataset, Issue, MaybePromise, Path } from './valibot/types.ts';
import { isFields } from './values.ts';

/** The messages of each field by its name. The key `''` is the whole form. */
export type ErrorMap = Record<string, string[]>;

/** Runs a schema on decoded input, with messages for the person who filled in the form. */
export const check = (shape: Shape, value: unknown, locale?: string): MaybePromise<Dataset> =>
  andThen(run(shape.schema, { value }, locale), (dataset) => {
    const { typed, value: output, issues } = dataset;
    return issues
      ? { typed, value: output, rawIssues: issues, issues: issues.flatMap((issue) => refine(shape, issue, locale)) }
      : dataset;
  });

function refine(root: Shape, issue: Issue, locale?: string): Issue[] {
  const isMissing = issue.kind === 'schema' && issue.input === undefined;
  const isUnion = issue.type === 'union' && !!issue.issues;
  const shape = isMissing || isUnion ? shapeAt(root, issue, locale) : undefined;
  if (!shape) return [issue];
  if (isMissing) return [{ ...issue, message: missingMessage(shape, issue, locale) }];
  return (shape.kind === 'union' && !shape.core.message && unionIssues(shape, issue, locale)) || [issue];
}

function missingMessage(shape: Shape, { message }: Issue, locale?: string): string {
  const isChoice = !!choicesOf(shape) && message === translate('required', locale);
  return blankMessageOf(shape, locale) ?? (isChoice ? translate('choose', locale) : message);
}

/** Valibot reports a failed union as a whole, but people need to know which field to mend. */
function unionIssues(shape: Shape, issue: Issue, locale?: string): Issue[] | undefined {
  const options = candidatesOf(shape, issue.input).filter(({ choices }) => !choices || isFields(issue.input));
  if (!options.length && !isFields(issue.input)) return [{ ...issue, message: translate('choose', locale) }];
  const option = options.length ? options[0] : branchOf(shape, issue.input, locale);
  if (options.length > 1 || asynchronyOf(option) !== 'none') return undefined;
  const { issues } = check(option, issue.input, locale) as Dataset;
  return issues?.map((inner) => (issue.path ? { ...inner, path: [...issue.path, ...(inner.path ?? [])] } : inner));
}

function shapeAt(root: Shape, issue: Issue, locale?: string): Shape | undefined {
  let shape: Shape | undefined = root;
  for (const { input, key } of issue.path ?? []) {
    shape &&= childOf(branchOf(shape, input, locale), (key ?? 0) as string | number);
  }
  return shape;
}

/** The keys that lead to an issue. The members of a set have none, so theirs ends at the set. */
export function pathOf(issue: Issue): Path {
  const keys = issue.path?.map((item) => item.key) ?? [];
  const end = keys.findIndex((key) => typeof key !== 'string' && typeof key !== 'number');
  return (end < 0 ? keys : keys.slice(0, end)) as Path;
}

export function toErrorMap(errors: Iterable<[path: Path, message: string]>, names?: NameStyle): ErrorMap {
  const byName = new Map<string, string[]>();
  for (const [path, message] of errors) {
    const name = formatName(path, names);
    const messages = byName.get(name);
    if (!messages) byName.set(name, [message]);
    else if (!messages.includes(message)) messages.push(message);
  }
  return Object.fromEntries(byName);
}
