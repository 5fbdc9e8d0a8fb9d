export interface StepRange {
  min: number;
  max: number;
  step: number;
  /** A value that is on a step. */
  base: number;
}

function decimalsOf(value: number): number {
  const [mantissa, exponent] = value.toExponential().split('e');
  return Math.max(0, (mantissa.split('.')[1]?.length ?? 0) - Number(exponent));
}

/** The value `count` steps from the base, with no more decimals than the two of them have. */
export const valueAtStep = (count: number, { step, base }: StepRange): number =>
  Number((base + count * step).toFixed(Math.min(100, Math.max(decimalsOf(step), decimalsOf(base)))));

/** How many steps `value` is from the base, rounded by `round` where it lies between two. */
export function stepsTo(value: number, range: StepRange, round: (steps: number) => number): number {
  const steps = (value - range.base) / range.step;
  return isFinite(steps) && valueAtStep(Math.round(steps), range) === value ? Math.round(steps) : round(steps);
}

/** Like `valueAtStep`, but held to the steps that lie inside the range. */
export function clampedStep(count: number, range: StepRange): number {
  const [lowest, highest] = [stepsTo(range.min, range, Math.ceil), stepsTo(range.max, range, Math.floor)];
  return valueAtStep(Math.max(lowest, Math.min(highest, count)), range);
}
