import { getGlobalConfig, getGlobalMessage, getSchemaMessage, getSpecificMessage } from 'valibot';
import { branchOf, candidatesOf } from './branch.ts';
import { choicesOf } from './choices.ts';
import { translate } from './messages/catalog.ts';
import { formMessageFor } from './messages/form-message.ts';
import { formatName, type NameStyle } from './names.ts';
import { storedFileOf } from './traits.ts';
import { asynchronyOf } from './valibot/async.ts';
import { andThen, blankMessageOf, runUnder } from './valibot/run.ts';
import type { Shape } from './valibot/shape.ts';
import { childOf } from './valibot/structure.ts';
import type { Dataset, Issue, MaybePromise, Part, Path, RunConfig } from './valibot/types.ts';
import { isFields } from './values.ts';

/** The messages of each field by its name. The key `''` is the whole form. */
export type ErrorMap = Record<string, string[]>;

type Wording = string | ((issue: Issue) => string) | undefined;

const say = (wording: Wording, issue: Issue) => (typeof wording === 'function' ? wording(issue) : wording);

/** The issues that have the kit's words, for want of the author's. */
const worded = new WeakSet<Issue>();

function messageOf(issue: Issue): string {
  worded.add(issue);
  return say(getGlobalMessage(issue.lang) ?? getGlobalMessage(), issue) ?? formMessageFor(issue);
}

/** Runs a schema or an action under Valibot's global config, with messages for the person who filled in the form. */
export const runInForm = (part: Part, dataset: Dataset, lang?: string): MaybePromise<Dataset> =>
  runUnder(part, dataset, getGlobalConfig({ lang, message: messageOf }) as RunConfig);

/** An issue that is the kit's own, and not the schema's. */
export const ownIssue = (type: string, message: string, path?: Issue['path']): Issue => ({
  kind: 'validation',
  type,
  input: undefined,
  expected: null,
  received: 'unknown',
  message,
  path,
});

/** Runs a schema on decoded input, and says of each issue which field to mend, and how. `part` may stand in for it. */
export const check = (shape: Shape, value: unknown, locale?: string, part = shape.schema): MaybePromise<Dataset> =>
  andThen(runInForm(part, { value }, locale), (dataset) => {
    const { typed, value: output, issues } = dataset;
    if (!issues) return dataset;
    const branches = new Map<unknown, Shape>();
    // `flatMap` is slow enough to show in each edit's time.
    const refined: Issue[] = [];
    for (const issue of issues)
      for (const part of refine(shapeAt(shape, issue, branches), issue, locale)) refined.push(part);
    return { typed, value: output, rawIssues: issues, issues: refined };
  });

function refine(shape: Shape | undefined, issue: Issue, locale?: string): Issue[] {
  if (!shape) return [issue];
  const general = worded.has(issue) && issue.lang ? messageInNoLanguage(shape, issue) : undefined;
  if (general) return [{ ...issue, message: general }];
  if (issue.kind === 'schema' && issue.input === undefined)
    return [{ ...issue, message: missingMessage(shape, issue, locale) }];
  const union = shape.written ?? shape;
  const isUnion = issue.type === 'union' && issue.issues && union.kind === 'union' && !union.core.message;
  return (isUnion && unionIssues(union, issue, locale)) || [issue];
}

/** A page always has a language and a server may have none, so a message that is set for none holds in each. */
function messageInNoLanguage({ core, steps }: Shape, issue: Issue): string | undefined {
  const reference = [core, ...steps].find(({ type }) => type === issue.type)?.reference;
  const specific = reference ? getSpecificMessage(reference as Parameters<typeof getSpecificMessage>[0]) : undefined;
  return say(specific ?? (issue.kind === 'schema' ? getSchemaMessage() : undefined), issue);
}

function missingMessage(shape: Shape, { message }: Issue, locale?: string): string {
  const isPlain = message === translate('required', locale);
  const key =
    isPlain &&
    (shape.choices || choicesOf(shape) ? 'choose' : (storedFileOf(shape) ?? shape).kind === 'file' && 'file');
  return blankMessageOf(shape, locale) ?? (key ? translate(key, locale) : message);
}

/** Valibot reports a failed union as a whole, but people need to know which field to mend. */
function unionIssues(shape: Shape, issue: Issue, locale?: string): Issue[] | undefined {
  const options = candidatesOf(shape, issue.input).filter(({ choices, core }) => !choices && core.type !== 'undefined');
  if (!options.length && !isFields(issue.input)) return [{ ...issue, message: translate('choose', locale) }];
  const option = options.length ? options[0] : branchOf(shape, issue.input);
  if (options.length > 1 || option === shape || asynchronyOf(option) !== 'none') return undefined;
  const { issues } = check(option, issue.input, locale) as Dataset;
  return issues?.map((inner) => (issue.path ? { ...inner, path: [...issue.path, ...(inner.path ?? [])] } : inner));
}

/** `branches` holds the branch of each object that has been passed, which may be costly to find. */
function shapeAt(root: Shape, issue: Issue, branches: Map<unknown, Shape>): Shape | undefined {
  let shape: Shape | undefined = root;
  for (const { input, key } of issue.path ?? []) {
    if (!shape) break;
    if (!branches.has(input)) branches.set(input, branchOf(shape, input));
    shape = childOf(branches.get(input)!, (key ?? 0) as string | number);
  }
  return shape;
}

/** The keys that lead to an issue. The members of a set have none, so theirs ends at the set. */
export function pathOf(issue: Issue): Path {
  const keys = issue.path?.map((item) => item.key) ?? [];
  const end = keys.findIndex((key) => typeof key !== 'string' && typeof key !== 'number');
  return (end < 0 ? keys : keys.slice(0, end)) as Path;
}

export function groupMessages(errors: Iterable<[path: Path, message: string]>, names?: NameStyle): ErrorMap {
  const byName = new Map<string, string[]>();
  for (const [path, message] of errors) {
    const name = formatName(path, names);
    const messages = byName.get(name);
    if (!messages) byName.set(name, [message]);
    else if (!messages.includes(message)) messages.push(message);
  }
  return Object.fromEntries(byName);
}
