import { words } from './html.ts';

const RESERVED = words(`
  arguments await break case catch class const continue debugger default delete do else enum eval export extends false
  finally for function if implements import in instanceof interface let new null package private protected public
  return static super switch this throw true try typeof var void while with yield`);

/** Whether a template can have a variable of this name. Generated code keeps `mt$…` for itself. */
export const isJsName = (name: string): boolean =>
  /^(?!mt\$)[\p{ID_Start}_$](?:[\p{ID_Continue}$]|\u200c|\u200d)*$/u.test(name) && !RESERVED.has(name);

/** `user-card` gives `UserCard`. The result starts with a capital, as React and Go require. */
export function pascalCase(name: string): string {
  const joined = (name.match(/[\p{L}\p{Nd}]+/gu) ?? []).map((word) => word[0].toUpperCase() + word.slice(1)).join('');
  return /^\p{Lu}/u.test(joined) ? joined : `Template${joined}`;
}

/** A key of a JavaScript object literal. Written plainly, `__proto__` would set the prototype. */
export const objectKey = (name: string): string =>
  name === '__proto__' ? '["__proto__"]' : /^[A-Za-z_]\w*$/.test(name) ? name : JSON.stringify(name);

const REACT_NAMES = `accessKey allowFullScreen autoCapitalize autoComplete autoFocus autoPlay cellPadding cellSpacing
  charSet colSpan contentEditable crossOrigin dateTime encType enterKeyHint fetchPriority formAction formEncType
  formMethod formNoValidate formTarget frameBorder hrefLang inputMode itemProp itemScope itemType maxLength minLength
  noModule noValidate playsInline popoverTarget readOnly referrerPolicy rowSpan spellCheck srcDoc srcLang srcSet
  tabIndex useMap`;

/** React's props for the attributes whose names it changes. */
export const REACT_PROPS: ReadonlyMap<string, string> = new Map([
  ['class', 'className'],
  ['for', 'htmlFor'],
  ...[...words(REACT_NAMES)].map((name) => [name.toLowerCase(), name] as const),
]);
