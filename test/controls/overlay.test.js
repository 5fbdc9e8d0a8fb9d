import { signal } from '@preact/signals-core';
import { createOverlayControl, createPopupListControl } from 'mortise/controls';
import { mountIds } from '../support/overlays.js';
import { click, expect, focused, press } from '../support/page.js';

const PAGE = `<button id="trigger">Open</button><p id="panel"><button id="inside">In</button></p>
  <p id="second">Second</p><p id="outside">Outside</p>`;

describe('createOverlayControl', () => {
  const controls = [];
  afterEach(() => controls.splice(0).forEach((control) => control.dispose()));

  function overlayOf(panel, options) {
    const [open, log] = [signal(false), []];
    const control = createOverlayControl({
      isOpen: () => open.value,
      setOpen: (next) => (open.value = next),
      getPanelElement: () => panel,
      onOpen: (reason) => log.push(`open:${reason}`),
      onClose: (reason) => log.push(`close:${reason}`),
      ...options,
    });
    controls.push(control);
    return { control, open, log };
  }

  it('reports each change once with its reason, and gives focus back', async () => {
    const { trigger, panel, inside } = await mountIds(PAGE);
    const { control, log } = overlayOf(panel, { getTriggerElement: () => trigger });
    expect([control.toggle(), control.open()]).to.deep.equal([true, false]);
    inside.focus();
    await press('Escape');
    expect([control.close(), focused() === trigger]).to.deep.equal([false, true]);
    expect(log).to.deep.equal(['open:trigger', 'close:escape']);
  });

  it('gives each Escape to the top layer only, which may refuse it', async () => {
    const { panel, second, trigger } = await mountIds(PAGE);
    let refusals = 1;
    const layers = [overlayOf(panel), overlayOf(second, { onBeforeClose: () => refusals-- <= 0 })];
    for (const { control } of layers) control.open();
    trigger.focus();
    for (const states of [
      [true, true],
      [true, false],
      [false, false],
    ]) {
      await press('Escape');
      expect(layers.map(({ open }) => open.value)).to.deep.equal(states);
    }
  });

  it('sees a press through shadow roots, and follows a signal once bound', async () => {
    const { panel, outside } = await mountIds(PAGE);
    const deep = panel.attachShadow({ mode: 'open' }).appendChild(document.createElement('div'));
    const button = deep
      .attachShadow({ mode: 'open' })
      .appendChild(Object.assign(document.createElement('button'), { textContent: 'Deep' }));
    const { control, open, log } = overlayOf(deep);
    const stop = control.bindOutsideClick();
    open.value = true;
    await click(button);
    expect(log).to.be.empty;
    await click(outside);
    stop();
    control.open();
    await click(outside);
    expect(log).to.deep.equal(['close:outside-click', 'open:programmatic']);
  });
});

describe('createPopupListControl', () => {
  it("keeps the trigger's ARIA current without signals, and moves only while open", async () => {
    const { trigger, panel, outside } = await mountIds(PAGE);
    let [isOpen, index] = [false, -1];
    const moves = [];
    const popup = createPopupListControl({
      ariaSync: { role: 'menu' },
      listId: 'panel',
      getItems: () => ['a', 'b'],
      getIndex: () => index,
      setIndex: (next) => (index = next),
      isOpen: () => isOpen,
      setOpen: (next) => (isOpen = next),
      getPanelElement: () => panel,
      getTriggerElement: () => trigger,
      keyboardMapping: { next: ['j'] },
      onNavigate: (action, to) => moves.push([action, to]),
    });
    const aria = () => ['haspopup', 'expanded', 'controls'].map((name) => trigger.getAttribute(`aria-${name}`)).join();
    trigger.addEventListener('keydown', popup.handleListKeydown);
    trigger.focus();
    await press('j');
    popup.open();
    await press('j', 'End', 'j');
    expect([aria(), moves]).to.deep.equal([
      'menu,true,panel',
      [
        ['next', 0],
        ['last', 1],
      ],
    ]);
    await click(outside);
    expect(aria()).to.equal('menu,false,panel');
    popup.syncTriggerAria(trigger, { role: 'tree' })();
    expect(aria()).to.equal('tree,false,panel');
  });
});
