import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { signal } from '@preact/signals-core';
import * as fc from 'fast-check';
import {
  createChoiceField,
  createListControl,
  createSelectionControl,
  createSliderControl,
  createSpinnerControl,
  observeMedia,
} from 'mortise/controls';

const key = (name, more) => ({ key: name, timeStamp: 0, preventDefault() {}, ...more });

/** An item that starts with `-` is disabled. */
function listOf(items, options, index = -1) {
  const list = createListControl({
    getItems: () => items,
    getIndex: () => index,
    setIndex: (next) => (index = next),
    isItemDisabled: (item) => item.startsWith('-'),
    ...options,
  });
  const after = (...events) => events.map((event) => (list.handleKeydown(event.key ? event : key(event)), index));
  return { list, after };
}

describe('createListControl', () => {
  it('says why it did or did not move', () => {
    assert.equal(listOf([]).list.next().reason, 'empty');
    assert.equal(listOf(['-a']).list.nextPage().reason, 'no-enabled-item');
    assert.equal(listOf(['a', '-b'], {}, 0).list.next().reason, 'unchanged');
    assert.deepEqual(listOf(['-a', 'b', 'c'], { loop: true }, 2).list.next(), {
      index: 1,
      moved: true,
      reason: 'moved',
      wrapped: true,
    });
  });

  it('pages without wrapping, and only when it has a page size', () => {
    const items = ['a', 'b', '-c', 'd', 'e', '-f'];
    const { after } = listOf(items, { pageSize: 2, loop: true }, 0);
    assert.deepEqual(after('PageDown', 'PageDown', 'PageDown', 'PageUp', 'PageUp'), [3, 4, 4, 1, 0]);
    assert.equal(listOf(items).list.handleKeydown(key('PageDown')), false);
  });

  it('mirrors arrows, and leaves shortcuts and composition alone', () => {
    const { after } = listOf(['a', 'b', 'c'], { rtl: true, keys: { next: ['ArrowRight'], prev: ['ArrowLeft'] } }, 0);
    assert.deepEqual(
      after('ArrowLeft', key('End', { ctrlKey: true }), key('End', { isComposing: true }), 'ArrowRight'),
      [1, 1, 1, 0],
    );
  });

  it('finds typed text, cycles on one letter, and starts again after a pause', () => {
    const typed = (...events) =>
      listOf(['Bar', '-Bay', 'Béa b', 'Béa c', 'Cat'], { getItemText: String }).after(...events);
    assert.deepEqual(typed(...'bbbb'), [0, 2, 3, 0]);
    assert.deepEqual(typed(...'BEA c'), [0, 2, 2, 2, 3]);
    assert.deepEqual(typed('b', 'c', key('c', { timeStamp: 2000 })), [0, 0, 4]);
    assert.deepEqual(typed(key('c', { ctrlKey: true }), ' '), [-1, -1]);
  });

  it('never lands on a disabled item or outside the list', () => {
    const keys = fc.array(fc.constantFrom('ArrowUp', 'ArrowDown', 'Home', 'End', 'PageUp', 'PageDown', 'a'));
    const property = fc.property(
      fc.array(fc.constantFrom('a', 'b', '-a')),
      keys,
      fc.boolean(),
      (items, pressed, loop) =>
        listOf(items, { loop, pageSize: 3, getItemText: String })
          .after(...pressed)
          .every((index) => index === -1 || /^[ab]$/.test(items[index])),
    );
    fc.assert(property, { seed: 1 });
  });
});

describe('createSelectionControl', () => {
  function selectionOf(multiple) {
    const items = [{ id: 0 }, { id: 1 }, { id: 2 }];
    let selected = [];
    const control = createSelectionControl({
      multiple,
      keyExtractor: ({ id }) => id,
      findByKey: (id) => items[id],
      getSelected: () => selected,
      setSelected: (next) => (selected = next),
    });
    return { control, ids: () => selected.map(({ id }) => id) };
  }

  it('replaces a single selection, and ignores an unknown key', () => {
    const { control, ids } = selectionOf(false);
    assert.deepEqual([1, 0, 0, 9].map(control.select), [true, true, false, false]);
    assert.deepEqual(ids(), [0]);
  });

  it('adds to a multiple one without repeats', () => {
    const { control, ids } = selectionOf(true);
    control.toggle(2);
    control.selectAll([0, 1, 2]);
    control.toggle(1);
    assert.deepEqual(ids(), [2, 0]);
    assert.deepEqual([control.isSelected(0), control.clear(), control.clear()], [true, true, false]);
  });
});

describe('createSliderControl', () => {
  it('snaps to exact decimals that lie in the range', () => {
    const slider = createSliderControl({ min: 0, max: '1.05', step: () => 0.1 });
    assert.deepEqual([0.29, 0.35, 9, -1, NaN].map(slider.snap), [0.3, 0.4, 1, 0, 0]);
    assert.equal(createSliderControl({ step: 'any' }).snap(1.234), 1.234);
  });

  it('steps by key and reads a pointer, mirrored on request', () => {
    const keys = ['ArrowRight', 'ArrowDown', 'PageUp', 'Home', 'End', 'constructor'];
    const [ltr, rtl] = [createSliderControl(), createSliderControl({ rtl: true })];
    assert.deepEqual(
      keys.map((name) => ltr.nextFromKey(name, 50)),
      [51, 49, 60, 0, 100, null],
    );
    const track = { left: 100, width: 200, top: 0, height: 200 };
    assert.deepEqual(
      [ltr.fromClientX(150, track), rtl.fromClientX(150, track), ltr.fromClientY(50, track)],
      [25, 75, 75],
    );
    assert.deepEqual([rtl.nextFromKey('ArrowRight', 50), ltr.toPercent(120)], [49, 100]);
  });

  it('gives numbers for a range or a track of no length', () => {
    const slider = createSliderControl({ min: 5, max: 1, step: 0 });
    assert.deepEqual([slider.snap(3), slider.toPercent(5), slider.fromClientX(0, { left: 0, width: 0 })], [5, 0, 5]);
  });
});

describe('createSpinnerControl', () => {
  function spinnerOf(value, options) {
    const spinner = createSpinnerControl({ parse: () => value, commit: (next) => (value = next), ...options });
    return { spinner, after: (...keys) => keys.map((name) => (spinner.handleKeydown(key(name)), value)) };
  }

  it('steps exactly, within its range', () => {
    const { spinner, after } = spinnerOf(0.2, { min: 0, max: 2, step: 0.1 });
    assert.deepEqual(after('ArrowUp', 'PageUp', 'PageUp', 'ArrowDown', 'Home'), [0.3, 1.3, 2, 1.9, 0]);
    assert.deepEqual([spinner.atMin(), spinner.atMax(), spinner.incrementBy(-1)], [true, false, false]);
  });

  it('snaps to its base, starts from nothing, and rests while read-only', () => {
    assert.deepEqual(spinnerOf(4, { step: 5, stepBase: 1 }).after('ArrowUp', 'ArrowUp'), [6, 11]);
    assert.deepEqual(spinnerOf(null).after('ArrowDown'), [-1]);
    assert.deepEqual(spinnerOf(1, { readonly: true }).after('ArrowUp'), [1]);
  });
});

describe('createChoiceField', () => {
  const [ab, c] = [{ value: 'a,b' }, { value: 'c' }];
  const getValue = (item) => item.value;

  it('keeps a value until its item comes, and a chosen item after it has gone', () => {
    const items = signal([]);
    const field = createChoiceField({ getValue, getItems: () => items.value, multiple: true, value: signal(['c']) });
    assert.deepEqual(field.selectedItems.value, []);
    items.value = [c];
    field.select(ab);
    assert.deepEqual(
      [field.selectedItems.value, field.formValue.value],
      [
        [c, ab],
        ['c', 'a,b'],
      ],
    );
  });

  it('holds one value, validates on change, and refuses edits while disabled', () => {
    const [disabled, triggers] = [signal(false), []];
    const field = createChoiceField({
      getValue,
      disabled,
      helper: 'Pick',
      onValidate: (trigger) => triggers.push(trigger),
    });
    [ab, c, c].forEach(field.select);
    disabled.value = true;
    assert.deepEqual([field.clear(), field.toggle(c), field.formValue.value], [false, false, 'c']);
    assert.deepEqual(triggers, ['change', 'change']);
    assert.deepEqual(field.assistive.value, { text: 'Pick', isError: false, hidden: false });
  });
});

it('observeMedia is false on a server', () => assert.equal(observeMedia('all').value, false));
