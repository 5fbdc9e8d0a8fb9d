// The four switches. They last from one visit to the next; `?lang=de` sets one from a link.
import { at } from './root.js';

const { effect, signal } = Mortise;
const KEY = 'mortise-demo';

export const BRANDS = {
  Indigo: 'light-dark(#3b4fd8, #94a3ff)',
  Pine: 'light-dark(#0b6e4f, #6fdcb5)',
  Walnut: 'light-dark(#8a4513, #f0b27d)',
  Plum: 'light-dark(#9329ae, #e3a0f5)',
};
export const LANGUAGES = 'en ar de es fr it ja ko nl pl pt ru tr zh'.split(' ');

function recall() {
  try {
    return JSON.parse(localStorage.getItem(KEY)) ?? {};
  } catch {
    return {};
  }
}

const saved = recall();
const firstLanguage = [new URLSearchParams(location.search).get('lang'), saved.lang];

export const isDark = signal(saved.isDark ?? matchMedia('(prefers-color-scheme: dark)').matches);
export const brand = signal(Object.hasOwn(BRANDS, saved.brand) ? saved.brand : 'Indigo');
export const lang = signal(firstLanguage.find((tag) => LANGUAGES.includes(tag)) ?? 'en');
export const isRtl = signal(!!saved.isRtl);

const root = document.documentElement;

effect(() => {
  root.style.colorScheme = isDark.value ? 'dark' : 'light';
  root.style.setProperty('--mt-color-primary', BRANDS[brand.value]);
  root.dir = isRtl.value ? 'rtl' : 'ltr';
  root.lang = lang.value;
});

effect(() => {
  const src = at(`/dist/locales/${lang.value}.js`);
  if (lang.value !== 'en' && !document.querySelector(`script[src="${src}"]`))
    document.head.append(Object.assign(document.createElement('script'), { src }));
});

export function remember() {
  try {
    localStorage.setItem(KEY, JSON.stringify({ isDark, brand, lang, isRtl }));
  } catch {
    // Without storage, the switches last until the next page load.
  }
}

/** The site's own text is English. Inside this element, the kit speaks the chosen language. */
class LiveArea extends HTMLElement {
  #stop;

  connectedCallback() {
    this.#stop = lang.subscribe((tag) => (this.lang = tag));
  }

  disconnectedCallback() {
    this.#stop();
  }
}

customElements.define('live-area', LiveArea);
