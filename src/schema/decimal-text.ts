import { accepts } from './traits.ts';
import type { Shape } from './valibot/shape.ts';
import { optionsOf } from './valibot/structure.ts';

/** The shape under which a number field's digits are kept as text: a text, or a union's text that has a pattern. */
export function decimalTextOf(shape: Shape): Shape | undefined {
  if (shape.kind !== 'union') return shape.kind === 'string' ? shape : undefined;
  return optionsOf(shape).find(
    ({ kind, steps }) => kind === 'string' && steps.some(({ type }) => type === 'regex' || type === 'decimal'),
  );
}

/**
 * Whether `value` is a fraction that a union holds as text, and so is not to be read as a number.
 * JSON Schema's "number or any text" counts, since that is how Pydantic writes a Decimal.
 */
export const isDecimalText = (shape: Shape, value: unknown): boolean =>
  shape.kind === 'union' &&
  typeof value === 'string' &&
  /^-?\d+\.\d+$/.test(value) &&
  !!(shape.core.json ?? decimalTextOf(shape)) &&
  accepts(shape, value);
