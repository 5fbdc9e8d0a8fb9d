import 'mortise';
import { hasFocus, mountIds } from '../../support/overlays.js';
import { click, expect, expectAccessible, part, press, record } from '../../support/page.js';

describe('mt-icon-button', () => {
  it('is a square, named button that can submit', async () => {
    const { root, form, button } = await mountIds(
      '<form id="form"><mt-icon-button id="button" label="Send"><svg></svg></mt-icon-button></form>',
    );
    const submits = record(form, 'submit');
    form.addEventListener('submit', (event) => event.preventDefault());
    button.focus();
    await press('Enter', 'Space');
    expect([submits.length, part(button, 'control').ariaLabel, button.offsetWidth]).to.deep.equal([
      2,
      'Send',
      button.offsetHeight,
    ]);
    await expectAccessible(root);
  });
});

describe('mt-toggle', () => {
  it('toggles by click, Enter and Space, unless the click is cancelled or it is disabled', async () => {
    const { root, set, toggle } = await mountIds(
      '<fieldset id="set"><mt-toggle id="toggle">Bold</mt-toggle></fieldset>',
    );
    const states = [];
    root.addEventListener('change', () => states.push(toggle.pressed));
    await expectAccessible(root);
    await click(toggle);
    toggle.focus();
    await press('Enter', 'Space');
    await expectAccessible(root);
    root.addEventListener('click', (event) => event.preventDefault(), { once: true });
    await click(toggle);
    set.disabled = true;
    await click(toggle);
    expect([states, part(toggle, 'control').ariaPressed]).to.deep.equal([[true, false, true], 'true']);
  });
});

describe('mt-chip', () => {
  const PAGE = `<mt-chip id="plain">Plain</mt-chip><mt-chip id="red" removable value="r">Red</mt-chip>
    <mt-chip id="blue" removable selectable>Blue</mt-chip><mt-chip id="off" removable disabled>Off</mt-chip>`;

  it('is a toggle only when selectable', async () => {
    const { root, plain, blue } = await mountIds(PAGE);
    for (const chip of [plain, blue]) await click(chip);
    expect([plain.pressed, blue.pressed]).to.deep.equal([false, true]);
    await expectAccessible(root);
  });

  it('removes itself by its button or by Delete, and passes focus to a neighbour', async () => {
    const { root, red, blue, off } = await mountIds(PAGE);
    const events = record(root, 'mt-remove');
    await click(part(off, 'remove'));
    blue.focus();
    await press('Delete');
    expect([blue.isConnected, hasFocus(red)]).to.deep.equal([false, true]);
    await press('Enter');
    expect([red.isConnected, events.map(({ detail }) => detail.value)]).to.deep.equal([false, ['', 'r']]);
  });

  it('stays when mt-remove is cancelled, and names its button after its text', async () => {
    const { red } = await mountIds(PAGE);
    red.addEventListener('mt-remove', (event) => event.preventDefault());
    red.textContent = 'Crimson';
    await click(part(red, 'remove'));
    expect([red.isConnected, part(red, 'remove').ariaLabel]).to.deep.equal([true, 'Remove Crimson']);
  });
});
