import { _addIssue, pipe, pipeAsync, type GenericSchema, type IssuePathItem } from 'valibot';
import { wrapperDefault } from './annotations.ts';
import { asPart, asSchema, type Dataset, type Part, type RunConfig, type Schema } from './types.ts';

/** `v.pipe` over those steps that are present. */
export function piped(schema: GenericSchema, steps: (object | false)[]): GenericSchema {
  const present = steps.filter(Boolean);
  return present.length ? (pipe as unknown as (...items: unknown[]) => GenericSchema)(schema, ...present) : schema;
}

/** `schema` followed by one more step; async if either is. */
export function extendPipe(schema: Schema, step: object): Schema {
  const join = (schema.async || (step as Part).async ? pipeAsync : pipe) as unknown as (...items: unknown[]) => Schema;
  return join(schema, step);
}

/**
 * A copy of `schema` with methods, one of which may be called `default`. Valibot calls that property
 * of an optional schema, with no argument or with its dataset, to get the default, so such calls
 * are answered with it.
 */
export function withMethods(
  schema: Schema,
  { default: withDefault, ...methods }: { default: (value: unknown) => unknown },
): Schema {
  const part = asPart(schema);
  const copy = { ...part, '~run': (dataset: Dataset, config: RunConfig) => part['~run'](dataset, config) };
  const answer = (...args: unknown[]) => (args.length === 1 ? withDefault(args[0]) : wrapperDefault(part));
  // Only a real default is enumerable, since Valibot copies a schema's properties when it builds on one.
  Object.defineProperty(copy, 'default', { value: answer, enumerable: part.default !== undefined });
  for (const [name, value] of Object.entries(methods)) Object.defineProperty(copy, name, { value });
  return asSchema(copy);
}

interface Judging {
  /** Runs another schema under the same config. */
  run: (schema: GenericSchema, value: unknown) => Dataset;
  /** A failed result that blames the schema itself. */
  refuse: (value: unknown, details?: { expected: string }) => Dataset;
}

/** A schema that reads like `model` to the rest of the kit, but gives its own verdict. */
export function withVerdict(model: GenericSchema, judge: (input: unknown, judging: Judging) => Dataset): GenericSchema {
  const part: Part = {
    ...asPart(model),
    '~run': ({ value }, config) =>
      judge(value, {
        run: (schema, input) => runSync(schema, input, config),
        refuse(input, details) {
          const dataset = { value: input };
          (_addIssue as (...args: unknown[]) => void)(part, 'type', dataset, config, details);
          return dataset;
        },
      }),
  };
  const validate = (value: unknown) => runSync(schema, value);
  const schema = asSchema(Object.assign(part, { '~standard': { version: 1, vendor: 'valibot', validate } }));
  return schema;
}

const runSync = (schema: GenericSchema, value: unknown, config: RunConfig = {}) =>
  asPart(schema)['~run']({ value }, config) as Dataset;

export const accepts = (schema: GenericSchema, value: unknown): boolean => !runSync(schema, value).issues;

/** Adds the verdict on a child to its parent's. */
export function addChild(parent: Dataset, input: object, key: string | number, child: Dataset): void {
  const value: unknown = Reflect.get(input, key);
  const step = {
    type: typeof key === 'number' ? 'array' : 'object',
    origin: 'value',
    input,
    key,
    value,
  } as IssuePathItem;
  for (const issue of child.issues ?? [])
    (parent.issues ??= []).push({ ...issue, path: [step, ...(issue.path ?? [])] });
  parent.typed &&= child.typed;
  // Defined, not assigned, since JSON may have the key `__proto__`.
  const descriptor = { value: child.value, enumerable: true, writable: true, configurable: true };
  if (child.value !== undefined) Object.defineProperty(parent.value, key, descriptor);
}
