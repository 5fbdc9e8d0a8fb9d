import { firstDayFrom } from './messages/form-message.ts';
import { isMultipleOf } from './multiple-of.ts';
import { numberLocale } from './number-locale.ts';
import { writeNumber } from './number-text.ts';
import { toPattern } from './pattern.ts';
import { toText } from './scalar.ts';
import { storedFileOf } from './traits.ts';
import { defaultOf, inputChecksOf } from './valibot/annotations.ts';
import { isRequired, type Shape } from './valibot/shape.ts';
import { optionsOf } from './valibot/structure.ts';
import type { Part } from './valibot/types.ts';
import { isContainer } from './values.ts';

/** What a schema says about its input, under the property names of `<input>`. */
export interface InputAttributes {
  type: string;
  required: boolean;
  minLength?: number;
  maxLength?: number;
  pattern?: string;
  min?: number | string;
  max?: number | string;
  step?: number;
  inputMode?: 'numeric' | 'decimal';
  accept?: string;
  multiple?: boolean;
}

/** How many items a list may have. */
export function lengthLimitsOf(shape: Shape): { min: number; max: number } {
  const checks = inputChecksOf(shape);
  const limits = (type: RegExp) => requirementsOf<number | undefined>(checks, type).map((limit) => limit ?? 1);
  return {
    min: Math.max(0, ...limits(/^((min_)?(length|size)|non_empty)$/)),
    max: Math.min(...limits(/^(max_)?(length|size)$/)),
  };
}

/** The largest file, in bytes, which no native attribute can say. */
export const maxSizeOf = (shape: Shape): number | undefined =>
  tightest(Math.min, requirementsOf(inputChecksOf(storedFileOf(shape) ?? shape), /^max_size$/));

/** A cleared scalar that cannot be `null` takes its default, which its field then shows. */
export function defaultAsPlaceholder(shape: Shape, locale: string): string | undefined {
  const value = shape.omissible && !shape.nullable ? defaultOf(shape) : undefined;
  if (typeof value === 'number') return writeNumber(toText(value), numberLocale(locale));
  return (!isContainer(value) && toText(value)) || undefined;
}

/** All the rows of a list ask about the same shapes. */
const known = new WeakMap<Shape, InputAttributes>();

/** The HTML attributes for a schema. None of them rejects what the schema accepts. */
export function attributesOf(shape: Shape): Readonly<InputAttributes> {
  if (!known.has(shape)) known.set(shape, findAttributes(shape));
  return known.get(shape)!;
}

function findAttributes(outer: Shape): InputAttributes {
  const shape = storedFileOf(outer) ?? outer;
  const checks = inputChecksOf(shape);
  const required = isRequired(outer) && !outer.hasFallback && !takesBlank(shape, checks);
  const attributes = { type: 'text', required, ...attributesByKind(shape, checks) };
  return Object.fromEntries(
    Object.entries(attributes).filter(([, value]) => value !== undefined),
  ) as unknown as InputAttributes;
}

function takesBlank(shape: Shape, checks: Part[]): boolean {
  const { kind, choices } = shape;
  if (kind === 'union') return optionsOf(shape).some((option) => !attributesOf(option).required);
  if (choices) return choices.some((choice) => choice === false || toText(choice) === '');
  if (kind === 'boolean') return !requirementsOf(checks, /^value$/).includes(true);
  return !/^(string|number|bigint|date|file)$/.test(kind);
}

function attributesByKind(shape: Shape, checks: Part[]): Partial<InputAttributes> {
  switch (shape.kind) {
    case 'string':
      return textAttributes(shape, checks);
    case 'number':
    case 'bigint':
      return numberAttributes(shape, checks);
    case 'date':
      return { type: 'date', ...dayRange(checks) };
    case 'boolean':
      return { type: 'checkbox' };
    case 'file':
      return { type: 'file', accept: requirementsOf<string[]>(checks, /^mime_type$/)[0]?.join(', ') };
    default:
      return {};
  }
}

const requirementsOf = <T>(checks: Part[], type: RegExp): T[] =>
  checks.filter((check) => type.test(check.type)).map((check) => check.requirement as T);

const tightest = (pick: (...values: number[]) => number, values: (number | bigint)[]) =>
  values.length ? pick(...values.map(Number)) : undefined;

const TEXT_TYPES: Record<string, Pick<InputAttributes, 'type' | 'step'> | undefined> = {
  email: { type: 'email' },
  rfc_email: { type: 'email' },
  url: { type: 'url' },
  iso_date: { type: 'date' },
  iso_week: { type: 'week' },
  iso_time: { type: 'time' },
  iso_time_second: { type: 'time', step: 1 },
  iso_date_time: { type: 'datetime-local' },
  iso_date_time_second: { type: 'datetime-local', step: 1 },
};

function textAttributes(shape: Shape, checks: Part[]): Partial<InputAttributes> {
  // These inputs trim their value and ignore case themselves, so such steps change nothing for them.
  const formats = inputChecksOf(shape, (step) => /^(trim|to_(lower|upper)_case)/.test(step.type));
  const format = formats.map((check) => TEXT_TYPES[check.type]).find(Boolean);
  if (format && /date|time|week/.test(format.type)) return { ...format, ...dateRange(checks) };
  const regexes = requirementsOf<RegExp>(checks, /^regex$/);
  return {
    ...format,
    // HTML counts UTF-16 units, so a maximum in code points or graphemes has no attribute.
    minLength: tightest(Math.max, requirementsOf(checks, /^(length|min_(length|code_points|graphemes))$/)),
    maxLength: tightest(Math.min, requirementsOf(checks, /^(max_)?length$/)),
    pattern: regexes.length === 1 ? toPattern(regexes[0]) : undefined,
  };
}

function dateRange(
  checks: Part[],
  write: (bound: Part) => string = ({ requirement }) => toText(requirement),
): Partial<InputAttributes> {
  const bounds = (type: RegExp) =>
    checks
      .filter((check) => type.test(check.type))
      .map(write)
      .sort();
  return { min: bounds(/^(min|gt)_value$/).at(-1), max: bounds(/^(max|lt)_value$/)[0] };
}

/** A day is entered as its midnight, so the range has the days whose midnights pass. */
const dayRange = (checks: Part[]) =>
  dateRange(checks, ({ type, requirement }) => {
    const time = Number(requirement) + (type === 'gt_value' ? 1 : type === 'lt_value' ? -1 : 0);
    return toText(/^(min|gt)/.test(type) ? firstDayFrom(time) : new Date(time)).slice(0, 10);
  });

function numberAttributes({ kind }: Shape, checks: Part[]): Partial<InputAttributes> {
  const multiple = tightest(Math.max, requirementsOf(checks, /^multiple_of$/));
  const isInteger = kind === 'bigint' || checks.some((check) => check.type.endsWith('integer'));
  const step = multiple ?? (isInteger ? 1 : undefined);
  let min = tightest(Math.max, requirementsOf(checks, /^(min|gt)_value$/));
  if (isInteger) min &&= Math.ceil(min);
  const isDigits = isInteger && min !== undefined && min >= 0;
  return {
    inputMode: isDigits ? 'numeric' : 'decimal',
    pattern: isDigits ? '[0-9]*' : undefined,
    min,
    max: tightest(Math.min, requirementsOf(checks, /^(max|lt)_value$/)),
    // HTML counts steps from `min`, a schema from zero.
    step: step && isMultipleOf(min ?? 0, step) ? step : undefined,
  };
}
