import { compile } from 'mortise/markup/4less';
import {
  COMPONENT_REGISTRY,
  compileSakko,
  getAllComponents,
  getComponent,
  getComponentSource,
  parseSakko,
  registerSakkoComponent,
  render,
  transformAST,
} from 'mortise/markup/sakko';
import { parse } from 'mortise/markup/tempile';
import { click, expect, expectAccessible, mount, press, settled, type, until } from '../support/page.js';

let count = 0;

async function component(body) {
  const name = `test-${++count}`;
  await registerSakkoComponent(parseSakko(`<${name} { ${body} }>`));
  const host = await mount(`<sakko-${name}></sakko-${name}>`);
  const root = host.shadowRoot.firstChild;
  const all = (selector) => [...root.querySelectorAll(selector)];
  return {
    host,
    root,
    all,
    one: (selector) => root.querySelector(selector),
    texts: (selector) => all(selector).map(({ textContent }) => textContent),
    signal: (key) => getComponent(name).getSignal(root.dataset.sakkoId, key),
  };
}

describe('a Sakko component', () => {
  it('updates text from handlers, through derived values', async () => {
    const { one, texts } = await component(`@state n = 1; @derived twice = n * 2
      button @click { n++; n += e.detail }: Add; text: "{n} <b> {twice}"; text: n; text: "n"`);
    await click(one('mt-button'));
    expect(texts('mt-text')).to.eql(['3 <b> 6', '3', 'n']);
  });

  it('rewrites only the names that are signals', async () => {
    const { one, signal } = await component(`@state { n = 1; e = "state"; seen = null }
      button @click {
        ({ n } = { n: 5 }); [n = 9] = [n + 1]
        const inner = (n) => n, object = { n, m: { n: "n" }.n }
        for (const n of [7]) object.loop = n
        try { throw 8 } catch (n) { object.caught = n }
        await null
        seen = [inner(2), object, \`n\${n}\`, e.type] // n
      }: Go`);
    await click(one('mt-button'));
    expect(signal('seen').value).to.eql([2, { n: 6, m: 'n', loop: 7, caught: 8 }, 'n6', 'click']);
  });

  it('binds text, numbers, boxes, radios and dialogs both ways', async () => {
    const { one, all, signal } = await component(`@state { who = "A"; n = 1; ok = false; wood = "oak"; open = false }
      input @bind=who; input @bind=n; checkbox @bind=ok: Ok
      radio(name w value oak) @bind=wood: Oak; radio(name w value ash) @bind=wood: Ash
      modal(title "T") @bind=open { text: Hi }`);
    const [text, number] = all('mt-input');
    for (const [field, keys] of [
      [text, 'b'],
      [number, '.5'],
    ]) {
      await click(field);
      await press('End');
      await type(keys);
    }
    await click(one('mt-checkbox'));
    await click(all('mt-radio')[1]);
    expect(['who', 'n', 'ok', 'wood'].map((name) => signal(name).value)).to.eql(['Ab', 1.5, true, 'ash']);
    for (const [name, value] of Object.entries({ who: 'Z', ok: false, wood: 'oak', open: true }))
      signal(name).value = value;
    expect([text.value, one('mt-checkbox').checked, ...all('mt-radio').map(({ checked }) => checked)]).to.eql([
      'Z',
      false,
      true,
      false,
    ]);
    await until(() => one('mt-dialog').shadowRoot.querySelector('dialog')?.open);
    await press('Escape');
    await until(() => signal('open').value === false);
  });

  it('repeats and hides nodes, and keeps the elements of items that stay', async () => {
    const { all, texts, signal } = await component(`@state { xs = ["a", "b", "c"]; hidden = "c"; mark = "!" }
      span: first; span(@each x in xs @if="x !== hidden"): "{x}{mark}"; span @if=xs: last`);
    const [, a, b] = all('span');
    signal('xs').value = ['b', 'd', 'b', 'c'];
    signal('mark').value = '?';
    expect(texts('span')).to.eql(['first', 'b?', 'd?', 'b?', 'last']);
    expect(all('span')[1]).to.equal(b);
    expect(a.textContent).to.equal('a!');
    signal('xs').value = [];
    expect(texts('span')).to.eql(['first']);
  });

  it('sets classes and styles', async () => {
    const { root, one, signal } = await component(
      '@state look = "a b"; span @class:look @style { color: rgb(1, 2, 3) }: x',
    );
    const seen = [['c', null], { d: true, e: false }].map(
      (value) => ((signal('look').value = value), one('span').className),
    );
    expect([...seen, root.className, getComputedStyle(one('span')).color]).to.eql([
      'c',
      'd',
      `test-${count}`,
      'rgb(1, 2, 3)',
    ]);
  });

  it('stops its effects when it leaves, and starts afresh when it returns', async () => {
    const log = (window.sakkoLog = []);
    const { host, signal } = await component(
      '@state n = 0; @effect { sakkoLog.push(n); return () => sakkoLog.push("end") }',
    );
    const [n, parent] = [signal('n'), host.parentNode];
    n.value = 1;
    host.remove();
    n.value = 2;
    parent.append(host);
    expect(log).to.eql([0, 'end', 1, 'end', 0]);
  });

  it('is in the registry, nests in others, and has state for each instance', async () => {
    await registerSakkoComponent(parseSakko('<Tally { @state n = 0; button @click { n++ }: n }>'));
    expect(getAllComponents().get('tally')).to.equal(getComponent('TALLY'));
    expect(getComponentSource('tally')).to.contain('n.value++');
    const { all } = await component('tally tally');
    const buttons = all('sakko-tally').map(({ shadowRoot }) => shadowRoot.querySelector('mt-button'));
    await click(buttons[1]);
    expect(buttons.map(({ textContent }) => textContent)).to.eql(['0', '1']);
  });
});

describe('compileSakko', () => {
  it("renders working elements from Sakko's words", async () => {
    const target = await mount('<div>stale</div>');
    const source = `tabs(active 1) { tab: A; tab: B; panel: One; panel: Two }
      accordion { div(heading "H" open): Body } icon-btn: play; toggle(checked): Bold; chip(label Oak selected)`;
    compileSakko(source, target, { tokens: { 'radius.medium': '3px' } });
    await settled();
    const one = (selector) => target.querySelector(selector);
    expect([...target.querySelectorAll('panel')].map((panel) => panel.checkVisibility())).to.eql([false, true]);
    expect([one('mt-accordion-item').open, one('mt-toggle').pressed, one('mt-chip').pressed]).to.eql([
      true,
      true,
      true,
    ]);
    expect([one('mt-icon-button mt-icon').icon, target.textContent.includes('stale')]).to.eql(['play', false]);
    expect(getComputedStyle(target).getPropertyValue('--mt-radius-medium').trim()).to.equal('3px');
    await expectAccessible(target);
  });

  it('shapes curved elements as a group, and keeps the page after a fault', async () => {
    const target = await mount('<div></div>');
    compileSakko('row { card(curved): A; card(curved): B }', target);
    const [left, right] = [...target.querySelectorAll('mt-card')].map((card) => getComputedStyle(card));
    await until(() => left.borderTopRightRadius !== '0px' && left.borderTopLeftRadius === '0px');
    expect(right.borderTopRightRadius).to.equal('0px');
    expect(() => compileSakko('row {', target)).to.throw('1:6');
    expect(target.textContent).to.equal('AB');
  });

  it('has a name for every element of the kit', async () => {
    const target = await mount('<div></div>');
    for (const [tag, element] of Object.entries(COMPONENT_REGISTRY)) expect(customElements.get(tag)).to.equal(element);
    const names = Object.keys(COMPONENT_REGISTRY).map((tag) => tag.slice(3));
    await registerSakkoComponent(parseSakko(`<every { ${names.join(' ')} }>`));
    expect(getComponentSource('every')).not.to.contain('"sakko-');
    render(transformAST(parseSakko('button: "<b>"')), target);
    expect(target.innerHTML).to.contain('&lt;b&gt;');
  });
});

it('runs 4less and Tempile in a browser', () => {
  expect(compile('p $a', { a: 1 })).to.equal('<p>1</p>');
  const root = parse('<include @path="a"></include>');
  expect(() => root.resolveIncludes('templates')).to.throw('Pass a function');
  root.resolveIncludes(() => 'A');
  root.matchSlotsAndContents();
  expect(root.children[0].data).to.equal('A');
});
