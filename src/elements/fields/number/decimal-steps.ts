// Steps and bounds for decimal text, in whole units of its last place, since a float would lose digits.

/** Each is a number as text, or `''` for none. */
export interface DecimalRange {
  min: string;
  max: string;
  step: string;
  /** A value that is on a step. Without it, any value will do. */
  base: string;
}

/** The numbers as whole multiples of one unit, and the decimal places of that unit. */
function inUnits(...texts: string[]): [places: number, ...units: bigint[]] {
  const parts = texts.map((text) => {
    // Through a float, an exponent stays within bounds.
    const [digits, exponent = 0] = (/[^\d.-]/.test(text) ? String(+text) : text).split('e');
    const [whole, fraction = ''] = digits.split('.');
    return [BigInt(whole + fraction), fraction.length - +exponent] as const;
  });
  const places = Math.max(0, ...parts.map((part) => part[1]));
  return [places, ...parts.map(([units, own]) => units * 10n ** BigInt(places - own))];
}

/** Whether both are numbers, and `a` is the smaller. */
export function isBelow(a: string, b: string): boolean {
  const [, first, second] = inUnits(a, b);
  return !!a && !!b && first < second;
}

export function isOffStep(value: string, { step, base }: DecimalRange): boolean {
  const [, at, size, origin] = inUnits(value, step, base);
  return !!value && !!base && !!((at - origin) % size);
}

/** The value `count` steps on, within the range, with all its places. Nothing if it cannot move that way. */
export function stepped(value: string, count: number, { min, max, step, base }: DecimalRange): string | undefined {
  const [places, at, size, origin, least, most] = inUnits(value, step, base, min, max);
  /** The nearest step at or below `units`, or with a `side` of -1 at or above. */
  const snap = (units: bigint, side: bigint) =>
    base ? units - side * ((((side * (units - origin)) % size) + size) % size) : units;
  const side = count > 0 ? 1n : -1n;
  let next = snap(at, side) + side * size * BigInt(Math.round(Math.abs(count)) || 1);
  if (max && next > most) next = snap(most, 1n);
  if (min && next < least) next = snap(least, -1n);
  // From outside the range, a step never goes against its direction.
  if (!count || (value && (next - at) * side <= 0)) return undefined;
  const digits = String(next < 0 ? -next : next).padStart(places + 1, '0');
  return (next < 0 ? '-' : '') + (places ? `${digits.slice(0, -places)}.${digits.slice(-places)}` : digits);
}
