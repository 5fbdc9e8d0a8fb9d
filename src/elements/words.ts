import { lookUp } from '../schema/messages/catalog.ts';
import { words } from '../schema/messages/words.ts';
import { localeOf } from './language.ts';

/** One of the kit's own words, in the language around `element`. */
export const word = (element: Element, key: keyof typeof words, value?: unknown): string =>
  lookUp(key, words[key], localeOf(element), value);
