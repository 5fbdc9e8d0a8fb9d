import { signal } from '@preact/signals-core';
import {
  createCheckableFieldControl,
  createTextField,
  observeIntersection,
  observeMedia,
  observeResize,
  syncAria,
} from 'mortise/controls';
import { click, expect, mount, press, tick, type, until } from '../support/page.js';

describe('createTextField', () => {
  it('keeps a signal and an input that comes later in step, until disposed of', async () => {
    const [elementRef, value, triggers] = [signal(), signal('a'), []];
    const field = createTextField({
      elementRef,
      value,
      maxLength: 2,
      validateOn: 'blur',
      onValidate: (trigger) => triggers.push(trigger),
    });
    const input = (elementRef.value = await mount('<input>'));
    input.focus();
    await press('End', 'b');
    input.blur();
    expect([value.value, field.counter.value.isAtLimit, triggers]).to.deep.equal(['ab', true, ['blur']]);
    field.clear();
    expect([value.value, input.value]).to.deep.equal(['', '']);
    field.dispose();
    input.focus();
    await type('c');
    expect([value.value, input.value]).to.deep.equal(['', 'c']);
  });
});

describe('createCheckableFieldControl', () => {
  async function mountCheckable(options) {
    const [host, states] = [await mount('<div>Agree</div>'), []];
    const field = createCheckableFieldControl({ host, onToggle: ({ checked }) => states.push(checked), ...options });
    host.addEventListener('click', field.press.handleClick);
    host.addEventListener('keydown', field.press.handleKeydown);
    return { host, states, field };
  }

  for (const [role, expected] of [
    ['checkbox', [true, false]],
    ['switch', [true, false, true]],
    ['radio', [true]],
  ]) {
    it(`answers a click, Space and Enter as a ${role} does`, async () => {
      const { host, states } = await mountCheckable({ role });
      await click(host);
      await press('Space', 'Enter');
      expect([host.role, host.ariaChecked, states]).to.deep.equal([role, String(expected.at(-1)), expected]);
    });
  }

  it('tells assistive technology that it is mixed, invalid and disabled', async () => {
    const { host, states, field } = await mountCheckable({
      indeterminate: signal(true),
      error: 'Tick it',
      disabled: true,
    });
    await click(host);
    expect([host.ariaChecked, host.ariaInvalid, host.ariaDisabled, states]).to.deep.equal([
      'mixed',
      'true',
      'true',
      [],
    ]);
    expect(host.getAttribute('aria-describedby')).to.equal(field.helperId);
  });
});

describe('syncAria', () => {
  it('follows a signal, removes on false, and stops', async () => {
    const [element, busy] = [await mount('<div></div>'), signal(true)];
    const stop = syncAria(element, { role: 'status', busy, 'aria-atomic': 'false' });
    expect([element.role, element.ariaBusy, element.ariaAtomic]).to.deep.equal(['status', 'true', 'false']);
    busy.value = false;
    stop();
    busy.value = true;
    expect(element.ariaBusy).to.equal(null);
  });
});

describe('the observers', () => {
  it('observeResize measures only while something subscribes', async () => {
    const element = await mount('<div>Box</div>');
    const size = observeResize(element);
    const stop = size.subscribe(() => {});
    element.style.width = '50px';
    await until(() => size.value.width === 50);
    stop();
    element.style.width = '70px';
    await tick(100);
    expect(size.value.width).to.equal(50);
  });

  it('observeIntersection follows an element out of view', async () => {
    const element = await mount('<div>Box</div>');
    const entry = observeIntersection(element);
    expect(entry.value).to.equal(null);
    const stop = entry.subscribe(() => {});
    await until(() => entry.value?.isIntersecting);
    element.hidden = true;
    await until(() => !entry.value.isIntersecting);
    stop();
  });

  it('observeMedia reads a query at once', () => {
    expect(['(min-width: 1px)', 'print'].map((query) => observeMedia(query).value)).to.deep.equal([true, false]);
  });
});
