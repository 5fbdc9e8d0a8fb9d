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
});
