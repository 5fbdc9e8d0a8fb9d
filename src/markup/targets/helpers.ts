// What generated JavaScript calls. Each function is copied into it as source, so none may use anything outside itself.
// php-helpers.ts and go-helpers.ts say the same in their languages.

/* eslint-disable @typescript-eslint/no-base-to-string -- An object says how it is written. */

const text = (value: unknown): string => (value == null || typeof value === 'function' ? '' : String(value));

/** Rendering spends most of its time here. So it does the work of `text` too, and looks for no marks in a number. */
export const html = (data: unknown): string => {
  if (typeof data === 'number') return '' + data;
  const value = typeof data === 'string' ? data : data == null || typeof data === 'function' ? '' : String(data);
  if (!/[\x22&<>]/.test(value)) return value;
  let escaped = '';
  let from = 0;
  for (let index = 0; index < value.length; index++) {
    const code = value.charCodeAt(index);
    if (code > 62 || (code !== 34 && code !== 38 && code !== 60 && code !== 62)) continue;
    const entity = code === 34 ? '&quot;' : code === 38 ? '&amp;' : code === 60 ? '&lt;' : '&gt;';
    escaped += from < index ? value.substring(from, index) + entity : entity;
    from = index + 1;
  }
  return escaped + value.substring(from);
};

const url = (value: string): string =>
  /^[\0- ]*(javascript:|vbscript:|data:(?!image\/(?!svg)|audio\/|video\/|font\/))/i.test(value.replace(/[\t\n\r]/g, ''))
    ? 'about:invalid'
    : value;

const json = (value: unknown): string =>
  (JSON.stringify(value) ?? 'null').replace(
    /[<>&\u2028\u2029]/g,
    (mark) => '\\u' + mark.charCodeAt(0).toString(16).padStart(4, '0'),
  );

const quoted = (value: string): string =>
  value.replace(/[^\w \x80-\u2027\u202a-\uffff]/g, (mark) => '\\u' + mark.charCodeAt(0).toString(16).padStart(4, '0'));

const css = (value: string): string =>
  /^(rgba?|hsla?|oklch|calc|var)\([\w .,%/+-]*\)$/.test(value)
    ? value
    : value.replace(/[^\w #.,%+\x80-\uffff-]/g, (mark) => '\\' + mark.charCodeAt(0).toString(16) + ' ');

const truthy = (value: unknown): boolean => (Array.isArray(value) ? value.length > 0 : !!value);

const list = (value: unknown): unknown[] =>
  Array.isArray(value)
    ? (value as unknown[])
    : value && typeof value === 'object' && Symbol.iterator in value
      ? [...(value as Iterable<unknown>)]
      : [];

/** HTML drops a line break that starts a `<pre>` or a `<textarea>`, so one more goes before it. */
const lead = (content: string): string => (/^[\r\n]/.test(content) ? '\n' + content : content);

/**
 * Props by which React and Vue set an attribute. No element has a property in capitals, and HTML does not mind them.
 * A server writes attributes anyway.
 */
const attribute = (name: string, value: unknown, isAlsoProperty?: boolean): object =>
  typeof document === 'undefined'
    ? { [name]: value }
    : {
        ...(isAlsoProperty && { [name]: value }),
        [name.toUpperCase()]: value === true ? '' : value === false ? null : value,
      };

/** React takes a style as an object. */
const styleObject = (value: string): object =>
  Object.fromEntries(
    [...value.matchAll(/\/\*[^]*?\*\/|([\w-]+)\s*:((?:\x22[^\x22]*\x22|\x27[^\x27]*\x27|\([^)]*\)|[^;])*)/g)]
      .filter(([, name]) => name)
      .map(([, name, rest]) => [
        name.startsWith('--') ? name : name.toLowerCase().replace(/-./g, (pair) => pair[1].toUpperCase()),
        rest.trim(),
      ]),
  );

export const JS_HELPERS = { text, html, url, json, quoted, css, truthy, list, lead, attribute, styleObject };

/** The helpers that every language has. */
export type Helper = Exclude<keyof typeof JS_HELPERS, 'attribute' | 'styleObject'>;

// The rest are for a template's own text, at compile time.

export const escapeText = (value: string): string => html(value).replaceAll('&quot;', '"');

/** Astro's scanner looks for tags and braces even inside an expression's strings. */
export const astroString = (value: string): string =>
  JSON.stringify(value).replace(/[<>{}`']/g, (mark) => `\\x${mark.charCodeAt(0).toString(16)}`);

/** An attribute's value. In quotes, Astro would read a backslash as an escape, and decode a reference twice. */
export const astroValue = (value: string): string =>
  /\\|&#?\w+;/.test(value) ? `{${astroString(value)}}` : `"${html(value)}"`;

/** In Vue and Astro, braces would start an expression. */
export const escapeBraces = (value: string): string => value.replace(/[{}]/g, (brace) => `&#${brace.charCodeAt(0)};`);
