// A value in braces is code in whichever language the target speaks. These find one that can only be JavaScript.
import { readExpression, type Script } from '../core/javascript.ts';
import { fail, MarkupError, type Place } from '../core/source.ts';

function asJavaScript(code: string): Script | undefined {
  try {
    return readExpression(code, undefined);
  } catch (error) {
    if (!(error instanceof MarkupError)) throw error;
  }
}

function refuse(language: string, sign: string, place?: Place): never {
  fail(`This is JavaScript, and not ${language}: ${sign}. Only a plain dotted path serves all.`, place);
}

/** `isConstant` tells whether the template's own PHP may have defined a name. */
export function checkPhp(code: string, place: Place | undefined, isConstant: (name: string) => boolean): void {
  const bare = asJavaScript(code)?.free.find(
    ({ name, end }) => /^[\p{Ll}\p{Lo}]/u.test(name) && !/^\s*\(/.test(code.slice(end)) && !isConstant(name),
  );
  if (bare) refuse('PHP', `"${bare.name}" has no $`, place);
}

export function checkGo(code: string, place: Place | undefined): void {
  const tokens = code.matchAll(/"(?:\\.|[^"\\])*"|`[^`]*`|'(?:\\[^']+|\\'|[^\\])'|\/\*.*?\*\/|(['?$]|[=!]==|=>)/gsu);
  for (const [, sign] of tokens)
    if (sign) refuse('Go', sign === "'" ? 'text is in single quotes' : `it has "${sign}"`, place);
}
