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
  /** Only the verdict is wanted, so a schema may spare itself the output and the messages. */
  isTrial?: boolean;
}

/** What a schema that was made from JSON Schema says beyond what Valibot's structure can. */
export interface JsonTraits {
  /** The keywords that it was made from. */
  sources: readonly object[];
  /** The name of the definition that it refers to. */
  name?: string;
  accepts(value: unknown): boolean;
  /** Its verdict is more than the sum of its children's. */
  isWhole: boolean;
  /** For a union or a condition: what holds whichever way it goes. */
  body?: Part;
  /** For an object: the schema of a key that it does not declare, if a form may give one. */
  entryFor?(key: string): Part | undefined;
  /** For an object: whether some pattern of keys takes this one, or without a key, any at all. */
  hasPattern?(key?: string): boolean;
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
  class?: { name: string };
  reference?: unknown;
  json?: JsonTraits;
  /** The schema of another library that it stands for. */
  foreign?: object;
  /** It has answered with a promise, though it is not marked as async. */
  mayWait?: boolean;
  '~run'(dataset: Dataset, config: RunConfig): MaybePromise<Dataset>;
}

export const asPart = (schema: Schema | Part): Part => schema;
export const asSchema = (part: Part): GenericSchema => part as unknown as GenericSchema;
