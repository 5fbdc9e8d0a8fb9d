import { toLocale } from '../schema/locale.ts';
import { translate, type MessageKey } from '../schema/messages/catalog.ts';

/** The language of the nearest `lang`, looking out through shadow roots. */
export function localeOf(element: Element): string {
  const { host } = element.getRootNode() as Partial<ShadowRoot>;
  const tag = element.closest('[lang]')?.getAttribute('lang');
  return tag == null && host ? localeOf(host) : (toLocale(tag) ?? 'en');
}

/** One of the kit's messages, in the language around `element`. */
export const say = (element: Element, key: MessageKey, value?: unknown): string =>
  translate(key, localeOf(element), value);
