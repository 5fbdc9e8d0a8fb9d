import { checkMemory, resetMemoryCheck } from './memory.ts';
import { fail, Source, type Place } from './source.ts';

export const MAX_SOURCE_SIZE = 10_000_000;
export const TOO_LARGE = 'The source is over the limit of 10 MB.';
const MAX_DEPTH = 256;
const MAX_NODES = 1_000_000;
const MAX_CHARACTERS = 50_000_000;

export function openSource(text: string, fileName?: string): Source {
  const source = new Source(text, fileName);
  if (text.length > MAX_SOURCE_SIZE) fail(TOO_LARGE, source.at(0));
  resetMemoryCheck();
  return source;
}

export function checkDepth(depth: number, place: Place | undefined): void {
  checkMemory(place);
  if (depth > MAX_DEPTH) fail(`The nesting is over the limit of ${MAX_DEPTH} levels.`, place);
}

/** Counts what components, includes and slots expand to, since a short source can multiply. */
export class Budget {
  nodes = 0;
  characters = 0;

  spend(place: Place | undefined, characters = 0, nodes = 1): void {
    checkMemory(place);
    if ((this.nodes += nodes) > MAX_NODES) fail('The template expands past the limit of 1,000,000 nodes.', place);
    if ((this.characters += characters) > MAX_CHARACTERS) fail('The template expands past the limit of 50 MB.', place);
  }
}
