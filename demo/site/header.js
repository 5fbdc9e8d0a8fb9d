import { brand, BRANDS, isDark, isRtl, lang, LANGUAGES, remember } from './preferences.js';
import { at } from './root.js';

const { classes, html, render, signal } = Mortise;

// The router starts only once the page's scripts have run.
const router = document.querySelector('mt-router');
if (router) router.base = at(router.base || '/');

/** Each section's own path, and then the others that belong to it. */
const SECTIONS = {
  Manual: ['/manual'],
  Elements: ['/elements'],
  Examples: ['/examples', '/checkout', '/order'],
  Shop: ['/shop/'],
  Markup: ['/markup'],
};
const languages = LANGUAGES.map((value) => {
  const name = new Intl.DisplayNames(value, { type: 'language' }).of(value);
  return { value, label: name.replace(/^./, (first) => first.toLocaleUpperCase(value)) };
});

const path = signal(location.pathname);
addEventListener('mt-navigate', () => (path.value = location.pathname), true);

function linkTo([name, paths]) {
  const here = () => paths.some((start) => `${path.value}/`.startsWith(at(start)));
  return html`<a href=${at(paths[0])} class=${classes({ here })}>${name}</a>`;
}

function skip(event) {
  event.preventDefault();
  const heading = document.querySelector('main h1');
  heading.tabIndex = -1;
  heading.focus();
}

const header = html`<header>
  <a class="skip" href="#main" @click=${skip}>Skip to the content</a>
  <a class="brand" href=${at('/')}>
    <svg viewBox="0 0 16 16" aria-hidden="true"><path d="M1 2h4v7h6V2h4v12H1z" /></svg>Mortise
  </a>
  <nav aria-label="Site">${Object.entries(SECTIONS).map(linkTo)}</nav>
  <mt-button id="appearance" type="button" variant="secondary" size="small">
    <mt-icon slot="prefix" icon="settings"></mt-icon>Appearance
  </mt-button>
  <mt-popover for="appearance" placement="bottom-end" @change=${remember}>
    <mt-column gap="large">
      <mt-switch .checked=${isDark}>Dark mode</mt-switch>
      <mt-radio-group
        label="Brand colour"
        .options=${Object.keys(BRANDS).map((value) => ({ value }))}
        .value=${brand}
      ></mt-radio-group>
      <mt-select
        label="Language"
        hint="Of the kit's messages and numbers"
        .options=${languages}
        .value=${lang}
      ></mt-select>
      <mt-switch .checked=${isRtl}>Right to left</mt-switch>
    </mt-column>
  </mt-popover>
</header>`;

render(header, document.querySelector('site-header'));
