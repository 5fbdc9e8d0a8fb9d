import 'mortise';
import { computed, define, MtElement, signal } from 'mortise/component';
import { click, entriesOf, expect, fill, mount, part, press, settled, textOf } from '../support/page.js';

describe('a signal as a property', () => {
  it('ties a text field both ways, with the form current at once', async () => {
    const form = await mount('<form><mt-input name="a" value="default"></mt-input></form>');
    const [field, text] = [form.firstChild, signal('one')];
    field.value = text;
    text.value = 'two';
    expect([field.value, entriesOf(form)]).to.deep.equal(['two', [['a', 'two']]]);
    const heard = [];
    form.addEventListener('input', () => heard.push(text.value));
    await fill(field, 'ab');
    expect(heard).to.deep.equal(['a', 'ab']);
    form.reset();
    await settled();
    expect(text.value).to.equal('default');
    field.value = 'script';
    await settled();
    expect(text.value).to.equal('script');
  });

  it('ties a checkbox, a radio group and a number, which stays a number', async () => {
    const root = await mount(
      '<div><mt-checkbox label="A"></mt-checkbox><mt-radio-group><option>a</option><option>b</option></mt-radio-group><mt-number></mt-number></div>',
    );
    const [box, group, number] = root.children;
    const signals = [signal(true), signal('b'), signal(1)];
    [box.checked, group.value, number.value] = signals;
    expect([box.checked, group.value, number.value]).to.deep.equal([true, 'b', '1']);
    await click(part(box, 'input'));
    await click(group.shadowRoot.querySelector('input'));
    await fill(number, '2.50');
    expect([signals.map(({ value }) => value), part(number, 'input').value]).to.deep.equal([[false, 'a', 2.5], '2.50']);
  });

  it("ties a toggle's state both ways", async () => {
    const [toggle, isOn] = [await mount('<mt-toggle>Bold</mt-toggle>'), signal(true)];
    toggle.pressed = isOn;
    expect(toggle.hasAttribute('pressed')).to.equal(true);
    await click(toggle);
    expect(isOn.value).to.equal(false);
  });

  it('keeps a value whose option has yet to come', async () => {
    const [group, choice] = [await mount('<mt-radio-group></mt-radio-group>'), signal('b')];
    group.value = choice;
    await settled();
    group.options = [{ value: 'b', label: 'B' }];
    await settled();
    expect([choice.value, group.value]).to.deep.equal(['b', 'b']);
  });

  it('is released on disconnect and resumed on reconnect', async () => {
    let watchers = 0;
    const content = signal('a', { watched: () => watchers++, unwatched: () => watchers-- });
    const text = Object.assign(document.createElement('mt-text'), { content });
    expect([text.content, watchers]).to.deep.equal(['a', 0]);
    const root = await mount('<div></div>');
    root.append(text);
    text.remove();
    content.value = 'b';
    expect([text.content, watchers]).to.deep.equal(['a', 0]);
    root.append(text);
    await settled();
    expect([textOf(text), watchers]).to.deep.equal(['b', 1]);
  });

  it('ends for another signal, for a plain value if one-way, and for undefined if two-way', async () => {
    const root = await mount('<div><mt-button></mt-button><mt-progress></mt-progress><mt-input></mt-input></div>');
    const [button, progress, field] = root.children;
    const [first, second, amount, text] = [signal(true), signal(false), signal(1), signal('a')];
    button.disabled = first;
    expect(button.matches(':disabled')).to.be.true;
    button.disabled = second;
    first.value = false;
    first.value = true;
    expect(button.disabled).to.be.false;
    [progress.value, field.value] = [amount, text];
    [button.disabled, progress.value, field.value] = [false, 5, undefined];
    await settled();
    expect([amount.value, text.value]).to.deep.equal([1, 'a']);
    [second.value, amount.value, text.value] = [true, 9, 'b'];
    expect([button.disabled, progress.value, field.value]).to.deep.equal([false, 5, '']);
  });

  it('only follows a computed signal', async () => {
    const [field, name] = [await mount('<mt-input></mt-input>'), signal('a')];
    field.value = computed(() => name.value.toUpperCase());
    await fill(field, 'x');
    name.value = 'b';
    expect(field.value).to.equal('B');
  });

  it('works for any subclass, from before its upgrade, and comes to rest between two lists', async () => {
    const root = await mount('<div><x-list></x-list><x-list></x-list></div>');
    const items = signal(['a']);
    for (const list of root.children) list.value = items;
    let sets = 0;
    class List extends MtElement {
      static properties = { value: { attribute: false, noAccessor: true } };
      #items = [];
      get value() {
        return [...this.#items];
      }
      set value(given) {
        if (++sets < 50) this.requestUpdate();
        this.#items = given;
      }
    }
    define('x-list', List);
    await settled();
    root.firstChild.value = ['a', 'b'];
    await settled();
    expect([items.value, root.lastChild.value, sets]).to.deep.equal([['a', 'b'], ['a', 'b'], 4]);
  });

  it('ties a select, a switch, a slider and a checkbox group', async () => {
    const options = '<option>a</option><option>b</option>';
    const root = await mount(
      `<div><mt-select>${options}</mt-select><mt-switch></mt-switch><mt-slider></mt-slider><mt-checkbox-group>${options}</mt-checkbox-group></div>`,
    );
    const [select, toggle, slider, group] = root.children;
    const signals = [signal('b'), signal(true), signal(10), signal(['b'])];
    [select.value, toggle.checked, slider.value, group.value] = signals;
    await settled();
    const keys = [['Enter', 'ArrowUp', 'Enter'], ['Space'], ['ArrowRight'], ['Space']];
    for (const [index, field] of [...root.children].entries()) {
      field.focus();
      await press(...keys[index]);
    }
    expect(signals.map(({ value }) => value).slice(0, 3)).to.deep.equal(['a', false, 11]);
    expect(signals[3].value).to.deep.equal(group.value).and.not.deep.equal(['b']);
    signals[0].value = 'b';
    expect(select.value).to.equal('b');
  });
});
