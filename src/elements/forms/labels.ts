import { annotationsOf } from '../../schema/valibot/annotations.ts';
import type { Shape } from '../../schema/valibot/shape.ts';

/** `firstName`, `first_name` and `FIRST_NAME` all read "First name". */
export function humanize(key: string): string {
  const words = key.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2').replace(/(?<=\p{L})[_-]+(?=\p{L})|_/gu, ' ');
  // A short word in capitals, such as EUR, is an abbreviation.
  const lowered = words.replace(/\S+/g, (word) =>
    /^\P{Ll}{2,4}$/u.test(word) && !key.includes('_') ? word : word.toLowerCase(),
  );
  return lowered.replace(/^./u, (first) => first.toUpperCase());
}

export const labelOf = (shape: Shape, key: string | number): string =>
  annotationsOf(shape).title ?? (typeof key === 'number' ? String(key + 1) : humanize(key));
