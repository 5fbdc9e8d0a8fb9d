import { pathOf } from '../check.ts';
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

  /** `subject` names the value in the message, for issues that have no path. */
  constructor(issues: Issue[], subject = 'value') {
    super(issues.map(({ path, message, code }) => `${path.join('.') || subject}: ${message} [${code}]`).join('\n'));
    this.issues = issues;
  }
}

export const toIssue = (issue: ValibotIssue): Issue => ({
  path: [...pathOf(issue)],
  message: issue.message,
  code: issue.type,
  params: { expected: issue.expected, ...(issue.requirement !== undefined && { requirement: issue.requirement }) },
});
