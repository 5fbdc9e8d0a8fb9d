import 'mortise/elements/textarea';
import { expect, fill, mount, part, press, until } from '../../support/page.js';
import { twinSuite } from '../../support/twin-suite.js';

const pair = (text) => ({
  native: (attributes) => `<textarea ${attributes}>${text}</textarea>`,
  ours: (attributes) => `<mt-textarea ${attributes}>${text}</mt-textarea>`,
});

describe('mt-textarea', () => {
  twinSuite({
    ...pair(''),
    preset: pair('\nfirst\nsecond'),
    edit: (control) => fill(control, 'ab'),
    assign: (control) => (control.value = 'one\r\ntwo'),
  });

  it('grows with its text, shrinks again, and rewraps when it gets narrower', async () => {
    const area = await mount('<mt-textarea rows="2"></mt-textarea>');
    const height = () => part(area, 'input').offsetHeight;
    const start = height();
    area.focus();
    await press('Enter', 'Enter', 'Enter');
    await until(() => height() === start * 2);
    area.value = 'word '.repeat(12);
    await until(() => height() === start);
    area.style.width = '100px';
    await until(() => height() > start * 2);
    expect(part(area, 'input').scrollHeight).to.equal(height());
  });

  it('submits lines of at most cols characters with wrap="hard", and keeps its value whole', async () => {
    const form = await mount('<form><mt-textarea name="a" wrap="hard" cols="8"></mt-textarea></form>');
    const text = 'aaa bbb ccc\n\n0123456789 x';
    form.firstChild.value = text;
    expect(new FormData(form).get('a').replaceAll('\r', '')).to.equal('aaa bbb \nccc\n\n01234567\n89 x');
    expect(form.firstChild.value).to.equal(text);
  });

  it('does not wrap with wrap="off"', async () => {
    const area = await mount(`<mt-textarea wrap="off" style="width: 100px">${'word '.repeat(30)}</mt-textarea>`);
    expect(part(area, 'input').scrollWidth).to.be.above(300);
  });
});
