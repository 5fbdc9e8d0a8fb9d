import {
  attr,
  bind,
  choose,
  classes,
  computed,
  createFormIds,
  each,
  escapeHtml,
  fire,
  guard,
  html,
  match,
  memo,
  on,
  raw,
  readonly,
  ref,
  refs,
  signal,
  spread,
  style,
  toKebab,
  until,
  when,
} from 'mortise/component';
import 'mortise/elements/checkbox';
import 'mortise/elements/input';
import { deferred } from '../support/forms.js';
import { click, consoleErrors, expect, fill, record, settled, textOf, until as eventually } from '../support/page.js';
import { inside, show } from './support.js';

const all = (element, selector) => [...element.shadowRoot.querySelectorAll(selector)];
const shown = (element) => textOf(element).replace(/\s+/g, '');

describe('html', () => {
  it('follows a signal in every position, and keeps text as text', async () => {
    const [text, isOn, log] = [signal('a'), signal(false), []];
    const handler = signal(() => log.push('first'));
    const element = await show(
      () =>
        html`<p title="${text}-${() => text.value}" ?hidden=${isOn} .lang=${text} .own=${fire.basic} @click=${handler}>
          ${[text, '!']}
        </p>`,
    );
    text.value = '<b>';
    isOn.value = true;
    handler.value = () => log.push('second');
    const p = inside(element, 'p');
    p.click();
    expect([p.title, p.hidden, p.lang, p.textContent.trim(), p.own, log]).to.deep.equal([
      '<b>-<b>',
      true,
      '<b>',
      '<b>!',
      fire.basic,
      ['second'],
    ]);
  });

  it('obeys event modifiers, and leaves other dots and plain text alone', async () => {
    const log = [];
    const note = (name) => () => log.push(name);
    // prettier-ignore
    const element = await show(() => html`<div @click.capture=${note('capture')} @click.self="${note('self')}" @my.event=${note('dotted')}><a href="#no" @click.prevent.stop=${note('link')} @keydown.once=${note('once')}>a ref=${1} @b.stop=${2}</a></div>`);
    const [link, outside] = [inside(element, 'a'), record(element, 'click')];
    await click(link);
    for (const type of ['keydown', 'keydown', 'my.event']) fire.basic(link, type);
    expect([log.splice(0), outside, location.hash]).to.deep.equal([['capture', 'link', 'once', 'dotted'], [], '']);
    link.parentNode.click();
    expect(log).to.deep.equal(['capture', 'self']);
    expect(link.textContent).to.equal('a ref=1 @b.stop=2');
  });

  it('refuses strings that no template literal made', async () => {
    let element;
    const errors = await consoleErrors(async () => (element = await show(() => html(['<img>']))));
    expect([errors.length, inside(element, 'img')]).to.deep.equal([1, null]);
  });

  it('fills refs, and empties them when their elements go', async () => {
    const [one, many, items] = [ref(), refs(), signal(['a', 'b'])];
    await show(
      () =>
        html`${when(
          () => items.value.length > 2,
          () => html`<hr ref="${one}" />`,
        )}${each(items, (id) => html`<i ref=${many} id=${id}></i>`, undefined, { key: String })}`,
    );
    const read = () => [one.value?.localName, many.value.map(({ id }) => id).join('')];
    expect(read()).to.deep.equal([undefined, 'ab']);
    items.value = ['c', 'b', 'a'];
    expect(read()).to.deep.equal(['hr', 'cba']);
    items.value = ['b'];
    expect(read()).to.deep.equal([undefined, 'b']);
  });
});

describe('directives', () => {
  it('when, match and choose build a branch only when the choice changes', async () => {
    const count = signal(0);
    let builds = 0;
    const element = await show(() => [
      when(
        count,
        () => `some${++builds}`,
        () => 'none',
      ),
      match([() => count.value > 1, () => 'Many'], [count, () => 'One'], () => 'Zero'),
      choose(count, [[1, () => 'first']], () => 'other'),
    ]);
    const seen = [0, 1, 2].map((value) => ((count.value = value), shown(element)));
    expect(seen).to.deep.equal(['noneZeroother', 'some1Onefirst', 'some1Manyother']);
  });

  it("never runs a branch's bindings once its condition has failed", async () => {
    const user = signal({ name: 'a' });
    const element = await show(() => when(user, () => html`<b>${() => user.value.name}</b>`));
    const errors = await consoleErrors(() => {
      for (const value of [{ name: 'b' }, null, { name: 'c' }, { name: 'd' }, null]) user.value = value;
    });
    expect([errors, shown(element)]).to.deep.equal([[], '']);
  });

  it('each keeps elements by key, selects, shows its empty view, and needs a key for a signal', async () => {
    const items = signal([1, 2, 3]);
    const element = await show(() =>
      each(
        items,
        (item) => html`<i>${item}</i>`,
        () => 'Empty',
        { key: (item) => item, select: (item) => item !== 2 },
      ),
    );
    const before = all(element, 'i');
    items.value = [3, 2, 1];
    expect(all(element, 'i')).to.have.ordered.members(before.reverse());
    items.value = [2];
    expect(shown(element)).to.equal('Empty');
    expect(shown(await show(() => each([1, 2], (item, index) => item + index)))).to.equal('13');
    expect(() => each(items, String)).to.throw('needs a key');
  });

  it('classes, style, spread, attr and on follow their signals', async () => {
    const [isOn, log] = [signal(false), []];
    const order = computed(() => (isOn.value ? 2 : 1));
    const element = await show(
      () =>
        html`<p
          class="own ${classes({ on: isOn })}"
          style=${style({ order })}
          ${spread({ 'data-order': order, '?hidden': isOn, '@click.once': () => log.push('spread') })}
          ${attr({ tabIndex: order })}
          ${on('click', () => log.push('on'))}
        ></p>`,
    );
    const p = inside(element, 'p');
    isOn.value = true;
    p.click();
    p.click();
    expect([[...p.classList], p.style.order, p.dataset.order, p.hidden, p.tabIndex]).to.deep.equal([
      ['own', 'on'],
      '2',
      '2',
      true,
      2,
    ]);
    expect(log).to.deep.equal(['spread', 'on', 'on']);
  });

  it('spread takes away what a later map lacks', async () => {
    const map = signal({ title: 'a', '?hidden': true });
    const element = await show(() => () => html`<p ${spread(map.value)}></p>`);
    map.value = { lang: 'de' };
    expect(inside(element, 'p').getAttributeNames()).to.deep.equal(['lang']);
  });

  it('memo ignores all but its dependencies, and raw inserts markup', async () => {
    const [key, other] = [signal(1), signal('a')];
    const element = await show(() => [memo([key], () => other.value), raw(() => `<b>${key.value}</b>`)]);
    other.value = 'b';
    expect(shown(element)).to.equal('a1');
    key.value = 2;
    expect([shown(element), inside(element, 'b').textContent]).to.deep.equal(['b2', '2']);
  });

  it('until shows the wait, then the value or the error', async () => {
    const [good, bad] = [deferred(), deferred()];
    const element = await show(() => [until(good.promise, () => 'Wait'), until(bad.promise)]);
    expect(shown(element)).to.equal('Wait');
    good.resolve('Done');
    bad.reject(new Error('No'));
    await settled();
    expect(textOf(element)).to.equal('DoneError: No');
  });
});

describe('bind', () => {
  it('ties text both ways, natively and in the kit, and follows a reset', async () => {
    const text = signal(undefined);
    const element = await show(
      () =>
        html`<form><input value="a" ${bind(text)} /></form>
          <mt-input ${bind(text)}></mt-input><textarea .value=${text}></textarea>`,
    );
    const controls = all(element, 'input,mt-input,textarea');
    const values = () => [text.value, ...controls.map(({ value }) => value)];
    expect(values()).to.deep.equal([undefined, '', '', '']);
    for (const [index, control] of controls.entries()) {
      await fill(control, `x${index}`);
      expect(values()).to.deep.equal(Array(4).fill(`x${index}`));
    }
    inside(element, 'form').reset();
    await eventually(() => values().every((value) => value === 'a'));
  });

  it('keeps a number a number, and half-typed text as it is', async () => {
    const amount = signal(1);
    const input = inside(await show(() => html`<input ${bind(amount)} />`), 'input');
    await fill(input, '2.50');
    expect([amount.value, input.value]).to.deep.equal([2.5, '2.50']);
  });

  it('ties boxes, radios and selects', async () => {
    const [isOn, size, sizes] = [signal(true), signal('b'), signal(['b'])];
    const options = each(['a', 'b'], (name) => html`<option>${name}</option>`);
    const element = await show(
      () =>
        html`<input type="checkbox" ${bind(isOn)} /><mt-checkbox label="A" ${bind(isOn)}></mt-checkbox>
          ${['a', 'b'].map((name) => html`<input type="radio" name="size" ${bind(size)} value=${name} />`)}
          <select ${bind(size)}>
            ${options}</select
          ><select multiple ${bind(sizes)}>
            ${options}
          </select>`,
    );
    const [box, kitBox, a, b, select, multiple] = all(element, 'input,mt-checkbox,select');
    expect([box.checked, kitBox.checked, b.checked, select.value, multiple.value]).to.deep.equal([
      true,
      true,
      true,
      'b',
      'b',
    ]);
    await click(box);
    await click(a);
    multiple.options[0].selected = true;
    fire.basic(multiple, 'change');
    expect([isOn.value, kitBox.checked, size.value, select.value, sizes.value]).to.deep.equal([
      false,
      false,
      'a',
      'a',
      ['a', 'b'],
    ]);
    size.value = 'b';
    expect([a.checked, b.checked]).to.deep.equal([false, true]);
  });

  it('refuses a plain value', () => expect(() => bind('a')).to.throw('takes a signal'));
});

describe('utilities', () => {
  it('escape, rename, guard and protect', () => {
    const isOn = signal(false);
    const double = guard(isOn, (number) => number * 2);
    expect(escapeHtml(`<a b="'">&`)).to.equal('&lt;a b=&quot;&#39;&quot;&gt;&amp;');
    expect(['maxCount', 'MyCard'].map(toKebab)).to.deep.equal(['max-count', 'my-card']);
    expect([double(1), ((isOn.value = true), double(1))]).to.deep.equal([undefined, 2]);
    expect(() => (readonly(isOn).value = false)).to.throw(TypeError);
    const ids = [createFormIds('x', 'a b'), createFormIds('x', 'a b')].flatMap(Object.values);
    expect(new Set(ids.filter((id) => /^\S+$/.test(id))).size).to.equal(8);
  });

  it('fire makes each kind of event', () => {
    const target = new EventTarget();
    const events = record(target, 'x');
    for (const kind of ['basic', 'custom', 'mouse', 'keyboard', 'focus', 'touch']) fire[kind](target, 'x');
    expect(events.map((event) => event.constructor)).to.deep.equal([
      Event,
      CustomEvent,
      MouseEvent,
      KeyboardEvent,
      FocusEvent,
      window.TouchEvent ?? CustomEvent,
    ]);
  });
});

// Last, since a page cannot take a policy back.
describe('under a policy against style attributes', () => {
  it('style() still sets, changes and removes properties', async () => {
    const policy = { httpEquiv: 'Content-Security-Policy', content: "style-src-attr 'none'" };
    document.head.append(Object.assign(document.createElement('meta'), policy));
    const size = signal('3px !important');
    const element = await show(() => html`<p style=${style({ marginTop: size, '--myGap': 2 })}></p>`);
    const read = (name) => getComputedStyle(inside(element, 'p')).getPropertyValue(name);
    expect([read('margin-top'), read('--myGap')]).to.eql(['3px', '2']);
    size.value = null;
    expect(read('margin-top')).to.equal('16px');
  });
});
