import type { Issue, Path } from './valibot/types.ts';
import { childValue, isList } from './values.ts';

/** The way from `root` along `path`, as an issue of Valibot's tells it. */
export function issuePathTo(root: unknown, path: Path): NonNullable<Issue['path']>[number][] {
  let value = root;
  return path.map((key) => {
    const input = value;
    const isRow = typeof key === 'number' || (isList(input) && !isNaN(+key));
    value = childValue(input, key);
    return { type: isRow ? 'array' : 'object', origin: 'value', input, key: isRow ? +key : key, value };
  }) as NonNullable<Issue['path']>;
}
