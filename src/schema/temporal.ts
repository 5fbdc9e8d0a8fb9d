// Between the values of a schema and the wall-clock text of a `datetime-local` or `time` input.
import { toText } from './scalar.ts';
import { annotationsOf, inputChecksOf } from './valibot/annotations.ts';
import type { Shape } from './valibot/shape.ts';

const OFFSET = /(?<=:\d\d(\.\d+)?) ?(z|[+-]\d\d(:?\d\d)?)$/i;
const DAY = 86_400_000;

const checks = (shape: Shape, type: RegExp) => inputChecksOf(shape).some((check) => type.test(check.type));

/** The input for a text with an offset, which no input can hold as it is. */
export const zonedInputOf = (shape: Shape): 'datetime-local' | 'time' | undefined =>
  checks(shape, /^iso_timestamp$/) ? 'datetime-local' : checks(shape, /^offset_time$/) ? 'time' : undefined;

/** The zone of the field's hint; without one, the user's. */
export const zoneOf = (shape: Shape): string | undefined =>
  annotationsOf(shape).metadata.timeZone as string | undefined;

/** Whether a field asks for a day alone, as a `Date` does unless a hint gives it a clock. */
export const isDay = (shape: Shape): boolean =>
  shape.kind === 'date' && !/time/.test(String(annotationsOf(shape).metadata.widget));

export function isTimeZone(timeZone: string): boolean {
  try {
    return timeZone === 'UTC' || !!new Intl.DateTimeFormat('en', { timeZone });
  } catch {
    return false;
  }
}

/** How far the clocks of a zone are ahead of UTC at an instant, in milliseconds. */
function offsetAt(time: number, zone?: string): number {
  const name = new Date(time).toLocaleString('en', { timeZone: zone || undefined, timeZoneName: 'longOffset' });
  const [, sign, hours = 0, minutes = 0, seconds = 0] = /GMT([+−-])(\d\d):(\d\d)(?::(\d\d))?/.exec(name) ?? [];
  return (sign === '+' ? 1000 : -1000) * (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds));
}

/** A time that the clocks show twice is the first of the two. One that they skip is read by the offset before. */
function instantAt(wallClock: string, timeZone?: string): Date {
  const wall = Date.parse(`${wallClock}Z`);
  if (isNaN(wall)) return new Date(NaN);
  const offsets = [wall - DAY, wall + DAY].map((time) => offsetAt(time, timeZone));
  return new Date(wall - (offsets.find((offset) => offsetAt(wall - offset, timeZone) === offset) ?? offsets[0]));
}

const withoutIdleSeconds = (text: string) => text.replace(/\.\d+$/, '').replace(/(:\d\d):00$/, '$1');

/** What an input of `type` shows for a value. */
export function showMoment(shape: Shape, value: unknown, type: string, zone = zoneOf(shape)): string {
  const text = value instanceof Date && !isNaN(+value) ? value.toISOString() : toText(value);
  const time =
    type === 'datetime-local' && OFFSET.test(text)
      ? Date.parse(text.toUpperCase().replace(' ', 'T').replace(' ', ''))
      : NaN;
  if (isNaN(time))
    return OFFSET.test(text) || /\.\d{4}/.test(text) ? withoutIdleSeconds(text.replace(OFFSET, '')) : text;
  return withoutIdleSeconds(new Date(time + offsetAt(time, zone)).toISOString().slice(0, -1));
}

/** The value for what an input of `type` holds. An instant is in UTC, and a time keeps the offset of the one before. */
export function readMoment(shape: Shape, text: string, type: string, before: unknown, zone = zoneOf(shape)): unknown {
  if (!/\d:\d\d/.test(text) || OFFSET.test(text)) return text;
  const offset = OFFSET.exec(toText(before))?.[0];
  const isZoned = shape.kind === 'date' || !!zonedInputOf(shape) || (!!offset && shape.kind === 'string');
  const withSeconds = text.replace(/(?<!:)\d\d:\d\d$/, '$&:00');
  if (!isZoned) return checks(shape, /_second$/) ? withSeconds : text;
  if (type === 'time') return withSeconds + (offset ?? offsetText(offsetAt(Date.now(), zone)));
  const instant = instantAt(withSeconds, zone);
  return isNaN(+instant) ? text : shape.kind === 'date' ? instant : instant.toISOString().replace('.000', '');
}

const offsetText = (offset: number) =>
  offset ? (offset < 0 ? '-' : '+') + new Date(Math.abs(offset)).toISOString().slice(11, 16) : 'Z';
