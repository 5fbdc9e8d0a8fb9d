// A form with no script posts what its controls show, which may be less than what was loaded.
import { isEmpty } from '../scalar.ts';
import { isDay, readMoment, showMoment, zoneOf } from '../temporal.ts';
import { accepts } from '../traits.ts';
import type { Shape } from '../valibot/shape.ts';
import { isContainer, isSameList, pickEntry } from '../values.ts';
import { settlePosted } from './posted.ts';
import { Settled } from './raw.ts';
import type { Settle } from './reader.ts';

const WALL_CLOCK = /^(\d{4}-\d\d-\d\dT)?\d\d:\d\d(:\d\d(\.\d+)?)?$/;

/** All that was entered at and below one name. Browsers post every line break as CRLF. */
const entriesIn = (raw: unknown): unknown[] =>
  isContainer(raw)
    ? Object.values(raw).flatMap(entriesIn)
    : isEmpty(raw)
      ? []
      : [typeof raw === 'string' ? raw.replace(/\r\n?/g, '\n') : raw];

/** `settlePosted`, for a post that may come from native controls. An instant with no offset was typed in `timeZone`. */
export const settleUnscripted =
  (timeZone?: string): Settle =>
  (shape, raw, at, hasRecord) => {
    const { loaded, marks, whole } = at;
    if (marks?.shown && loaded !== undefined && isSameList(entriesIn(raw), entriesIn(marks.shown)))
      return new Settled(loaded);
    const entry = pickEntry(shape, raw);
    const isWallClock = typeof entry === 'string' && WALL_CLOCK.test(entry) && /string|date/.test(shape.kind);
    const zone = isWallClock && (marks?.zone ?? zoneOf(shape) ?? timeZone ?? (!isDay(shape) && 'UTC'));
    return zone && !accepts(whole, entry)
      ? momentFor(shape, entry, loaded, zone)
      : settlePosted(shape, raw, at, hasRecord);
  };

function momentFor(shape: Shape, text: string, loaded: unknown, zone: string): unknown {
  const type = text.includes('T') ? 'datetime-local' : 'time';
  const read = (wallClock: string) => readMoment(shape, wallClock, type, loaded, zone);
  const moment = read(text);
  // A control shows no milliseconds, and a clock shows one hour twice a year.
  const isAsLoaded = loaded != null && String(read(showMoment(shape, loaded, type, zone))) === String(moment);
  return isAsLoaded ? new Settled(loaded) : accepts(shape, moment) ? moment : text;
}
