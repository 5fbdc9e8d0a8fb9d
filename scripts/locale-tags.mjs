import { readFileSync } from 'node:fs';

/** The language tags that a locale's module registers its messages under. */
export const tagsOf = (file) =>
  Array.from(readFileSync(file, 'utf8').matchAll(/registerMessages\(['"]([\w-]+)/g), ([, tag]) => tag);
