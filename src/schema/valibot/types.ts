import type { BaseIssue, GenericSchema, GenericSchemaAsync } from 'valibot';

/** Any Valibot schema, sync or async. */
export type Schema = GenericSchema | GenericSchemaAsync;
export type Issue = BaseIssue<unknown>;
export type Path = readonly (string | number)[];
export type MaybePromise<T> = T | Promise<T>;

/** What Valibot passes from one step of a parse to the next. */
export interface Dataset {
  value: unknown;
  typed?: boolean;
  issues?: Issue[];
  /** The issues as Valibot raised them, where the kit has reworded them. A parent's checks go by these. */
  rawIssues?: Issue[];
}

export interface RunConfig {
  lang?: string;
  message?: (issue: Issue) => string;
  abortPipeEarly?: boolean;
}

/** A Valibot schema or action, with the properties that some of them have. */
export interface Part {
  kind: 'schema' | 'validation' | 'transformation' | 'metadata';
  type: string;
  async?: boolean;
  message?: unknown;
  requirement?: unknown;
  pipe?: Part[];
  wrapped?: Part;
  default?: unknown;
  fallback?: unknown;
  getter?: (input: unknown) => MaybePromise<Part>;
  entries?: Record<string, Part>;
  rest?: Part;
  item?: Part;
  items?: Part[];
  key?: Part | string;
  value?: Part;
  options?: unknown[];
  enum?: Record<string, unknown>;
  literal?: unknown;
  paths?: Path[];
  title?: string;
  description?: string;
  metadata?: Record<string, unknown>;
  '~run'(dataset: Dataset, config: RunConfig): MaybePromise<Dataset>;
}

export const asPart = (schema: Schema | Part): Part => schema;
export const asSchema = (part: Part): GenericSchema => part as unknown as GenericSchema;
