import type { StandardSchemaV1 } from '@standard-schema/spec';
import type * as v from 'valibot';
import { ownIssue } from './check.ts';
import { issuePathTo } from './issue-path.ts';
import { fromJsonSchema } from './json-schema/compile.ts';
import { inPlainWords } from './standard-message.ts';
import { describeStandard } from './standard-shape.ts';
import { andThen } from './valibot/run.ts';
import {
  asPart,
  asSchema,
  type Dataset,
  type Issue,
  type MaybePromise,
  type Part,
  type RunConfig,
} from './valibot/types.ts';
import { isFields, valueAt } from './values.ts';

/** A schema of Zod 4, ArkType, or another library that can also describe itself as JSON Schema. */
export type StandardSchema<Input = unknown, Output = Input> = StandardSchemaV1<Input, Output>;

/**
 * Makes a Valibot schema of a Zod 4 or ArkType one. The fields come from its JSON Schema, and the verdict and the
 * output from the library itself. If it has async parts, parse it with the async functions.
 */
export function fromStandardSchema<S extends StandardSchema>(
  schema: S,
): v.GenericSchema<StandardSchemaV1.InferInput<S>, StandardSchemaV1.InferOutput<S>> {
  if ('~run' in Object(schema)) return schema as unknown as v.GenericSchema;
  const model = asPart(fromJsonSchema(describeStandard(schema)));
  const standard = schema['~standard'];

  function run({ value }: Dataset, config: RunConfig): MaybePromise<Dataset> {
    const input = toOrdinary(value);
    const outcome = andThen(standard.validate(input), (result): Dataset => {
      if (!result.issues) return { typed: true, value: result.value };
      return { typed: false, value, issues: [...result.issues].map((issue) => toIssue(issue, value, config)) };
    });
    if (!(outcome instanceof Promise)) return outcome;
    part.mayWait = true;
    // A caller that does not wait must not take the promise for a success.
    return Object.assign(outcome, {
      typed: false,
      issues: [ownIssue('async', 'This schema is async. Use parseAsync or safeParseAsync.')],
    });
  }

  const part: Part = { kind: 'schema', type: model.type, async: false, pipe: model.pipe, foreign: schema, '~run': run };
  const validate = (value: unknown) => run({ value }, {});
  return asSchema(Object.assign(part, { '~standard': { version: 1, vendor: 'valibot', validate } }));
}

/** A form's objects have no prototype, and hold `undefined` for what is missing. */
function toOrdinary(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(toOrdinary);
  if (!isFields(value) || Object.getPrototypeOf(value)) return value;
  return Object.fromEntries(
    Object.entries(value).flatMap(([key, child]) => (child === undefined ? [] : [[key, toOrdinary(child)]])),
  );
}

function toIssue(found: StandardSchemaV1.Issue, root: unknown, { lang, message: inForm }: RunConfig): Issue {
  const { message, path: segments = [] } = found;
  const keys = [...segments].map((segment) => (typeof segment === 'object' ? segment.key : segment) as string | number);
  const [path, input] = [issuePathTo(root, keys), valueAt(root, keys)];
  const issue = { ...ownIssue('standard', message, path.length ? (path as Issue['path']) : undefined), input };
  return inForm ? { ...issue, ...inPlainWords(found, input, lang) } : issue;
}
