import { logicalKey } from './keys.ts';
import { read, type Source } from './source.ts';
import { clampedStep, stepsTo, type StepRange } from './steps.ts';

type Amount = Source<number | string | null | undefined>;

export interface SliderOptions {
  /** Default 0. */
  min?: Amount;
  /** Default 100. */
  max?: Amount;
  /** Counted from `min`. Default 1; `any` turns snapping off. */
  step?: Amount;
  /** The step of Page Up and Page Down. Default a tenth of the range. */
  largeStep?: Amount;
  /** Puts `min` on the right. */
  rtl?: Source<boolean | undefined>;
}

export interface SliderControl {
  min: () => number;
  max: () => number;
  clamp: (value: number) => number;
  /** The nearest step inside the range. */
  snap: (value: number) => number;
  /** From 0 at `min` to 100 at `max`. */
  toPercent: (value: number) => number;
  fromClientX: (clientX: number, track: Pick<DOMRect, 'left' | 'width'>) => number;
  /** For an upright slider, whose `min` is at the bottom. */
  fromClientY: (clientY: number, track: Pick<DOMRect, 'top' | 'height'>) => number;
  /** The value after a key; null if the key is not a slider's. */
  nextFromKey: (key: string, value: number) => number | null;
}

function numberOf(source: Amount, fallback: number): number {
  const value = parseFloat(String(read(source)));
  return isFinite(value) ? value : fallback;
}

/** The arithmetic of a slider, by the rules of `<input type="range">`. */
export function createSliderControl(options: SliderOptions = {}): SliderControl {
  const min = () => numberOf(options.min, 0);
  const max = () => Math.max(min(), numberOf(options.max, 100));
  const span = () => max() - min();
  const isContinuous = () => read(options.step) === 'any';
  const clamp = (value: number) => (isNaN(value) ? min() : Math.max(min(), Math.min(max(), value)));

  function range(): StepRange {
    const step = isContinuous() ? span() / 100 : numberOf(options.step, 1);
    return { min: min(), max: max(), base: min(), step: step > 0 ? step : 1 };
  }

  // Twelve digits, so that 0.35 is halfway between steps of 0.1 although its quotient falls just short.
  const nearest = (steps: number) => Math.round(Math.abs(steps) < 1e9 ? +steps.toPrecision(12) : steps);
  const snap = (value: number) =>
    isContinuous() ? clamp(value) : clampedStep(stepsTo(clamp(value), range(), nearest), range());
  const atFraction = (fraction: number) => snap(min() + fraction * span());

  return {
    min,
    max,
    clamp,
    snap,
    toPercent: (value) => ((clamp(value) - min()) / span()) * 100 || 0,
    fromClientX: (x, { left, width }) => atFraction((read(options.rtl) ? left + width - x : x - left) / width),
    fromClientY: (y, { top, height }) => atFraction((top + height - y) / height),
    nextFromKey(key, value) {
      const { step } = range();
      const large = Math.max(step, numberOf(options.largeStep, span() / 10));
      const amounts: Record<string, number | undefined> = {
        ArrowRight: step,
        ArrowUp: step,
        ArrowLeft: -step,
        ArrowDown: -step,
        PageUp: large,
        PageDown: -large,
        Home: -Infinity,
        End: Infinity,
      };
      const amount = amounts[logicalKey(key, read(options.rtl))];
      return typeof amount === 'number' ? snap(snap(value) + amount) : null;
    },
  };
}
