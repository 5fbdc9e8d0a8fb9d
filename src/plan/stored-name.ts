/** The last segment of a URL or a path, or `''` if it has none to show. */
export function nameOfStored(text: string): string {
  if (/^(data|blob):/i.test(text)) return '';
  // In a bare file name, `#` and `?` may be part of the name.
  const path = text.replace(/^(\w+:\/)?\//.test(text) ? /[?#].*/s : /\?.*=.*/s, '');
  const name = path.split(/[/\\]/).findLast(Boolean) ?? '';
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}
