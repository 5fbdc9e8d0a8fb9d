/** Each field asks several times as it is drawn, and `Intl` is slow to answer. */
let last: [tag?: string, locale?: string] = [];

/** A language tag that `Intl` takes, if `tag` is one. CMS templates often write `de_DE`. */
export function toLocale(tag: string | null | undefined): string | undefined {
  try {
    if (tag && tag !== last[0]) last = [tag, Intl.getCanonicalLocales(tag.replace('_', '-'))[0]];
    return tag ? last[1] : undefined;
  } catch {
    return undefined;
  }
}
