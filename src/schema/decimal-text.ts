import type { Shape } from './valibot/shape.ts';
import { optionsOf } from './valibot/structure.ts';

/** The shape under which a number field's digits are kept as text: a text, or a union's text that has a pattern. */
export function decimalTextOf(shape: Shape): Shape | undefined {
  if (shape.kind !== 'union') return shape.kind === 'string' ? shape : undefined;
  return optionsOf(shape).find(
    ({ kind, steps }) => kind === 'string' && steps.some(({ type }) => type === 'regex' || type === 'decimal'),
  );
}
