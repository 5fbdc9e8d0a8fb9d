import 'mortise';
import { expect, mount, part } from '../../support/page.js';

const TAGS = ['input', 'textarea', 'number', 'select', 'combobox', 'date-picker', 'checkbox', 'radio-group', 'field'];
const alignOf = (field) => getComputedStyle(part(field, 'control')).textAlign;

describe("a field's text", () => {
  it('starts at the edge in a centred page, as in a native control', async () => {
    const root = await mount(
      `<div style="text-align: center">${TAGS.map((tag) => `<mt-${tag}></mt-${tag}>`).join('')}</div>`,
    );
    for (const field of root.children) expect(alignOf(field), field.localName).to.equal('start');
  });

  it('follows a rule for the field itself', async () => {
    const field = await mount('<mt-input style="text-align: right"></mt-input>');
    expect(getComputedStyle(field.shadowRoot.querySelector('input')).textAlign).to.equal('right');
  });
});
