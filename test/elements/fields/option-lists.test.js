import 'mortise/elements/combobox';
import 'mortise/elements/listbox';
import 'mortise/elements/radio';
import 'mortise/elements/radio-group';
import 'mortise/elements/select';
import 'mortise/elements/button';
import { sendKeys } from '@web/test-runner-commands';
import { deferred } from '../../support/forms.js';
import { click, expect, fill, focused, mount, part, press, settled, textOf, type, until } from '../../support/page.js';
import { activeIn, nameOf, offeredBy, translate } from '../../support/real-use.js';

const options = (...labels) => labels.map((label) => `<option>${label}</option>`).join('');
const rowsOf = (host) => [...host.shadowRoot.querySelectorAll('[role=option]')];

/** Holds a key down for some repeats. */
async function hold(key, times) {
  for (let time = 0; time < times; time++) await sendKeys({ down: key });
  await sendKeys({ up: key });
  await settled();
}

for (const tag of ['mt-select', 'mt-combobox', 'mt-listbox']) {
  describe(`the options of ${tag}`, () => {
    async function show(inside, attributes = '') {
      const host = await mount(`<${tag} label="Wood" ${attributes}>${inside}</${tag}>`);
      host.focus();
      host.showPicker?.();
      await settled();
      return host;
    }

    it('leave out those that an attribute or CSS hides, which can still be the value', async () => {
      await mount('<style>.gone { display: none }</style>');
      const host = await show(
        '<option hidden selected>Old</option><option>Ash</option><option class="gone">Box</option><optgroup hidden><option>Elm</option></optgroup><option>Fir</option>',
      );
      await until(() => String(offeredBy(host)) === 'Ash,Fir');
      expect(host.value).to.equal('Old');
      host.lastChild.style.display = 'none';
      host.querySelector('.gone').className = '';
      await until(() => String(offeredBy(host)) === 'Ash,Box');
    });

    it('keep the active one as others come, go and hide', async () => {
      const host = await show(options('Ash', 'Box', 'Elm', 'Fir'), 'value="Box"');
      await press('ArrowDown');
      host.insertAdjacentHTML('afterbegin', options('New', 'Newer', 'Newest'));
      host.children[3].hidden = true;
      host.firstChild.remove();
      await settled();
      expect(activeIn(host)).to.equal('Elm');
      await press('Enter');
      expect(host.value).to.equal('Elm');
    });

    it('tell two of one value apart', async () => {
      const host = await show(
        '<option value="1">Canada</option><option value="1" selected>USA</option><option value="1">Guam</option>',
      );
      const ticked = () =>
        rowsOf(host)
          .filter((row) => row.ariaSelected === 'true')
          .map((row) => row.textContent.trim());
      expect(ticked()).to.deep.equal(['USA']);
      await click(rowsOf(host)[2]);
      host.showPicker?.();
      await settled();
      expect([ticked(), activeIn(host), host.value]).to.deep.equal([['Guam'], 'Guam', '1']);
    });

    it('keep the chosen one in view when the room shrinks', async () => {
      const host = await show(options(...Array(40).keys()), 'value="30"');
      const list = part(host, 'listbox');
      await new Promise(requestAnimationFrame);
      list.style.maxHeight = '80px';
      await until(() => part(host, 'selected').getBoundingClientRect().bottom <= list.getBoundingClientRect().bottom);
      expect(part(host, 'selected').getBoundingClientRect().top).to.be.at.least(list.getBoundingClientRect().top);
    });

    it('keep their values when a translator rewrites their text', async () => {
      const host = await show(options('Ash', 'Box'), 'value="Box"');
      for (const option of host.children) translate(option);
      await settled();
      expect([host.value, offeredBy(host)]).to.deep.equal(['Box', ['«Ash»', '«Box»']]);
    });

    it('stand in a list that is named as the field is', async () => {
      const label = await mount(`<label>Fruit <${tag}>${options('Fig')}</${tag}></label>`);
      label.lastChild.showPicker?.();
      await until(() => nameOf(part(label.lastChild, 'listbox')) === 'Fruit');
    });

    for (const [lang, labels, typed, found] of [
      ['tr', ['Bursa', 'İzmir', 'Isparta'], 'ı', 'Isparta'],
      ['tr', ['Kars', 'Isparta', 'İzmir'], 'i', 'İzmir'],
      ['sv', ['Lund', 'Oslo', 'Örebro'], 'ö', 'Örebro'],
      ['sv', ['Lund', 'Malmö'], 'malmo', 'Malmö'],
      ['en', ['Bern', 'Łódź'], 'lodz', 'Łódź'],
      ['de', ['Bonn', 'Gießen'], 'giess', 'Gießen'],
      ['el', ['Αθήνα', 'Κως'], 'κωσ', 'Κως'],
      ['en', ['Cuba', 'Côte d’Ivoire'], "cote d'i", 'Côte d’Ivoire'],
      ['fr', ['Saint Malo', 'Saint-Denis'], 'saint d', 'Saint-Denis'],
      ['en', ['Stoke', 'St. Ives'], 'st i', 'St. Ives'],
      ['ja', ['アメリカ', 'カナダ'], 'かな', 'カナダ'],
    ]) {
      it(`are found by "${typed}" in ${lang}`, async () => {
        const host = await show(options(...labels), `lang="${lang}"`);
        // Not every driver can type these letters as keys.
        if (tag === 'mt-combobox') await type(typed);
        else
          for (const key of typed)
            focused().dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true }));
        await settled();
        expect(tag === 'mt-combobox' ? offeredBy(host) : [activeIn(host)]).to.deep.equal([found]);
      });
    }
  });
}

describe('a field with a popup', () => {
  for (const tag of ['mt-select', 'mt-combobox']) {
    it(`leaves presses to the controls in the prefix of ${tag}`, async () => {
      const host = await mount(
        `<${tag}><mt-button slot="prefix">New</mt-button><input slot="prefix"><b slot="prefix">To</b>${options('Ash')}</${tag}>`,
      );
      const [button, input, text] = host.children;
      await click(button);
      await click(input);
      expect([offeredBy(host), focused() === input]).to.deep.equal([[], true]);
      await click(text);
      expect(offeredBy(host)).to.deep.equal(['Ash']);
    });

    it(`picks once for an Enter that is held in ${tag}`, async () => {
      const form = await mount(`<form><${tag}>${options('Ash', 'Box')}</${tag}><button>Go</button></form>`);
      let submits = 0;
      form.addEventListener('submit', (event) => event.preventDefault(submits++));
      form.firstChild.focus();
      await press('ArrowDown', 'ArrowDown');
      await hold('Enter', 4);
      expect([form.firstChild.value, offeredBy(form.firstChild), submits]).to.deep.equal(['Box', [], 0]);
    });
  }

  it('parts its chosen labels in Chinese', async () => {
    const select = await mount(
      '<mt-select lang="zh" multiple><option selected>甲</option><option selected>乙</option></mt-select>',
    );
    expect(textOf(part(select, 'input')).trim()).to.equal('甲、乙');
  });
});

describe('mt-combobox in use', () => {
  it('shows the label of a preset value once the source gives it, and keeps it', async () => {
    const box = await mount('<mt-combobox value="17"></mt-combobox>');
    box.source = () => [{ value: 17, label: 'Birch' }];
    box.showPicker();
    await until(() => part(box, 'input').value === 'Birch');
    box.source = () => [];
    await settled();
    expect(part(box, 'input').value).to.equal('Birch');
  });

  it('drops the options and the late answer of a source that is replaced', async () => {
    const box = await mount('<mt-combobox debounce="0"></mt-combobox>');
    const [late, next] = [deferred(), deferred()];
    box.source = (query) => (query ? late.promise : [{ value: 'Lyon' }]);
    await click(part(box, 'input'));
    await until(() => offeredBy(box).length);
    await type('o');
    box.source = () => next.promise;
    late.resolve([{ value: 'Dijon' }]);
    await settled();
    expect(offeredBy(box)).to.deep.equal([]);
    next.resolve([{ value: 'Porto' }]);
    await until(() => String(offeredBy(box)) === 'Porto');
  });

  it('does not ask without end when each request makes the page hand it a new source', async () => {
    const box = await mount('<mt-combobox></mt-combobox>');
    let requests = 0;
    const render = () => (box.source = () => (requests++, render(), [{ value: 'Ash' }]));
    render();
    box.showPicker();
    await until(() => offeredBy(box).length);
    expect(requests).to.equal(2);
  });

  it('stops a held Backspace before the chips', async () => {
    const box = await mount(
      '<mt-combobox multiple><option selected>Ash</option><option selected>Box</option></mt-combobox>',
    );
    await fill(box, 'ce');
    await hold('Backspace', 5);
    expect(box.values).to.deep.equal(['Ash', 'Box']);
    // WebKit's driver does not repeat a key.
    box.unreadText = '';
    await press('Backspace');
    expect(box.values).to.deep.equal(['Ash']);
  });

  it('takes a code from autofill, with focus or without, but not from the keys', async () => {
    const box = await mount(
      '<mt-combobox autocomplete="country"><option value="NO">Norway</option><option value="PT">Portugal</option></mt-combobox>',
    );
    const input = part(box, 'input');
    const autofill = async (code, ...types) => {
      input.value = code;
      for (const name of types) input.dispatchEvent(new Event(name, { bubbles: true }));
      await settled();
      return input.value;
    };
    expect(await autofill('PT', 'input', 'change')).to.equal('Portugal');
    expect(await autofill('no', 'change')).to.equal('Norway');
    box.focus();
    expect(await autofill('PT', 'input', 'change')).to.equal('Portugal');
    await fill(box, 'PT');
    box.blur();
    expect(box.unreadText).to.equal('PT');
  });
});

describe('radios in use', () => {
  it('keep focus on its option when others come or it goes', async () => {
    const group = await mount(
      `<mt-radio-group value="Box">${options('Ash', 'Box', 'Elm')}<option hidden>Old</option></mt-radio-group>`,
    );
    group.focus();
    group.insertAdjacentHTML('afterbegin', options('New'));
    await settled();
    expect([focused().value, group.shadowRoot.querySelectorAll('input').length]).to.deep.equal(['Box', 4]);
    group.children[2].remove();
    await settled();
    expect(focused().value).to.equal('Elm');
  });

  it('tick the one that was pressed of two with one value', async () => {
    const group = await mount(
      '<mt-radio-group><option value="1">Canada</option><option value="1">USA</option></mt-radio-group>',
    );
    const inputs = [...group.shadowRoot.querySelectorAll('input')];
    for (const input of inputs) {
      await click(input);
      expect(inputs.map(({ checked }) => checked)).to.deep.equal(inputs.map((other) => other === input));
    }
  });

  it('are reached by Tab and the arrows past those that CSS hides', async () => {
    const radios = ['a', 'b', 'c', 'd'].map(
      (value, at) => `<mt-radio name="n" value="${value}" style="${at % 2 ? '' : 'display: none'}"></mt-radio>`,
    );
    const form = await mount(`<form><input>${radios.join('')}<input></form>`);
    form.firstChild.focus();
    await press('Tab', 'ArrowDown');
    expect(new FormData(form).get('n')).to.equal('d');
    await press('Tab');
    expect(focused() === form.lastChild).to.be.true;
  });
});
