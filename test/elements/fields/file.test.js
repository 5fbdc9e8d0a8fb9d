import 'mortise/elements/file';
import 'mortise/elements/button';
import 'mortise/elements/form';
import * as v from 'valibot';
import { mountForm } from '../../support/forms.js';
import {
  click,
  entriesOf,
  errorOf,
  expect,
  expectAccessible,
  focused,
  mount,
  part,
  record,
  settled,
  textOf,
  until,
} from '../../support/page.js';
import { mountFrame } from '../../support/real-use.js';
import { twinSuite } from '../../support/twin-suite.js';

const png = (name, size = 3) => new File(['x'.repeat(size)], name, { type: 'image/png', lastModified: 1 });

function transferOf(files) {
  const transfer = new DataTransfer();
  for (const file of files) transfer.items.add(file);
  return transfer;
}

/** No test can work the system's picker, so this does what the browser does when it closes. */
async function pick(control, ...files) {
  const input = control.shadowRoot ? part(control, 'input') : control;
  input.files = transferOf(files).files;
  for (const type of ['input', 'change'])
    input.dispatchEvent(new Event(type, { bubbles: true, composed: type === 'input' }));
  await settled();
}

async function drop(control, ...files) {
  const event = new Event('drop', { bubbles: true, cancelable: true });
  part(control, 'control').dispatchEvent(Object.assign(event, { dataTransfer: { types: ['Files'], files } }));
  await settled();
}

const pair = {
  native: (attributes) => `<input type="file" ${attributes}>`,
  ours: (attributes) => `<mt-file ${attributes}></mt-file>`,
};
const namesOf = (control) => [...control.files].map(({ name }) => name);

describe('mt-file', () => {
  twinSuite({
    ...pair,
    preset: pair,
    ignoresEnter: true,
    opensPicker: true,
    edit: (control) => pick(control, png('a.png')),
    assign: (control) => (control.files = transferOf([png('b.png')]).files),
    read: namesOf,
  });

  it("words its own schema's limit as a size", async () => {
    const field = await mount('<mt-file></mt-file>');
    field.schema = v.pipe(v.file(), v.maxSize(2000));
    field.files = [new File(['x'.repeat(2001)], 'notes.txt')];
    expect(field.validationMessage).to.equal('Choose a file of at most 2 kB');
  });

  it('takes dropped files by accept and size, and says why it refused the others', async () => {
    const form = await mount(
      '<form><mt-file name="n" label="Files" multiple accept="image/*,.pdf" max-size="2000"></mt-file></form>',
    );
    const control = form.firstChild;
    await drop(control, png('a.png', 1500), new File([''], 'b.PDF'), new File([''], '<c>.txt'), png('big.png', 2001));
    expect(entriesOf(form)).to.deep.equal([
      ['n', 'a.png'],
      ['n', 'b.PDF'],
    ]);
    expect(errorOf(control).split('\n')).to.deep.equal([
      '<c>.txt was not added. Choose a file of this type: image/*, .pdf',
      'big.png was not added. Choose a file of at most 2 kB',
    ]);
    expect(textOf(part(control, 'size'))).to.equal('1.5 kB');
    await expectAccessible(form);
    await drop(control, png('a.png', 1500), png('d.png'));
    expect([namesOf(control), errorOf(control)]).to.deep.equal([['a.png', 'b.PDF', 'd.png'], '']);
  });

  const REFUSED = 'a.txt was not added. Choose a file of this type: .png';

  it('stops the first submit after a refusal, and says so', async () => {
    const form = await mount('<form><mt-file name="n" accept=".png"></mt-file></form>');
    const [field, submits] = [form.firstChild, record(form, 'submit')];
    form.addEventListener('submit', (event) => event.preventDefault());
    await drop(field, new File([''], 'a.txt'));
    expect(field.checkValidity()).to.equal(false);
    await settled();
    form.requestSubmit();
    await until(() => errorOf(field) === `${REFUSED}\nTo go on anyway, submit again`);
    expect([submits.length, focused()]).to.deep.equal([0, part(field, 'input')]);
    form.requestSubmit();
    expect(submits.length).to.equal(1);
  });

  it('lets a submit pass once a file has been taken, or the form reset', async () => {
    const form = await mount('<form><mt-file name="n" accept=".png"></mt-file></form>');
    for (const mend of [() => drop(form.firstChild, png('b.png')), () => form.reset()]) {
      await drop(form.firstChild, new File([''], 'a.txt'));
      expect(form.matches(':valid')).to.equal(false);
      await mend();
      expect(form.matches(':valid')).to.equal(true);
    }
  });

  for (const [kind, schema] of Object.entries({
    sync: v.object({ n: v.optional(v.file()) }),
    async: v.pipeAsync(
      v.object({ n: v.optional(v.file()) }),
      v.checkAsync(() => settled().then(() => true)),
    ),
  })) {
    it(`stops the first submit of an mt-form with a ${kind} schema`, async () => {
      const { field, submit, outputs, refusals } = await mountForm('<mt-file name="n" accept=".png"></mt-file>', {
        schema,
      });
      await drop(field('n'), new File([''], 'a.txt'));
      await submit();
      await until(() => errorOf(field('n')).endsWith('submit again'));
      expect([outputs, refusals[0].detail.errors]).to.deep.equal([[], { n: [REFUSED] }]);
      await submit();
      await until(() => outputs.length === 1);
    });
  }

  it("shows a picture's thumbnail with no URL, and an icon for what cannot be decoded", async () => {
    const source = new OffscreenCanvas(30, 20);
    Object.assign(source.getContext('2d'), { fillStyle: '#f00' }).fillRect(0, 0, 30, 20);
    const field = await mount('<mt-file label="Files" multiple></mt-file>');
    await drop(field, png('broken.png'), new File([await source.convertToBlob()], 'red.png', { type: 'image/png' }));
    await until(() => part(field, 'thumbnail'));
    const pictures = [...field.shadowRoot.querySelectorAll('li > :first-child')];
    expect(pictures.map(({ localName }) => localName)).to.deep.equal(['svg', 'canvas']);
    expect([...pictures[1].getContext('2d').getImageData(9, 9, 1, 1).data]).to.deep.equal([255, 0, 0, 255]);
    await expectAccessible(field);
  });

  it('keeps its file, and fires nothing, when several are dropped without multiple or the picker is cancelled', async () => {
    const control = await mount('<mt-file></mt-file>');
    await pick(control, png('a.png'));
    const events = record(control, 'input', 'change');
    await drop(control, png('b.png'), png('c.png'));
    expect(errorOf(control)).to.include('b.png was not added. Choose only one file');
    await pick(control);
    expect([namesOf(control), events]).to.deep.equal([['a.png'], []]);
  });

  it('takes the same file again after it was removed', async () => {
    const control = await mount('<mt-file required></mt-file>');
    const changes = record(control, 'change');
    await pick(control, png('a.png'));
    await click(part(control, 'remove'));
    expect([part(control, 'input').files.length, control.validity.valueMissing, focused()]).to.deep.equal([
      0,
      true,
      part(control, 'input'),
    ]);
    await pick(control, png('a.png'));
    expect([namesOf(control), changes.length]).to.deep.equal([['a.png'], 3]);
  });

  it('takes no drop while disabled', async () => {
    const control = await mount('<mt-file disabled></mt-file>');
    await drop(control, png('a.png'));
    expect(namesOf(control)).to.deep.equal([]);
  });

  describe('with stored files', () => {
    const listOf = (field) => [...field.shadowRoot.querySelectorAll('bdi')].map((name) => name.textContent);

    it('lists each by its last segment, with no size', async () => {
      const field = await mount('<mt-file label="Files" multiple></mt-file>');
      field.stored = [
        'https://a.example/x/my%20cv.pdf?v=1/2#top',
        'C:\\docs\\100%.txt',
        'no #1.txt',
        'data:image/png;base64,AA/B',
      ];
      await settled();
      expect(listOf(field)).to.deep.equal(['my cv.pdf', '100%.txt', 'no #1.txt', 'Stored file']);
      expect(part(field, 'size')).not.to.exist;
      await expectAccessible(field);
    });

    it('submits them before new files, and needs no other', async () => {
      const form = await mount('<form><mt-file name="f" stored="/a.png" required multiple></mt-file></form>');
      expect([entriesOf(form), form.checkValidity()]).to.deep.equal([[['f', '/a.png']], true]);
      await pick(form.firstChild, png('b.png'));
      expect(entriesOf(form)).to.deep.equal([
        ['f', '/a.png'],
        ['f', 'b.png'],
      ]);
    });

    it('replaces or removes a lone one, and brings it back on reset', async () => {
      const form = await mount('<form><mt-file name="f" stored="/a.png" required></mt-file></form>');
      const field = form.firstChild;
      await pick(field, png('b.png'));
      expect([field.stored, listOf(field)]).to.deep.equal([[], ['b.png']]);
      form.reset();
      await settled();
      expect([field.stored, field.matches(':state(dirty)')]).to.deep.equal([['/a.png'], false]);
      const events = record(form, 'input', 'change');
      await click(part(field, 'remove'));
      expect(events.map(({ type }) => type)).to.deep.equal(['input', 'change']);
      expect([field.stored, field.validity.valueMissing, field.matches(':state(dirty)')]).to.deep.equal([
        [],
        true,
        true,
      ]);
      expect(new FormData(form).get('f')).to.equal('');
      field.stored = '/c.png';
      expect([field.stored, field.validity.valid]).to.deep.equal([['/c.png'], true]);
    });

    it('neither takes nor removes one while read-only', async () => {
      const field = await mount('<mt-file stored="/a.png" readonly></mt-file>');
      await drop(field, png('b.png'));
      expect([listOf(field), part(field, 'remove').offsetWidth]).to.deep.equal([['a.png'], 0]);
    });
  });

  for (const [accept, name, given, type] of [
    ['*', 'a.pdf', 'application/pdf', 'application/pdf'],
    ['pdf', 'a.txt', 'text/plain', 'text/plain'],
    ['pdf, .png', 'a.txt', 'text/plain', undefined],
    ['text/csv', 'a.CSV', 'application/vnd.ms-excel', 'text/csv'],
    ['text/csv', 'a.xls', 'application/vnd.ms-excel', undefined],
    ['application/zip', 'a.zip', 'application/x-zip-compressed', 'application/zip'],
    ['image/*', 'a.heic', '', 'image/heic'],
  ]) {
    it(`${type ? 'takes' : 'refuses'} ${name} of type "${given}" under accept="${accept}"`, async () => {
      const field = await mount(`<mt-file accept="${accept}"></mt-file>`);
      await pick(field, new File(['x'], name, { type: given }));
      expect(field.files[0]?.type).to.equal(type);
    });
  }

  it('takes a file that another frame made', async () => {
    const field = await mount('<mt-file></mt-file>');
    const { File } = (await mountFrame()).ownerDocument.defaultView;
    await drop(field, new File(['x'], 'a.txt'));
    expect(field.files[0].name).to.equal('a.txt');
  });
});
