import type { ErrorMap } from '../../../schema/check.ts';
import type { Issue } from '../../../schema/valibot/types.ts';

export interface SubmitDetail<Output = unknown> {
  /** The typed result of the schema. */
  output: Output;
  /** The button that was pressed. */
  submitter: HTMLElement | null;
  /**
   * Keeps the form busy, and holds its post, until `promise` settles. A rejection cancels the post, and
   * with an `Error` tells the user that the form could not be sent.
   */
  waitUntil(promise: PromiseLike<unknown>): void;
}

export interface InvalidDetail {
  /** The messages by field name, as `parseFormData` gives them. */
  errors: ErrorMap;
  /** The schema's own issues. A server's errors and a control's constraints are in `errors` alone. */
  issues: Issue[];
}

export interface ResponseDetail {
  response: Response;
}

export interface RequestDetail {
  /** The request's headers, to change. What is added reaches the origin of the form's `action` alone. */
  headers: Headers;
}

export interface UploadDetail {
  /** The bytes of the request that have gone out. */
  loaded: number;
  /** The bytes of the whole request. */
  total: number;
}
