import { effect } from '@preact/signals-core';
import { read, type Source } from './source.ts';

export type AriaValue = string | number | boolean | null | undefined;

export const syncAria = (element: Element, attributes: Record<string, Source<AriaValue>>): (() => void) =>
  effect(() => {
    for (const [key, source] of Object.entries(attributes)) {
      const name = /^(role$|tabindex$|aria-)/.test(key) ? key : `aria-${key.toLowerCase()}`;
      const value = read(source);
      if (value === false || value == null) element.removeAttribute(name);
      else element.setAttribute(name, String(value));
    }
  });
