import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { colors, defaultTokens, generateCSSVariables, generateThemeCSS, getTokenValue, ICON_SVGS } from 'mortise/theme';
import { rollup } from 'rollup';

function luminance(hex) {
  const full = hex.length === 3 ? hex.replace(/./g, '$&$&') : hex;
  const [red, green, blue] = full.match(/../g).map((pair) => {
    const share = parseInt(pair, 16) / 255;
    return share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4;
  });
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

function contrast(names, scheme) {
  const shades = names.map((name) => luminance(colors[`color.${name}`].match(/(?<=#)\w+/g)[scheme]) + 0.05);
  return Math.max(...shades) / Math.min(...shades);
}

const FILLS = ['primary', 'accent', 'secondary', 'success', 'danger'];
const across = (inks, grounds, least) => inks.flatMap((ink) => grounds.map((ground) => [ink, ground, least]));

describe('the theme', () => {
  it('meets WCAG AA for each default pair, in light and in dark', () => {
    const pairs = [
      ...across([...FILLS, 'text', 'text-dim', 'text-dimmer'], ['background', 'surface'], 4.5),
      ...across(['text', 'text-dim'], ['surface-hover', 'surface-active'], 4.5),
      ...across(['border'], ['background', 'surface'], 3),
      ...across(FILLS, ['surface-active'], 3),
      ...FILLS.map((fill) => [`on-${fill}`, fill, 4.5]),
    ];
    const failing = [0, 1].flatMap((scheme) =>
      pairs.filter(([ink, ground, least]) => !(contrast([ink, ground], scheme) >= least)),
    );
    assert.deepEqual(failing, []);
  });

  it('writes tokens as CSS, and ships the defaults as a stylesheet', () => {
    assert.equal(
      generateCSSVariables({ 'color.primary': '#123', 'a.b': 0 }),
      '  --mt-color-primary: #123;\n  --mt-a-b: 0;',
    );
    assert.match(generateThemeCSS({ 'color.primary': 'red' }), /^:root \{[^}]*--mt-color-primary: red;[^}]*\}\n$/);
    const shipped = readFileSync(new URL(import.meta.resolve('mortise/theme.css')), 'utf8');
    assert.equal(shipped.match(/--mt-/g).length, Object.keys(defaultTokens).length);
  });

  it('looks a token up', () => {
    const found = [
      getTokenValue('radius.soft'),
      getTokenValue('radius.soft', { 'radius.soft': '1px' }),
      getTokenValue('constructor'),
    ];
    assert.deepEqual(found, ['4px', '1px', undefined]);
  });

  it('has the promised icons', () => {
    const names =
      'back bell bookmark calendar camera check chevron-down clock close copy down download edit file folder forward globe heart home image link lock mail menu minus next pause phone pin play plus previous refresh search settings share skip spinner star stop trash up upload user users';
    for (const name of names.split(' '))
      assert.match(ICON_SVGS[name], /^<svg .*currentColor.*<path d="M[^"N]+"\/><\/svg>$/, name);
    assert.ok(Object.keys(ICON_SVGS).length >= 50);
  });

  it('bundles only the icons that an element draws', async () => {
    const bundle = await rollup({
      input: new URL(import.meta.resolve('mortise/elements/avatar')).pathname,
      plugins: [nodeResolve()],
    });
    const [{ code }] = (await bundle.generate({})).output;
    const bundled = Object.keys(ICON_SVGS).filter((name) =>
      code.includes(`'${/ d="(.*?)"/.exec(ICON_SVGS[name])[1]}'`),
    );
    assert.deepEqual(bundled, ['user']);
  });
});
