/** A language tag that `Intl` takes, if `tag` is one. CMS templates often write `de_DE`. */
export function toLocale(tag: string | null | undefined): string | undefined {
  try {
    return tag ? Intl.getCanonicalLocales(tag.replace('_', '-'))[0] : undefined;
  } catch {
    return undefined;
  }
}
