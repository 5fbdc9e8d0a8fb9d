import { confirmDialog } from 'mortise/elements/dialog';
import 'mortise/elements/leave-guard';
import 'mortise/elements/router';
import {
  click,
  expect,
  expectAccessible,
  fill,
  finishAnimations,
  mount,
  part,
  press,
  until,
} from '../../support/page.js';
import { mountRouter, route } from '../routing/support.js';

async function opened() {
  await until(() => document.querySelector('mt-dialog[open]'));
  await finishAnimations();
  return document.querySelector('mt-dialog');
}

describe('confirmDialog', () => {
  it('shows its message as text, confirms on Enter, and gives focus back', async () => {
    const opener = await mount('<button>Open</button>');
    opener.focus();
    const answer = confirmDialog('Send <b>it</b>?');
    const dialog = await opened();
    expect(dialog.textContent).to.equal('Send <b>it</b>?CancelOK');
    await expectAccessible(dialog);
    await press('Enter');
    expect([await answer, dialog.isConnected, document.activeElement]).to.eql([true, false, opener]);
  });

  it('takes its words, and starts on the safe button of a dangerous question', async () => {
    const options = { heading: 'Delete', confirmLabel: 'Delete it', cancelLabel: 'Keep it', variant: 'danger' };
    const answer = confirmDialog('Sure?', options);
    const dialog = await opened();
    expect([dialog.heading, dialog.lastChild.textContent, dialog.lastChild.variant]).to.eql([
      'Delete',
      'Delete it',
      'danger',
    ]);
    expect(document.activeElement.textContent).to.equal('Keep it');
    await press('Enter');
    expect(await answer).to.equal(false);
  });

  it('is false however else it closes', async () => {
    for (const close of [
      () => press('Escape'),
      (dialog) => click(part(dialog, 'close')),
      (dialog) => dialog.remove(),
    ]) {
      const answer = confirmDialog('Sure?');
      await close(await opened());
      expect(await answer).to.equal(false);
    }
  });

  it('asks for a leave guard', async () => {
    const form = '<mt-form><mt-leave-guard></mt-leave-guard><form><input name="q"></form></mt-form>';
    const { $, router } = await mountRouter(
      `<a href="/away">Away</a>${route('/', form)}${route('/away', 'Away')}`,
      'history="memory"',
    );
    $('mt-leave-guard').confirm = confirmDialog;
    await fill($('input'), 'draft');
    await click($('a'));
    expect((await opened()).textContent).to.contain('unsaved changes');
    await press('Escape');
    expect([router.location.value.url, $('input').value]).to.eql(['/', 'draft']);
    await click($('a'));
    await click((await opened()).lastChild);
    await until(() => router.location.value.url === '/away');
  });
});
