import {
  ComponentError,
  controlStyles,
  css,
  defineComponent,
  html,
  onMount,
  onSlotChange,
  prop,
  signal,
  typed,
} from 'mortise/component';
import * as v from 'valibot';
import { consoleErrors, expect, mount, record, settled, textOf } from '../support/page.js';
import { inside, show, tagOf } from './support.js';

describe('defineComponent', () => {
  it('updates one binding for a signal, without running setup or any other binding again', async () => {
    const count = signal(0);
    const runs = { setup: 0, other: 0 };
    const element = await show(() => {
      runs.setup++;
      return html`<b>${count}</b><i>${() => ++runs.other}</i>`;
    });
    for (let next = 1; next <= 1000; next++) count.value = next;
    expect(inside(element, 'b').textContent).to.equal('1000');
    await settled();
    expect(runs).to.deep.equal({ setup: 1, other: 1 });
  });

  it('shows a returned string as text, and takes styles of each kind and host attributes', async () => {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(':host{order:3}');
    const styles = [
      ':host{opacity:.5}',
      css`
        :host {
          z-index: 2;
        }
      `,
      sheet,
    ];
    const element = await show(
      { styles, host: { role: 'note', title: 'Mine', inert: false }, setup: () => '<b>' },
      'title="Page"',
    );
    expect(getComputedStyle(element)).to.include({ opacity: '0.5', zIndex: '2', order: '3' });
    expect([textOf(element), element.role, element.title, element.inert]).to.deep.equal(['<b>', 'note', 'Page', false]);
  });

  it("takes the kit's variant, size and shape from controlStyles", async () => {
    const styles = [...controlStyles, 'b { color: var(--_fill) }'];
    const element = await show(
      { styles, setup: () => html`<b part="control"></b>` },
      'variant="danger" size="tiny" shape="pill"',
    );
    expect(getComputedStyle(inside(element, 'b'))).to.include({
      color: 'rgb(196, 34, 47)',
      fontSize: '12px',
      borderTopLeftRadius: '999px',
    });
  });

  it('emits bubbling events with their detail, and reflects onto its host', async () => {
    const isOpen = signal(false);
    const element = await show(({ emit, reflect }) => {
      reflect({ open: isOpen, classMap: () => ({ on: isOpen.value }), '@click': () => emit('pick', { id: 7 }) });
      return 'Pick';
    }, 'class="own"');
    const events = record(element.parentNode, 'pick');
    isOpen.value = true;
    element.click();
    expect([element.hasAttribute('open'), element.className, events[0].detail]).to.deep.equal([
      true,
      'own on',
      { id: 7 },
    ]);
    isOpen.value = false;
    expect([element.hasAttribute('open'), element.className]).to.deep.equal([false, 'own']);
  });

  it('follows what its slots hold, and warns once of a slot that it lacks', async () => {
    const [seen, warnings, { warn }] = [[], [], console];
    console.warn = (text) => warnings.push(text);
    const element = await show(
      ({ slots }) => {
        onMount(() => onSlotChange('end', (elements) => seen.push(elements.length)));
        return html`<p>${slots.has()} ${slots.has('end')} ${slots.has('none')} ${slots.has('none')}</p>
          <slot></slot><slot name="end">Fallback</slot>`;
      },
      '',
      ' <b slot="none"></b> ',
    ).finally(() => (console.warn = warn));
    expect(inside(element, 'p').textContent.trim()).to.equal('false false false false');
    element.append('Text', Object.assign(document.createElement('b'), { slot: 'end' }));
    await settled();
    expect(inside(element, 'p').textContent.trim()).to.equal('true true false false');
    expect(seen).to.deep.equal([0, 1]);
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.contain('no slot "none"');
  });

  it('refuses a bad or taken tag, a missing setup and an async schema, naming the tag and a mend', () => {
    const setup = () => '';
    for (const tag of ['plain', 'My-card', '1-a', 'font-face', '', undefined])
      expect(() => defineComponent({ tag, setup }), tag).to.throw(ComponentError, /not a valid tag.*hyphen/);
    const tag = tagOf(setup);
    expect(() => defineComponent({ tag, setup }))
      .to.throw(`<${tag}>: This tag is already defined`)
      .with.property('suggestion');
    expect(() => tagOf({})).to.throw('no setup');
    expect(() => tagOf({ setup, props: { id: v.pipeAsync(v.string()) } })).to.throw(/id: .*async/);
  });
});

describe('props', () => {
  const setup = () => '';

  it('read attributes by the type of their default, and return to it when those go', async () => {
    const props = {
      maxCount: 1,
      open: false,
      name: 'a',
      tags: [],
      at: typed(null, { parse: (text) => text.split(':') }),
    };
    const element = await show({ props, setup }, `max-count="2.5" open name="" tags='["x"]' at="1:2"`);
    const read = () => Object.keys(props).map((name) => element[name]);
    expect(read()).to.deep.equal([2.5, true, '', ['x'], ['1', '2']]);
    for (const name of element.getAttributeNames()) element.removeAttribute(name);
    expect(read()).to.deep.equal([1, false, 'a', [], null]);
  });

  it('reflect at once when asked to, and never a default', async () => {
    const props = { size: { default: 1, reflect: true }, note: { default: 'a', reflect: true, omit: true }, own: 1 };
    const element = await show({ props, setup });
    expect(element.getAttributeNames()).to.deep.equal([]);
    Object.assign(element, { size: 2, note: 'b', own: 2 });
    expect(element.getAttributeNames().map((name) => element.getAttribute(name))).to.deep.equal(['2', 'b']);
    element.note = '';
    expect([element.hasAttribute('note'), element.note]).to.deep.equal([false, '']);
  });

  it('are parsed by a schema', async () => {
    const props = {
      count: v.optional(v.pipe(v.number(), v.maxValue(5)), 3),
      open: v.boolean(),
      shown: v.optional(v.boolean(), true),
      day: v.date(),
      code: v.pipe(v.string(), v.toUpperCase()),
      point: v.object({ x: v.number() }),
    };
    const read = (element) => Object.keys(props).map((name) => element[name]);
    expect(read(await show({ props, setup }))).to.deep.equal([3, false, true, undefined, undefined, undefined]);
    const full = await show(
      { props, setup },
      `count="4" open shown="false" day="2030-01-31" code="ab" point='{"x":1}'`,
    );
    expect(read(full)).to.deep.equal([4, true, false, new Date('2030-01-31'), 'AB', { x: 1 }]);
  });

  it('fall back to their default on bad text, with one error each', async () => {
    const props = { count: v.optional(v.pipe(v.number(), v.maxValue(5)), 3), size: 1, tags: [] };
    let element;
    const errors = await consoleErrors(
      async () => (element = await show({ props, setup }, 'count="9" size="big" tags="{}"')),
    );
    expect([element.count, element.size, element.tags]).to.deep.equal([3, 1, []]);
    expect(errors).to.have.length(3);
    expect(errors[0]).to.match(/<x-test-\d+> count: "9" .* Enter 5 or less/);
  });

  it('keep a value that was assigned before the tag was defined', async () => {
    const element = await mount('<x-early size="1"></x-early>');
    Object.assign(element, { size: 5, lateOne: 'early' });
    defineComponent({
      tag: 'x-early',
      props: { size: 0 },
      setup: ({ props }) => html`${props.size} ${prop('late-one', '')}`,
    });
    await settled();
    expect(textOf(element)).to.equal('5 early');
    element.size = 6;
    element.setAttribute('late-one', 'attribute');
    await settled();
    expect(textOf(element)).to.equal('6 attribute');
  });
});
