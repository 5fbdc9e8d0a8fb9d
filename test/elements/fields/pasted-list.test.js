import 'mortise/elements/combobox';
import { expect, mount, part, record } from '../../support/page.js';
import { paste } from '../../support/paste.js';

const OPTIONS = '<option value="no">Norway</option><option value="kr">Korea, Republic of</option><option>Peru</option>';

describe('a list that is pasted into mt-combobox', () => {
  for (const [attributes, text, values, rest] of [
    ['multiple allow-custom', 'a, b;c\nd\te,, a', ['a', 'b', 'c', 'd', 'e'], ''],
    ['multiple', 'norway\nKorea, Republic of\n', ['no', 'kr'], ''],
    ['multiple', 'Peru, Atlantis, NO, Mu', ['Peru', 'no'], 'Atlantis, Mu'],
    ['multiple allow-custom', 'Korea, Republic of', [], 'Korea, Republic of'],
    ['allow-custom', 'a, b', [], 'a, b'],
  ]) {
    it(`with ${attributes}, makes ${values.length} chips of ${JSON.stringify(text)}`, async () => {
      const field = await mount(`<mt-combobox ${attributes}>${OPTIONS}</mt-combobox>`);
      const changes = record(field, 'change');
      await paste(field, text);
      expect([field.values, part(field, 'input').value, changes.length]).to.deep.equal([
        values,
        rest,
        values.length ? 1 : 0,
      ]);
    });
  }
});
