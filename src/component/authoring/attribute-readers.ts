import { decodeScalar } from '../../schema/scalar.ts';
import { run } from '../../schema/valibot/run.ts';
import { shapeOf } from '../../schema/valibot/shape.ts';
import type { Dataset, Schema } from '../../schema/valibot/types.ts';
import type { PropDef } from './prop-types.ts';

/** A prop however it was declared. Its `parse` throws on text that it cannot take. */
export interface Declaration extends PropDef<unknown> {
  parse: (text: string) => unknown;
  /** Whether text that is assigned to the property is parsed too, as `mt-form` and frameworks assign it. */
  parsesAssigned?: boolean;
  isAsync?: boolean;
}

const has = (value: unknown, key: string): value is object => typeof value === 'object' && !!value && key in value;

export function toDeclaration(declared: unknown): Declaration {
  if (has(declared, '~standard')) return fromSchema(declared as Schema);
  const definition = (has(declared, 'default') ? declared : { default: declared }) as PropDef<unknown>;
  const { default: absent, type = typeOf(absent) } = definition;
  const parse = (text: string) => readTyped(text, type, absent);
  return { ...definition, parse: definition.parse ?? parse, parsesAssigned: type === Number };
}

function typeOf(value: unknown): PropDef<unknown>['type'] {
  if (typeof value === 'object' && value) return Array.isArray(value) ? Array : Object;
  return typeof value === 'number' ? Number : typeof value === 'boolean' ? Boolean : String;
}

function readTyped(text: string, type: PropDef<unknown>['type'], absent: unknown): unknown {
  if (type === String) return text;
  if (type === Boolean) return text !== 'false';
  if (!text.trim()) return absent;
  const value: unknown = type === Number ? +text : JSON.parse(text);
  if (typeOf(value) === type && !Number.isNaN(value)) return value;
  throw new TypeError(`Write ${type === Number ? 'a number' : `a JSON ${type!.name.toLowerCase()}`}`);
}

function fromSchema(schema: Schema): Declaration {
  const shape = shapeOf(schema);
  const check = (value: unknown) => run(shape.schema, { value }) as Dataset;
  const decode = (text: string): unknown => {
    if (shape.kind === 'boolean' && !text) return true;
    return /object|list|variant|intersect/.test(shape.kind) && text ? JSON.parse(text) : decodeScalar(shape, text);
  };
  const unset = schema.async ? undefined : check(shape.omissible ? undefined : decodeScalar(shape, null));
  const absent = unset?.issues ? undefined : unset?.value;
  const parse = (text: string) => {
    const { value, issues } = check(decode(text));
    if (issues) throw new TypeError(issues[0].message);
    return value;
  };
  return { default: absent, parse, parsesAssigned: true, isAsync: schema.async };
}
