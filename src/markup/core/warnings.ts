// What compiles, but is left out or printed as it stands where the author hardly meant that.
import { MarkupError, type Place } from './source.ts';

export type OnWarning = (warning: MarkupError) => void;

/** A file with more has one cause for them, and each costs an excerpt. */
const MOST = 100;

let hearing: { onWarning: OnWarning; told: Set<string> } | undefined;

/** Runs `work`, which is synchronous, and passes on each of its warnings once. */
export function withWarnings<T>(onWarning: OnWarning | undefined, work: () => T): T {
  const outer = hearing;
  hearing = onWarning && { onWarning, told: new Set() };
  try {
    return work();
  } finally {
    hearing = outer;
  }
}

export function warn(reason: string, place: Place | undefined): void {
  if (!hearing || hearing.told.size >= MOST) return;
  const key = `${place?.source.fileName}:${place?.offset}:${reason}`;
  if (hearing.told.has(key)) return;
  hearing.told.add(key);
  hearing.onWarning(new MarkupError(reason, place));
}
