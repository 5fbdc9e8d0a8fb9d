import { css as litCss, html as litHtml, svg as litSvg, type CSSResult, type TemplateResult } from 'lit';
import { read } from '../lifecycle.ts';
import { isSignal } from '../signal-property.ts';
import { listenerFor } from './listeners.ts';
import { attach, follow } from './parts.ts';
import { bindRef } from './refs.ts';
import { isTwoWay, tieProperty } from './two-way.ts';

export type HTMLResult = TemplateResult;

/** Turns an author's value into one for Lit. */
type Binder = (value: unknown) => unknown;

/** In text or an attribute, a signal or a function is followed, wherever in a list it stands. */
export const asContent: Binder = (value) =>
  isSignal(value) || typeof value === 'function'
    ? follow(() => asContent(read(value)))
    : Array.isArray(value)
      ? value.map(asContent)
      : value;

/** A property may hold a function or a list, so only a signal is followed. */
const asProperty: Binder = (value) => (isSignal(value) ? follow(() => value.value) : value);

function binderFor(name: string, isWhole: boolean): Binder {
  if (name === 'ref') return bindRef;
  if (name[0] === '@') {
    const listen = listenerFor(name.slice(1));
    return (value) => (isSignal(value) ? follow(() => listen(value.value)) : listen(value));
  }
  const property = name.slice(1);
  if (!isWhole || !isTwoWay(property)) return asProperty;
  return (value) => (isSignal(value) ? attach(value, (control) => tieProperty(control, property, value)) : value);
}

/** The start of a binding that this module treats in its own way, at the end of a template's string. */
const BINDING = /(?<=\s)(ref|[.@][^\s"'>=/]+)\s*=\s*(["']?)$/;

const bindersOf = (strings: TemplateStringsArray): Binder[] =>
  strings.slice(1).map((after, index) => {
    const [, name, quote] = BINDING.exec(strings[index]) ?? [];
    if (!name || !isInTag(strings, index)) return asContent;
    return binderFor(name, quote ? after[0] === quote : /^(\s|\/?>)/.test(after));
  });

/** Whether the value at `index` starts an attribute's value, rather than standing in text that looks like one. */
function isInTag(source: TemplateStringsArray, index: number): boolean {
  const markup = source.slice(0, index + 1).join('');
  const outside = markup.replace(/<!--.*?-->|<[a-z](?:"[^"]*"|'[^']*'|[^"'>])*>/gis, '');
  return /<[a-z](?:"[^"]*"|'[^']*'|[^"'>])*["']?$/i.test(outside);
}

const binders = new WeakMap<TemplateStringsArray, Binder[]>();

function toLit(strings: TemplateStringsArray, values: unknown[]): unknown[] {
  const known = binders.get(strings) ?? binders.set(strings, bindersOf(strings)).get(strings)!;
  return values.map((value, index) => known[index](value));
}

/** Lit's `html`, with signals in any position, modifiers on events, and `ref=${…}`. */
export const html = (strings: TemplateStringsArray, ...values: unknown[]): HTMLResult =>
  litHtml(strings, ...toLit(strings, values));

/** The same for a fragment inside `<svg>`. */
export const svg = (strings: TemplateStringsArray, ...values: unknown[]): HTMLResult =>
  litSvg(strings, ...toLit(strings, values));

/** Lit's `css`, whose text is also its `content`. */
export function css(...template: Parameters<typeof litCss>): CSSResult & { content: string } {
  const result = litCss(...template);
  return Object.assign(result, { content: result.cssText });
}
