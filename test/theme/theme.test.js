import * as fc from 'fast-check';
import 'mortise';
import { applyCurvomorphism, enableCurvomorphism, generateCSSVariables, injectThemeCSS } from 'mortise/theme';
import { expect, mount, part, settled, until } from '../support/page.js';

describe('tokens', () => {
  it('are injected once, yield to the page unless customised, and can be changed', async () => {
    await mount('<style>:root { --mt-radius-soft: 1px; --mt-radius-strong: 1px }</style>');
    const read = (name) => getComputedStyle(document.documentElement).getPropertyValue(`--mt-radius-${name}`);
    const before = [...document.adoptedStyleSheets];
    injectThemeCSS({ 'radius.medium': '2px' });
    injectThemeCSS({ 'radius.strong': '3px' });
    expect(() => injectThemeCSS({ 'radius.strong': '4px}' })).to.throw('"radius.strong" must be one CSS value');
    expect(['soft', 'medium', 'strong'].map(read)).to.deep.equal(['1px', '8px', '3px']);
    expect(document.adoptedStyleSheets).to.have.length(before.length + 1);
    document.adoptedStyleSheets = before;
  });

  it('take real values', () => {
    for (const value of [
      `"Fira Sans", 'A;B'`,
      'url("data:image/png;base64,AA")',
      'url(a.png)',
      'calc((1px + 2%) / 3)',
      '[a] 1fr',
    ])
      expect(generateCSSVariables({ a: value })).to.equal(`  --mt-a: ${value};`);
  });

  it('never reach beyond their declaration', () => {
    const pieces = [...`;{}()[]"'\\!\n `, '/*', '*/', 'url(', 'a', 'order:1', '</style>', '!important'];
    const sheet = new CSSStyleSheet();
    let accepted = 0;
    const staysInside = (parts) => {
      let declaration;
      try {
        declaration = generateCSSVariables({ a: parts.join('') });
      } catch (error) {
        return error.message.includes('must be one CSS value');
      }
      accepted++;
      sheet.replaceSync(`p{${declaration}z-index:1}`);
      const { style } = sheet.cssRules[0];
      return (
        sheet.cssRules.length === 1 &&
        [...style].filter((name) => name !== '--mt-a').join() === 'z-index' &&
        !style.getPropertyPriority('--mt-a')
      );
    };
    const examples = [[['url(a");order:1;")']], [['"\n";order:1']], [['url("a"");order:1;")']]];
    fc.assert(fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 7 }), staysInside), {
      seed: 1,
      numRuns: 20_000,
      examples,
    });
    expect(accepted).to.be.above(500);
    expect(() => generateCSSVariables({ 'a:1;b': '1' })).to.throw('token name');
  });

  it('rebrand fills, tints and focus rings from the primary colour alone, on any ancestor', async () => {
    const root = await mount(
      '<div><mt-tag variant="primary">A</mt-tag><mt-avatar></mt-avatar><mt-card variant="primary"></mt-card><mt-input></mt-input></div>',
    );
    const [tag, avatar, card, input] = root.children;
    input.focus();
    const read = () => [
      ...[part(tag, 'base'), part(avatar, 'fallback'), part(card, 'base')].map(
        (box) => getComputedStyle(box).backgroundColor,
      ),
      getComputedStyle(part(input, 'control')).outlineColor,
    ];
    const before = read();
    root.style.setProperty('--mt-color-primary', 'rgb(200, 0, 0)');
    for (const [index, color] of read().entries()) expect(color).not.to.equal(before[index]);
  });

  it('follow the colour scheme', async () => {
    const root = await mount('<div style="color-scheme: dark"><mt-card></mt-card></div>');
    expect(getComputedStyle(root.firstChild).color).to.equal('rgb(236, 238, 242)');
  });
});

describe('curvomorphism', () => {
  /** Clockwise from the top left, 1 for a round corner. */
  const cornersOf = (element) =>
    ['TopLeft', 'TopRight', 'BottomRight', 'BottomLeft']
      .map((corner) => +(getComputedStyle(element)[`border${corner}Radius`] !== '0px'))
      .join('');
  const grid = (cell) =>
    mount(`<div style="display: grid; grid: repeat(3, 60px) / repeat(3, 60px); width: 180px">${cell.repeat(9)}</div>`);
  const FACING = ['0010', '0011', '0001', '0110', '1111', '1001', '0100', '1100', '1000'];

  it('rounds the corners that face the middle of a group, measuring before it writes', async () => {
    const cells = [...(await grid('<i></i>')).children];
    const writtenAtEachRead = [];
    for (const cell of cells) {
      cell.getBoundingClientRect = () => {
        writtenAtEachRead.push(cells.filter(({ style }) => style.length).length);
        return Element.prototype.getBoundingClientRect.call(cell);
      };
    }
    applyCurvomorphism(cells);
    expect(cells.map(cornersOf)).to.deep.equal(FACING);
    expect(writtenAtEachRead).to.deep.equal(Array(9).fill(0));
  });

  it('takes its centre from an option, then a marked ancestor, then the parent', async () => {
    const root = await grid('<i></i>');
    const cell = root.firstChild;
    const shaped = (options) => (applyCurvomorphism(cell, options), cornersOf(cell));
    expect(shaped()).to.equal('0010');
    Object.assign(root.dataset, { centerX: -99, centerY: -99 });
    expect([shaped(), shaped({ centerX: 9999, radius: 'strong' })]).to.deep.equal(['1000', '0100']);
    expect(getComputedStyle(cell).borderTopRightRadius).to.equal('14px');
  });

  it('keeps only curved elements shaped, until it is stopped', async () => {
    const cells = [...(await grid('<i curved></i>')).children];
    cells[4].removeAttribute('curved');
    const stop = enableCurvomorphism(cells);
    await settled();
    expect(cells.map(cornersOf)).to.deep.equal(FACING.with(4, '0000'));
    stop();
    expect(cells.map(cornersOf)).to.deep.equal(Array(9).fill('0000'));
  });

  it('follows the curved attribute and the layout on the kit’s elements', async () => {
    const root = await grid('<mt-card curved></mt-card>');
    const read = () => [...root.children].map((card) => cornersOf(part(card, 'base')));
    expect(read()).to.deep.equal(FACING);
    root.style.width = '900px';
    await until(() => read()[2] === '0010');
    root.firstChild.curved = false;
    await until(() => read()[0] === '1111');
  });

  it('faces the centre of a center-point section', async () => {
    const section = await mount(
      '<mt-section center-point><mt-row><mt-card curved></mt-card></mt-row><mt-spacer size="xxlarge"></mt-spacer></mt-section>',
    );
    expect(cornersOf(section.querySelector('mt-card'))).to.equal('0010');
  });
});
