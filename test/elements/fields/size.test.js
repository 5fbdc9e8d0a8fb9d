import 'mortise';
import { expect, mount, part } from '../../support/page.js';

const BOXES = ['button', 'input', 'number', 'select', 'combobox'];
const OTHERS = ['textarea', 'slider', 'checkbox', 'switch', 'radio', 'radio-group', 'checkbox-group', 'file', 'field'];
const draw = (tags, size) => tags.map((tag) => `<mt-${tag} size="${size}"></mt-${tag}>`).join('');
const heightOf = (element) => Math.round(element.getBoundingClientRect().height * 2) / 2;
const fontOf = (field) => getComputedStyle(part(field, 'control')).fontSize;

describe('size', () => {
  for (const [size, style, height, font] of [
    ['small', '', 31.5, '14px'],
    ['medium', '', 40, '16px'],
    ['large', '', 45, '18px'],
    ['medium', '--mt-control-height: 2em', 32, '16px'],
    ['small', '--mt-control-height: 50px', 45, '14px'],
    ['20', '', 40, '16px'],
  ]) {
    it(`${size} puts fields in line with a button ${style}`, async () => {
      const root = await mount(
        `<div style="${style}"><p>${draw(BOXES, size)}</p><p>${draw(OTHERS, size)}</p><mt-field size="${size}"><input></mt-field></div>`,
      );
      const [boxes, others] = [...root.children].map(({ children }) => [...children]);
      const heights = [...boxes.map((box) => part(box, 'control')), root.querySelector('input')].map(heightOf);
      expect(heights).to.deep.equal(heights.map(() => height));
      for (const field of [...boxes, ...others]) expect(fontOf(field), field.localName).to.equal(font);
    });
  }

  it("reaches a group's children", async () => {
    const group = await mount('<mt-radio-group size="large"><mt-radio value="a">A</mt-radio></mt-radio-group>');
    expect(fontOf(group.firstChild)).to.equal('18px');
  });
});
