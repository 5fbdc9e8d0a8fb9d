import { isReserved } from './keys.ts';
import { read, type Source } from './source.ts';
import { clampedStep, stepsTo, valueAtStep } from './steps.ts';

type Amount = Source<number | null | undefined>;

export interface SpinnerOptions {
  /** The current value; null while there is none. */
  parse: () => number | null;
  commit: (next: number | null, originalEvent?: Event) => void;
  min?: Amount;
  max?: Amount;
  /** Default 1. */
  step?: Amount;
  /** The step of Page Up and Page Down. Default ten steps. */
  largeStep?: Amount;
  /** If given, values snap to whole steps from here. */
  stepBase?: Amount;
  disabled?: Source<boolean | undefined>;
  readonly?: Source<boolean | undefined>;
}

export interface SpinnerControl {
  /** Adds `amount`, within the range. Tells whether the value changed. */
  incrementBy: (amount: number, originalEvent?: Event) => boolean;
  /** Tells whether the key was one of the spinner's. */
  handleKeydown: (event: KeyboardEvent) => boolean;
  atMin: () => boolean;
  atMax: () => boolean;
}

/** Steps a number up and down, without the noise of binary fractions. */
export function createSpinnerControl(options: SpinnerOptions): SpinnerControl {
  const min = () => read(options.min) ?? -Infinity;
  const max = () => read(options.max) ?? Infinity;
  const step = () => read(options.step) ?? 1;
  const isLocked = () => read(options.disabled) || read(options.readonly);

  function after(value: number, amount: number): number {
    const [bounds, base] = [{ min: min(), max: max() }, read(options.stepBase)];
    if (base == null) return Math.max(min(), Math.min(max(), valueAtStep(1, { ...bounds, step: amount, base: value })));
    const range = { ...bounds, step: step(), base };
    const from = stepsTo(value, range, amount > 0 ? Math.floor : Math.ceil);
    return clampedStep(from + Math.sign(amount) * Math.max(1, Math.round(Math.abs(amount) / step())), range);
  }

  function commit(next: number, event?: Event): boolean {
    if (next === options.parse()) return false;
    options.commit(next, event);
    return true;
  }

  function incrementBy(amount: number, event?: Event): boolean {
    if (isLocked() || !amount) return false;
    const value = options.parse();
    const next = after(value ?? 0, amount);
    // From outside the range, a step never goes against its direction.
    return (value === null || (next - value) * amount > 0) && commit(next, event);
  }

  return {
    incrementBy,
    atMin: () => (options.parse() ?? Infinity) <= min(),
    atMax: () => (options.parse() ?? -Infinity) >= max(),
    handleKeydown(event) {
      if (isLocked() || isReserved(event)) return false;
      const large = read(options.largeStep) ?? valueAtStep(10, { min: 0, max: 0, step: step(), base: 0 });
      const amount = { ArrowUp: step(), ArrowDown: -step(), PageUp: large, PageDown: -large }[event.key];
      const edge = event.shiftKey ? undefined : { Home: min(), End: max() }[event.key];
      if (amount) incrementBy(amount, event);
      else if (edge !== undefined && isFinite(edge))
        commit(after(edge, event.key === 'Home' ? -step() : step()), event);
      else return false;
      event.preventDefault();
      return true;
    },
  };
}
