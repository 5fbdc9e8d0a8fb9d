// What HTML says about tags and attributes.
export const words = (list: string): ReadonlySet<string> => new Set(list.trim().split(/\s+/));

export const VOID_TAGS = words('area base br col embed hr img input link meta param source track wbr');

/** Their content is not markup, and has no character references. */
export const RAW_TEXT_TAGS = words('script style xmp iframe noembed noframes');

const BOOLEAN_ATTRIBUTES = words(`
  allowfullscreen async autofocus autoplay checked controls default defer disabled formnovalidate hidden inert ismap
  itemscope loop multiple muted nomodule novalidate open playsinline readonly required reversed selected`);
const KIT_BOOLEAN_ATTRIBUTES = words(`
  alert allow-custom center-point clearable curved enhance exact index indeterminate keep-edits keep-mask keep-values
  loading native no-focus no-preload no-scroll percent persistent pressed range removable replace revealable selectable
  show-count show-issues span-disabled vertical view view-transitions wrap`);
/** These hold a word, as on their native twins. */
const WORD_ATTRIBUTES = words('mt-avatar[loading] mt-coverart[loading] mt-image[loading] mt-textarea[wrap]');

export function isBooleanAttribute(tag: string, attribute: string): boolean {
  const name = attribute.toLowerCase();
  const isKitSwitch = tag.startsWith('mt-') && KIT_BOOLEAN_ATTRIBUTES.has(name);
  return BOOLEAN_ATTRIBUTES.has(name) || (isKitSwitch && !WORD_ATTRIBUTES.has(`${tag}[${name}]`));
}

const URL_ATTRIBUTES = words('action background cite codebase data formaction href manifest poster src xlink:href');

/**
 * Whether data could choose this attribute's URL scheme, given the fixed text that the value starts with.
 * An SVG animation can write its `from` or `to` into a link.
 */
export function hasOpenScheme(tag: string, attribute: string, start: string): boolean {
  const name = attribute.toLowerCase();
  const isUrl = URL_ATTRIBUTES.has(name) || (/^(set|animate)$/i.test(tag) && /^(from|to|values)$/.test(name));
  return isUrl && !/^([^:/?#]*[/?#]|(https?|mailto|tel):)/i.test(start);
}
