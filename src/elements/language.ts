import { hostOf } from '../controls/dom.ts';
import { toLocale } from '../schema/locale.ts';
import { translate, type MessageKey } from '../schema/messages/catalog.ts';

/** The language of the nearest `lang`, looking out through shadow roots. */
export function localeOf(element: Element): string {
  const holder = element.closest('[lang]');
  const host = !holder && hostOf(element.getRootNode());
  // A field's name can hide a method of its form.
  return host ? localeOf(host) : (toLocale(holder && element.getAttribute.call(holder, 'lang')) ?? 'en');
}

/** One of the kit's messages, in the language around `element`. */
export const say = (element: Element, key: MessageKey, value?: unknown): string =>
  translate(key, localeOf(element), value);
