import { branchOf } from '../branch.ts';
import { pathOf } from '../check.ts';
import { annotationsOf } from '../valibot/annotations.ts';
import type { Shape } from '../valibot/shape.ts';
import { childOf } from '../valibot/structure.ts';
import type { Issue as ValibotIssue } from '../valibot/types.ts';

export interface Issue {
  path: (string | number)[];
  message: string;
  /** The type of the Valibot schema or action that failed, such as `min_length`. */
  code: string;
  params: { expected: string | null; requirement?: unknown };
}

export type ParseResult<T> =
  { success: true; data: T; error?: undefined } | { success: false; data?: undefined; error: ValidationError };

/** What `parse` throws, and `safeParse` returns, for an invalid value. */
export class ValidationError extends Error {
  override name = 'ValidationError';
  readonly issues: Issue[];

  /** In the message, `subject` names the value for issues that have no path, and `names` stand for the issues' paths. */
  constructor(issues: Issue[], subject = 'value', names = issues.map(({ path }) => path.join('.'))) {
    super(issues.map(({ message, code }, index) => `${names[index] || subject}: ${message} [${code}]`).join('\n'));
    this.issues = issues;
  }
}

/** Valibot expects nothing by name of a format such as `email`. A refinement has no name to give. */
const expectedBy = ({ expected, kind, type }: ValibotIssue) =>
  expected ?? (kind === 'validation' && !/check/.test(type) ? type : null);

const toIssue = (issue: ValibotIssue): Issue => ({
  path: [...pathOf(issue)],
  message: issue.message,
  code: issue.type,
  params: { expected: expectedBy(issue), ...(issue.requirement !== undefined && { requirement: issue.requirement }) },
});

/** An issue's path, with each described key under its name. A row keeps its number. */
function describedPath(root: Shape, issue: ValibotIssue): string {
  let shape: Shape | undefined = root;
  const names = pathOf(issue).flatMap((key, index) => {
    shape &&= childOf(branchOf(shape, issue.path![index].input), key);
    const title = shape && annotationsOf(shape).title;
    return !title ? [key] : typeof key === 'number' ? [key, title] : [title];
  });
  return names.join('.');
}

export const toError = (root: Shape, issues: ValibotIssue[]): ValidationError =>
  new ValidationError(
    issues.map(toIssue),
    annotationsOf(root).title,
    issues.map((issue) => describedPath(root, issue)),
  );
