import type { Picks } from '../branch.ts';
import { MAX_DEPTH } from '../limits.ts';
import { formatName, parseName } from '../names.ts';
import { isTimeZone } from '../temporal.ts';
import type { Path } from '../valibot/types.ts';
import { isFields } from '../values.ts';

/** The entry in which a post says what its names and texts cannot. */
export const SHAPE_ENTRY = 'mt-shape';

/** What a form knows about one value that its entries do not show. */
export interface Mark {
  /** For each row of a list, the index that it has in the loaded one; `null` for a new row. */
  rows?: (number | null)[];
  branch?: Picks;
  /** Its text is JSON. */
  json?: true;
  /** It was left out, and not emptied. */
  absent?: true;
  /** With no script: the texts that its control showed for the loaded value, which say less than that. */
  shown?: string[];
  /** With no script: the zone that its instant was shown in, where the server cannot know. */
  zone?: string;
}

export type MarkList = [path: Path, mark: Mark][];

/** The marks at and below one value. */
export interface Marks extends Mark {
  path: Path;
  below: Map<string, Marks>;
}

export class MarkError extends Error {}

export function toMarks(list: MarkList): Marks | undefined {
  const root: Marks = { path: [], below: new Map() };
  for (const [path, mark] of list) {
    let at = root;
    for (const key of path.map(String)) {
      if (!at.below.has(key)) at.below.set(key, { path: [...at.path, key], below: new Map() });
      at = at.below.get(key)!;
    }
    Object.assign(at, mark);
  }
  return list.length ? root : undefined;
}

export function writeMarks(list: MarkList): string {
  const byName = new Map<string, Mark>();
  for (const [path, mark] of list) byName.set(formatName(path), { ...byName.get(formatName(path)), ...mark });
  return JSON.stringify(Object.fromEntries(byName));
}

const isIndex = (value: unknown) => Number.isInteger(value) && Number(value) >= 0;

function isMarkEntry([name, value]: [string, unknown]): boolean {
  if (name === 'json' || name === 'absent') return value === true;
  if (name === 'zone') return typeof value === 'string' && isTimeZone(value);
  if (!Array.isArray(value)) return false;
  if (name === 'shown') return value.every((text) => typeof text === 'string');
  const indexes = name === 'rows' ? value.filter((index) => index !== null) : value;
  return indexes.every(isIndex) && (name === 'branch' || (name === 'rows' && new Set(indexes).size === indexes.length));
}

/** Throws a `MarkError` for anything but what `writeMarks` writes. */
export function readMarks(text: unknown, maxDepth = MAX_DEPTH): MarkList {
  if (text === undefined) return [];
  let byName: unknown;
  try {
    byName = typeof text === 'string' && JSON.parse(text);
  } catch {
    // It is refused below.
  }
  if (!isFields(byName)) throw new MarkError();
  return Object.entries(byName).map(([name, mark]): MarkList[number] => {
    const path = parseName(name);
    if (path.length > maxDepth || !isFields(mark) || !Object.entries(mark).every(isMarkEntry)) throw new MarkError();
    return [path, mark];
  });
}
