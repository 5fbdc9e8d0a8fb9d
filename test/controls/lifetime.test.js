import 'mortise/elements/dialog';
import { effect, html, onMount, ref, signal } from 'mortise/component';
import {
  createCheckableFieldControl,
  createChoiceField,
  createOverlayControl,
  createPopupListControl,
  createTextField,
  syncAria,
} from 'mortise/controls';
import { flush } from 'mortise/testing';
import { inside, show } from '../component/support.js';
import { expect, mount, press } from '../support/page.js';

/** Takes an element off the page for good, and gives a function that brings it back. */
async function remove(element) {
  const parent = element.parentNode;
  element.remove();
  await flush();
  return () => (parent.append(element), flush());
}

const stateIn = (isOpen) => ({ isOpen: () => isOpen.value, setOpen: (next) => (isOpen.value = next) });
const LIST = { getItems: () => [], getIndex: () => -1, setIndex() {} };

describe('a control that is made in setup', () => {
  it('stops following signals with its component, and follows them again on its return', async () => {
    const on = signal(false);
    const element = await show(({ host }) => {
      createCheckableFieldControl({ host, checked: on });
      onMount(() => void syncAria(host, { busy: on }));
    });
    const bringBack = await remove(element);
    on.value = true;
    expect([element.ariaChecked, element.ariaBusy]).to.eql(['false', null]);
    await bringBack();
    expect([element.ariaChecked, element.ariaBusy]).to.eql(['true', 'true']);
  });

  it('hears each edit once after its return', async () => {
    const heard = [];
    const setup = ({ host }) => {
      createTextField({ elementRef: { value: host.firstChild }, onInput: (_, text) => heard.push(text) });
      return html`<slot></slot>`;
    };
    const element = await show(setup, '', '<input>');
    await (
      await remove(element)
    )();
    element.firstChild.focus();
    await press('a');
    expect(heard).to.eql(['a']);
  });

  for (const create of [createOverlayControl, createPopupListControl]) {
    it(`takes Escape only while its component is there: ${create.name}`, async () => {
      const isOpen = signal(false);
      const made = [];
      const element = await show(() => void made.push(create({ ...LIST, ...stateIn(isOpen) })));
      made[0].open();
      const bringBack = await remove(element);
      await press('Escape');
      expect(isOpen.value).to.equal(true);
      await bringBack();
      await press('Escape');
      expect([isOpen.value, made[0].open(), made[1].open()]).to.eql([false, false, true]);
    });
  }

  it('ends what bindOutsideClick began', async () => {
    const isOpen = signal(false);
    await remove(await show(() => void createOverlayControl(stateIn(isOpen)).bindOutsideClick()));
    isOpen.value = true;
    await press('Escape');
    expect(isOpen.value).to.equal(true);
  });

  it('outlasts the run of an effect that made it', async () => {
    const on = signal(false);
    let control;
    const element = await show(({ host }) => {
      effect(() => (on.value, void (control ??= createCheckableFieldControl({ host, checked: on }))));
    });
    on.value = true;
    expect(element.ariaChecked).to.equal('true');
  });

  it("leaves alone a kit's element that the setup made", async () => {
    const [page, isClosed] = [await mount('<div></div>'), signal(false)];
    const element = await show(() => {
      const dialog = page.appendChild(document.createElement('mt-dialog'));
      dialog.addEventListener('mt-close', ({ detail }) => (isClosed.value = detail.reason));
    });
    page.firstChild.show();
    await remove(element);
    await press('Escape');
    await flush();
    expect(isClosed.value).to.equal('escape');
  });
});

describe('an element that comes with the first render', () => {
  it("is marked as a popup list's trigger, by a ref or by a query", async () => {
    const element = await show(({ shadow }) => {
      const first = ref();
      for (const getTriggerElement of [() => first.value, () => shadow.querySelector('i')])
        createPopupListControl({ ...LIST, ...stateIn(signal(false)), getTriggerElement });
      return html`<b ref=${first}></b><i></i>`;
    });
    const marks = ['b', 'i'].map((tag) => inside(element, tag)).map((each) => [each.ariaHasPopup, each.ariaExpanded]);
    expect(marks).to.eql(Array(2).fill(['listbox', 'false']));
  });

  it('gives a text field its text', async () => {
    let field;
    const element = await show(() => {
      const elementRef = ref();
      field = createTextField({ elementRef });
      return html`<input value="Ada" ref=${elementRef} />`;
    });
    expect([field.value.value, inside(element, 'input').value]).to.eql(['Ada', 'Ada']);
  });
});

describe("a field's control", () => {
  const read = (host, ...names) => names.map((name) => host.getAttribute(`aria-${name}`));

  it('names and describes a checkable host, by ids and by texts', async () => {
    const host = await mount('<div></div>');
    const { labelId, helperId } = createCheckableFieldControl({ host, label: 'Dark', helper: 'Dim', readonly: true });
    expect(read(host, 'labelledby', 'label', 'describedby', 'description', 'readonly')).to.eql([
      labelId,
      'Dark',
      helperId,
      'Dim',
      'true',
    ]);
  });

  it("keeps the page's own name and description", async () => {
    const host = await mount('<div aria-label="Mine" aria-describedby="tip"></div>');
    const { helperId, dispose } = createCheckableFieldControl({ host, label: 'Dark', helper: 'Dim' });
    expect(read(host, 'labelledby', 'label', 'describedby')).to.eql([null, 'Mine', `tip ${helperId}`]);
    dispose();
    expect(read(host, 'describedby', 'description')).to.eql(['tip', null]);
  });

  it('has the items of a value that was given', () => {
    expect(createChoiceField({ value: signal(['a', 'b']), multiple: true }).selectedItems.value).to.eql(['a', 'b']);
    const field = createChoiceField({ value: signal('a'), getValue: ({ id }) => id });
    expect(field.selectedItems.value).to.eql([]);
    field.select({ id: 'a' });
    expect(field.selectedItems.value).to.eql([{ id: 'a' }]);
  });
});
