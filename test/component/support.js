import { createId, defineComponent } from 'mortise/component';
import { mount } from '../support/page.js';

/** Defines a component under a fresh tag, from its setup or its options. */
export const tagOf = (options) =>
  defineComponent({ tag: createId('x-test'), ...(typeof options === 'function' ? { setup: options } : options) });

/** Defines a component and puts one on the page. */
export function show(options, attributes = '', children = '') {
  const tag = tagOf(options);
  return mount(`<${tag} ${attributes}>${children}</${tag}>`);
}

export const inside = (element, selector) => element.shadowRoot.querySelector(selector);
