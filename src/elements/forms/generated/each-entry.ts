import { noChange } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { Entry } from '../../../plan/types.ts';

/** Only a form that is drawn in slices meets an entry twice. */
const drawn = new WeakSet<Entry>();

/** Draws each entry in elements that stay with it, wherever it moves. */
export const eachEntry = (entries: Entry[], draw: (entry: Entry) => unknown): unknown =>
  repeat(
    entries,
    ({ id }) => id,
    (entry) => (drawn.has(entry) ? noChange : (drawn.add(entry), draw(entry))),
  );
