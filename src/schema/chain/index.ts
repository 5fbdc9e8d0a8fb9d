import * as valibot from 'valibot';
import type { InferInput, InferOutput } from 'valibot';
import type { Schema as AnySchema } from '../valibot/types.ts';
import { chain, either, unchained } from './chain.ts';
import type {
  ArraySchema,
  DateSchema,
  Entries,
  IsAsync,
  NumberSchema,
  ObjectSchema,
  Schema,
  StringSchema,
} from './types.ts';

export { ValidationError, type Issue, type ParseResult } from './error.ts';
export type { ArraySchema, DateSchema, Infer, NumberSchema, ObjectSchema, Schema, StringSchema } from './types.ts';

const LENGTH = { min: valibot.minLength, max: valibot.maxLength, length: valibot.length };
const RANGE = { min: valibot.minValue, max: valibot.maxValue };

const string = (message?: string): StringSchema =>
  chain(valibot.string(message), {
    ...LENGTH,
    // A global pattern would start each test where the last one ended.
    pattern: (pattern: RegExp, text?: string) =>
      valibot.regex(pattern.global ? new RegExp(pattern, pattern.flags.replace('g', '')) : pattern, text),
    email: valibot.email,
    url: valibot.url,
    uuid: valibot.uuid,
    trim: valibot.trimmed,
  });

const number = (message?: string): NumberSchema =>
  chain(valibot.number(message), {
    ...RANGE,
    int: valibot.integer,
    positive: (text?: string) => valibot.gtValue(0, text),
    negative: (text?: string) => valibot.ltValue(0, text),
  });

function object<E extends Entries>(entries: E, message?: string): ObjectSchema<E> {
  const all = Object.entries(entries).map(([key, entry]): [string, AnySchema] => [key, unchained(entry)]);
  const from = (kept: [string, AnySchema][]) => object(Object.fromEntries(kept), message);
  // The three start from the entries alone: a refinement was written for the whole object.
  const reshaping = {
    partial: () =>
      from(all.map(([key, entry]) => [key, either([entry], valibot.optional, valibot.optionalAsync)(entry)])),
    pick: (...keys: string[]) => from(all.filter(([key]) => keys.includes(key))),
    omit: (...keys: string[]) => from(all.filter(([key]) => !keys.includes(key))),
  };
  return chain(
    either(Object.values(entries), valibot.object, valibot.objectAsync)(Object.fromEntries(all), message),
    {},
    reshaping,
  );
}

/** Valibot with chainable methods. Every result is a Valibot schema, and takes Valibot schemas as children. */
export const v = {
  string,
  number,
  object,
  email: (message?: string): StringSchema => string().email(message),
  url: (message?: string): StringSchema => string().url(message),
  uuid: (message?: string): StringSchema => string().uuid(message),
  int: (message?: string): NumberSchema => number().int(message),
  boolean: (message?: string): Schema<boolean> => chain(valibot.boolean(message)),
  date: (message?: string): DateSchema => chain(valibot.date(message), RANGE),
  literal: <const T extends string | number | boolean | bigint>(value: T, message?: string): Schema<T> =>
    chain(valibot.literal(value, message)),
  enum: <const T extends [string | number, ...(string | number)[]]>(...values: T): Schema<T[number]> =>
    chain(valibot.picklist(values)),
  array: <Item extends AnySchema>(item: Item, message?: string): ArraySchema<Item> =>
    chain(either([item], valibot.array, valibot.arrayAsync)(item, message), LENGTH),
  union: <T extends AnySchema[]>(
    ...options: T
  ): Schema<InferOutput<T[number]>, InferInput<T[number]>, IsAsync<T[number]>> =>
    chain(either(options, valibot.union, valibot.unionAsync)(options)),
};
