import { lookUp } from '../schema/messages/catalog.ts';
import { stepWords } from '../schema/messages/step-words.ts';
import { watchLocale } from './language-watch.ts';

/** A word of steps, drafts or `confirmDialog`, in the language around `element`. */
export const stepWord = (element: Element, key: keyof typeof stepWords, value?: number): string =>
  lookUp(key, stepWords[key], watchLocale(element), value);
