/**
 * The `pattern` attribute for a regular expression, if one means the same. The attribute is always
 * anchored, minds case, and is read with the `v` flag.
 */
export function toPattern({ source, flags }: RegExp): string | undefined {
  if (!/^[uv]?$/.test(flags) || !isAnchored(source)) return undefined;
  // Without a Unicode flag these count an emoji as two characters, or mean other things.
  const skeleton = source.replace(/\\[^SWDpPu]/g, '_');
  if (!flags && /\[\^|\\|[\ud800-\udfff]|\./.test(skeleton.replace(/\[[^^\]\\\ud800-\udfff]*\]/g, '_')))
    return undefined;
  if (flags !== 'v' && (/&&|--/.test(skeleton) || !compiles(source, 'u'))) return undefined;
  return compiles(source, 'v') ? source : undefined;
}

function isAnchored(source: string): boolean {
  let outline = source.replace(/\\.|\[(\\.|[^\]])*\]/gs, '_');
  for (let previous; previous !== outline;) [previous, outline] = [outline, outline.replace(/\([^()]*\)/g, '_')];
  return outline.split('|').every((alternative) => alternative.startsWith('^') && alternative.endsWith('$'));
}

function compiles(source: string, flags: string): boolean {
  try {
    new RegExp(source, flags);
    return true;
  } catch {
    return false;
  }
}
