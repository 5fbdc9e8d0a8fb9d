import { defaultTokens, propertyOf, type TokenName } from './tokens.ts';

/** Values by token name. Names of your own are welcome beside the kit's. */
export type Tokens = Partial<Record<TokenName | (string & {}), string | number>>;

/** Whether a parser would read all of `value`, and no more, as one declaration's value. */
function isSelfContained(value: string): boolean {
  // `<` could end a style element, and an escape or a comment could hide anything else.
  if (/[{}<\\]|\/\*/.test(value)) return false;
  const bare = value.replace(/"[^"]*"|'[^']*'/g, '""');
  // In an unquoted `url()`, quotes and brackets do not pair up.
  if (/url\((?! ?"" ?\))[^)]*["([\]]/i.test(bare)) return false;
  const closers: string[] = [];
  for (const mark of bare.replaceAll('""', '')) {
    if ('(['.includes(mark)) closers.push(mark === '(' ? ')' : ']');
    else if (`;!"'`.includes(mark) || (')]'.includes(mark) && closers.pop() !== mark)) return false;
  }
  return !closers.length;
}

function declare(name: string, given: string | number): string {
  const value = String(given).replace(/[ \t\n\r\f]+/g, ' ');
  if (!/^[\w.-]+$/.test(name))
    throw new TypeError(`The token name "${name}" may hold only letters, digits, dots, hyphens and underscores.`);
  if (!isSelfContained(value)) {
    throw new TypeError(
      `The token "${name}" must be one CSS value. Close its quotes and brackets, and leave out ; ! { } < \\ and comments.`,
    );
  }
  return `  ${propertyOf(name)}: ${value};`;
}

/** Tokens as CSS declarations, one a line. Throws on a name or value that would reach beyond its own. */
export const generateCSSVariables = (tokens: Tokens): string =>
  Object.entries(tokens)
    .flatMap(([name, value]) => (value == null ? [] : declare(name, value)))
    .join('\n');

/** The value of a token among `customTokens`, else its default. It does not read the page. */
export function getTokenValue(name: keyof Tokens, customTokens: Tokens = {}): string | undefined {
  const valueIn = (tokens: Tokens) => (Object.hasOwn(tokens, name) ? tokens[name]?.toString() : undefined);
  return valueIn(customTokens) ?? valueIn(defaultTokens);
}

/** A stylesheet that sets every token on `:root`. */
export function generateThemeCSS(customTokens: Tokens = {}): string {
  const names = Object.keys({ ...defaultTokens, ...customTokens });
  const tokens = Object.fromEntries(names.map((name) => [name, getTokenValue(name, customTokens)]));
  return `:root {\n${generateCSSVariables(tokens)}\n}\n`;
}

let sheet: CSSStyleSheet | undefined;

/** Sets every token on the page, in place of an earlier call's. Safe under a strict CSP. */
export function injectThemeCSS(customTokens: Tokens = {}): void {
  // An adopted sheet comes last, so its defaults must weigh nothing to yield to the page's own rules.
  const text = `:where(:root){${generateCSSVariables(defaultTokens)}}:root{${generateCSSVariables(customTokens)}}`;
  (sheet ??= new CSSStyleSheet()).replaceSync(text);
  if (!document.adoptedStyleSheets.includes(sheet)) document.adoptedStyleSheets.push(sheet);
}
