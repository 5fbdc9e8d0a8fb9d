import { sendKeys } from '@web/test-runner-commands';
import { createPressControl, createSwipeControl } from 'mortise/controls';
import { drag, mountIds } from '../support/overlays.js';
import { centreOf, click, expect, press } from '../support/page.js';

const pointer = (type, init) =>
  new PointerEvent(type, { bubbles: true, isPrimary: true, pointerId: 7, width: 1, ...init });

describe('createPressControl', () => {
  async function mountPress(options) {
    const { target, far } = await mountIds('<p id="target" tabindex="0">Press</p><p id="far">Far</p>');
    // Dragging selected text would cancel the pointer.
    target.addEventListener('mousedown', (event) => (event.preventDefault(), target.focus()));
    const log = [];
    const control = createPressControl({
      onPress: (_, trigger, device) => log.push(`${trigger} ${device}`),
      onPressChange: (isPressed) => log.push(isPressed),
      ...options,
    });
    target.addEventListener('click', control.handleClick);
    target.addEventListener('keydown', control.handleKeydown);
    target.addEventListener('pointerdown', control.handlePointerDown);
    return { target, far, log };
  }

  it('presses once for a mouse, a key and a click with no pointer', async () => {
    const { target, log } = await mountPress();
    await click(target);
    expect(log.splice(0)).to.deep.equal([true, false, 'pointer mouse']);
    await press('Space', 'a');
    expect(log.splice(0)).to.deep.equal([true, 'keyboard keyboard', false]);
    target.click();
    expect(log).to.deep.equal(['keyboard virtual']);
  });

  it('lets go when dragged off, and takes hold again on return', async () => {
    const { target, far, log } = await mountPress();
    await drag(target, far);
    expect(log.splice(0)).to.deep.equal([true, false]);
    await drag(target, far, target);
    expect(log).to.deep.equal([true, false, true, false, 'pointer mouse']);
  });

  it('presses once for a held key', async () => {
    const { target, log } = await mountPress();
    target.focus();
    await sendKeys({ down: 'Enter' });
    target.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', repeat: true }));
    await sendKeys({ up: 'Enter' });
    expect(log).to.deep.equal([true, 'keyboard keyboard', false]);
  });

  it("names a pen and a screen reader's pointer, and lets go when a touch becomes a scroll", async () => {
    const { target, log } = await mountPress();
    for (const init of [{ pointerType: 'pen' }, { pointerType: 'touch', width: 0 }]) {
      for (const type of ['pointerdown', 'pointerup']) target.dispatchEvent(pointer(type, init));
      target.dispatchEvent(new MouseEvent('click', { detail: 1 }));
    }
    for (const type of ['pointerdown', 'pointercancel']) target.dispatchEvent(pointer(type, { pointerType: 'touch' }));
    expect(log).to.deep.equal([true, false, 'pointer pen', true, false, 'pointer virtual', true, false]);
  });

  it('does nothing while disabled', async () => {
    const { target, log } = await mountPress({ disabled: () => true });
    await click(target);
    await press('Enter');
    expect(log).to.be.empty;
  });
});

describe('createSwipeControl', () => {
  async function mountSwipe(options) {
    const { area, button } = await mountIds('<p id="area"><br><button id="button">Undo</button><br><br><br></p>');
    const log = [];
    const note =
      (name) =>
      ({ distance, progress }) =>
        log.push([name, distance, progress]);
    const swipe = createSwipeControl({ threshold: 40, onCommit: note('commit'), onCancel: note('cancel'), ...options });
    for (const name of ['Down', 'Move', 'Up', 'Cancel'])
      area.addEventListener(`pointer${name.toLowerCase()}`, swipe[`handlePointer${name}`]);
    const [x, y] = centreOf(area);
    return { button, log, swipeBy: (dx, dy = 0) => drag([x, y], [x + dx / 2, y + dy / 2], [x + dx, y + dy]) };
  }

  it('commits past its threshold, cancels short of it, and ignores the other axis', async () => {
    const { log, swipeBy } = await mountSwipe();
    await swipeBy(-60);
    await swipeBy(20);
    await swipeBy(4, 30);
    expect(log).to.deep.equal([
      ['commit', -60, 1],
      ['cancel', 20, 0.5],
    ]);
  });

  it('asks shouldCommit, and leaves a button inside it clickable', async () => {
    const { button, log, swipeBy } = await mountSwipe({ shouldCommit: ({ distance }) => distance > 0 });
    button.addEventListener('click', () => log.push('click'));
    await swipeBy(-60);
    await click(button);
    expect(log).to.deep.equal([['cancel', -60, 1], 'click']);
  });
});
