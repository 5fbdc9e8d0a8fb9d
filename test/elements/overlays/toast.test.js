import { toast } from 'mortise';
import { drag, hasFocus, mountIds, moveTo, shown, story } from '../../support/overlays.js';
import {
  centreOf,
  click,
  expect,
  expectAccessible,
  finishAnimations,
  part,
  press,
  settled,
  textOf,
  tick,
  until,
} from '../../support/page.js';

/** The panels of toasts, wherever they are drawn. */
const panelsIn = (root) =>
  [...root.querySelectorAll('*')].flatMap((element) =>
    element.matches('[part=message]')
      ? [element.parentElement]
      : element.shadowRoot
        ? panelsIn(element.shadowRoot)
        : [],
  );

describe('mt-toast', () => {
  beforeEach(() => moveTo([5, 5]));
  afterEach(async () => {
    for (const element of document.querySelectorAll('mt-toast')) element.remove();
    await settled();
  });

  /** Shows a toast that stays. Its panel is kept, since it moves with the modals. */
  async function raise(message, options) {
    const element = toast(message, { duration: 0, ...options });
    const panel = panelsIn(document).at(-1);
    panel.getBoundingClientRect();
    await finishAnimations();
    return { element, panel, events: story(element, ['mt-close']) };
  }

  it('shows text in a live region without taking focus, then leaves the page', async () => {
    const { field } = await mountIds('<input id="field">');
    field.focus();
    const { element, events } = await raise('<b>Saved</b>');
    const message = part(element, 'message');
    expect([message.role, textOf(message), hasFocus(field)]).to.deep.equal(['status', '<b>Saved</b>', true]);
    await expectAccessible(element);
    element.duration = 50;
    await until(() => !element.isConnected);
    expect([events, hasFocus(field)]).to.deep.equal([['close:timeout'], true]);
    expect(part((await raise('Failed', { variant: 'danger' })).element, 'message').role).to.equal('alert');
  });

  it('stacks, and closes the newest on Escape once nothing else is open', async () => {
    const { popover } = await mountIds(
      '<button id="b">B</button><mt-popover id="popover" for="b" open>Hi</mt-popover>',
    );
    const [older, newer] = [await raise('One'), await raise('Two')];
    const bottom = newer.panel.getBoundingClientRect().bottom;
    await until(() => older.panel.getBoundingClientRect().bottom < newer.panel.getBoundingClientRect().top);
    for (const states of ['false,true,true', 'false,true,false']) {
      await press('Escape');
      expect([popover.open, older.element.open, newer.element.open].join()).to.equal(states);
    }
    await until(() => Math.abs(older.panel.getBoundingClientRect().bottom - bottom) < 1);
  });

  it('pauses on hover and on focus, and gives focus back', async () => {
    const { field } = await mountIds('<input id="field">');
    const { element, panel } = await raise('Saved');
    await moveTo(panel);
    element.duration = 20;
    await tick(200);
    field.focus();
    part(element, 'close').focus();
    await moveTo([5, 5]);
    await tick(200);
    expect(element.open).to.equal(true);
    field.focus();
    await until(() => !element.open);

    part((await raise('Again')).element, 'close').focus();
    await press('Escape');
    expect(hasFocus(field)).to.equal(true);
  });

  it('leaves Escape to the dialog that holds its trigger', async () => {
    const { dialog, note, check } = await mountIds(`<mt-dialog id="dialog" heading="Edit" open>
      <button id="check">Check</button></mt-dialog><mt-toast id="note" for="check" duration="0">Fine</mt-toast>`);
    check.focus();
    await press('Enter', 'Escape');
    expect([dialog.open, note.open]).to.deep.equal([false, true]);
  });

  it('closes on a swipe', async () => {
    const { panel, events } = await raise('Saved');
    const [x, y] = centreOf(panel);
    await drag([x, y], [x + 40, y], [x + 100, y]);
    expect(events).to.deep.equal(['close:swipe']);
  });

  for (const [whose, markup, open] of [
    ["the kit's", '<mt-dialog id="modal" heading="Edit"><input></mt-dialog>', 'show'],
    ["the page's", '<dialog id="modal"><input></dialog>', 'showModal'],
  ]) {
    for (const when of ['before', 'during']) {
      it(`is announced and clickable over ${whose} modal when raised ${when} it, and lets no click through`, async () => {
        const { modal } = await mountIds(markup);
        let presses = 0;
        if (when === 'during') modal[open]();
        const { element, panel } = await raise('Deleted', { action: { label: 'Undo', onPress: () => presses++ } });
        if (when === 'before') modal[open]();
        await until(() => panel.getRootNode().host !== element);
        const action = panel.querySelector('[name=action]').assignedElements()[0];
        const message = panel.querySelector('[part=message]');
        await until(() => textOf(message) === 'Deleted');
        expect(message.role).to.equal('status');
        await click(message);
        await click(action);
        expect([presses, element.open, modal.open]).to.deep.equal([1, false, true]);
      });
    }
  }

  it('stays where it was written, and outlasts the dialog around it', async () => {
    const { dialog, note, save } = await mountIds(`<mt-dialog id="dialog" heading="Edit" open>
      <button id="save" data-close>Save</button><mt-toast id="note" for="save" duration="0">Saved</mt-toast></mt-dialog>`);
    await shown(dialog);
    const panel = part(note, 'panel');
    await click(save);
    await until(() => panel.getRootNode().host.parentNode === document.body);
    note.textContent = 'Sent';
    await settled();
    expect([dialog.open, note.parentNode === dialog, textOf(panel)]).to.deep.equal([false, true, 'Sent']);
    await click(panel.querySelector('[part=close]'));
    expect(note.open).to.equal(false);
  });
});
