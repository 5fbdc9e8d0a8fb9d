export interface Limits {
  /** The most entries, and the most list items, in one submission. Default 100,000. */
  maxEntries?: number;
  /** The deepest nesting of a name. Default 64. */
  maxDepth?: number;
}

export const MAX_ENTRIES = 100_000;
export const MAX_DEPTH = 64;

/** Input that is refused for its size, before any work is spent on it. */
export class LimitError extends RangeError {
  override name = 'LimitError';

  constructor(what: string, limit: number) {
    super(`${what} is over the limit of ${limit.toLocaleString('en')}`);
  }
}

/** A limit that the gaps among a list's indexes have passed. */
export class GapError extends LimitError {}
