// Which of a form's several `mt-fields` draws what.
import { formatName, parseName } from '../schema/names.ts';

/** The names that the parts of a form have claimed, as one of them sees it. */
export interface Claims {
  /** Its own, in order. Without any list, it draws the rest. */
  own?: ReadonlySet<string>;
  others: ReadonlySet<string>;
  /** The objects around its own names, and those around anyone's. */
  aroundOwn: ReadonlySet<string>;
  aroundAny: ReadonlySet<string>;
}

function namesAround(names: string[]): Set<string> {
  const paths = names.map((name) => parseName(name));
  return new Set(paths.flatMap((path) => path.map((_, end) => formatName(path.slice(0, end)))));
}

/** The claims of part `index`, given each part's list. A name goes to the first that lists it, and the rest to the first with no list. */
export function claimsOf(lists: (string[] | undefined)[], index: number): Claims {
  const earlier = new Set(lists.slice(0, index).flat());
  const own = lists[index]?.filter((name) => !earlier.has(name)) ?? (earlier.has(undefined) ? [] : undefined);
  const all = lists.flatMap((list) => list ?? []);
  return {
    own: own && new Set(own),
    others: new Set(all),
    aroundOwn: namesAround(own ?? []),
    aroundAny: namesAround(all),
  };
}
