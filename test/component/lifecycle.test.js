import { ContextConsumer, ContextProvider, createContext as litContext } from '@lit/context';
import { LitElement } from 'lit';
import {
  aria,
  ComponentError,
  createContext,
  defineComponent,
  defineField,
  effect,
  handle,
  html,
  inject,
  injectRequired,
  onCleanup,
  onError,
  onMount,
  prop,
  provide,
  ref,
  signal,
  syncContextProps,
  watch,
} from 'mortise/component';
import { click, consoleErrors, expect, mount, settled, textOf } from '../support/page.js';
import { inside, show, tagOf } from './support.js';

describe('the life of a component', () => {
  it('survives a move, ends on removal and starts afresh on return', async () => {
    const [log, count] = [[], signal(0)];
    const element = await show(() => {
      const box = ref();
      effect(() => log.push(`effect ${count.value}`));
      handle(document, 'ping', () => log.push('ping'));
      onMount(() => {
        log.push(`mount ${box.value.localName}`);
        return () => log.push(`unmount ${box.value.localName}`);
      });
      onCleanup(() => log.push('cleanup'));
      return html`<p ref=${box}>${count}</p>`;
    });
    const parent = element.parentNode;
    const poke = async () => {
      await settled();
      count.value++;
      document.dispatchEvent(new Event('ping'));
      return log.splice(0);
    };
    parent.append(element);
    expect(await poke()).to.deep.equal(['effect 0', 'mount p', 'effect 1', 'ping']);
    element.remove();
    expect(await poke()).to.deep.equal(['unmount p', 'cleanup']);
    expect(textOf(element)).to.equal('');
    parent.append(element);
    expect(await poke()).to.deep.equal(['effect 2', 'mount p', 'effect 3', 'ping']);
    expect(textOf(element)).to.equal('3');
  });

  it('leaves no watcher on a signal after a hundred comings and goings', async () => {
    let watchers = 0;
    const shared = signal('a', { watched: () => watchers++, unwatched: () => watchers-- });
    const element = await show(() => {
      watch(shared, () => {});
      aria({ label: shared });
      return html`<input .value=${shared} title=${shared} />`;
    });
    const parent = element.parentNode;
    expect([watchers, element.ariaLabel]).to.deep.equal([1, 'a']);
    for (let round = 0; round < 100; round++) {
      parent.append(element);
      await element.updateComplete;
      element.remove();
      await null;
    }
    await settled();
    expect(watchers).to.equal(0);
  });

  it('watches for changes only, and cleans up between runs', () => {
    const [log, a, b] = [[], signal(1), signal(1)];
    const stops = [
      watch(a, (value, previous) => log.push([value, previous, b.value])),
      watch(a, () => log.push('once'), { once: true }),
      watch([a, b], () => log.push('either'), { immediate: true }),
      effect(() =>
        onCleanup(
          (
            (value) => () =>
              log.push(`left ${value}`)
          )(b.value),
        ),
      ),
    ];
    a.value = 2;
    b.value = 2;
    a.value = 3;
    for (const stop of stops) stop();
    a.value = 4;
    expect(log).to.deep.equal([
      'either',
      [2, 1, 1],
      'once',
      'either',
      'either',
      'left 1',
      [3, 2, 2],
      'either',
      'left 2',
    ]);
  });

  it('refuses lifecycle calls outside setup, and defineField without formAssociated', async () => {
    for (const [name, call] of Object.entries({
      onMount,
      onCleanup,
      onError,
      provide,
      inject,
      prop,
      defineField,
      aria,
    }))
      expect(() => call(() => {})).to.throw(ComponentError, `${name}() was called outside setup`);
    const errors = await consoleErrors(() => show(() => defineField({ value: signal('') })));
    expect(errors.join()).to.match(/<x-test-\d+>: defineField.*Add formAssociated: true/);
  });

  it('keeps an error inside the component that threw it', async () => {
    const [count, caught] = [signal(0), []];
    const failing = (where) => () => {
      if (count.value === 1) throw new Error(where);
      return count.value;
    };
    const broken = tagOf(() => JSON.parse('{'));
    const handled = tagOf(() => {
      onError(({ message }) => caught.push(message));
      effect(failing('effect'));
      return html`<button @click=${failing('listener')}>${failing('binding')}</button>`;
    });
    const sound = tagOf(() => count);
    let root;
    const errors = await consoleErrors(async () => {
      root = await mount(`<div>${[broken, handled, sound].map((tag) => `<${tag}></${tag}>`).join('')}</div>`);
      count.value = 1;
      await click(inside(root.children[1], 'button'));
    });
    expect(errors).to.have.length(1);
    expect(errors[0]).to.contain(`<${broken}>`);
    expect(caught).to.deep.equal(['effect', 'binding', 'listener']);
    expect(textOf(root)).to.equal('01');
    count.value = 2;
    expect(textOf(root)).to.equal('22');
  });
});

describe('context', () => {
  const key = createContext('tone');
  const providing = { props: { tone: '' }, setup: ({ props }) => (provide(key, props), html`<slot></slot>`) };
  const child = tagOf({
    props: { tone: 'own' },
    setup: ({ props }) => (syncContextProps(inject(key), props, ['tone']), props.tone),
  });

  it('comes from the nearest provider, also after a move', async () => {
    const parent = tagOf(providing);
    const outer = await mount(`<${parent} tone="a"><${parent} tone="b"><${child}></${child}></${parent}></${parent}>`);
    const consumer = outer.querySelector(child);
    expect(textOf(consumer)).to.equal('b');
    outer.append(consumer);
    await settled();
    outer.tone = 'c';
    expect(textOf(consumer)).to.equal('c');
  });

  it('ends the bindings of the view that a new provider replaces', async () => {
    const [count, seen] = [signal(0), []];
    const watcher = tagOf(() => {
      const { tone } = inject(key);
      return html`<b>${() => seen.push(tone.peek() + count.value)}</b>`;
    });
    const parent = tagOf(providing);
    const outer = await mount(
      `<${parent} tone="a"><${parent} tone="b"><${watcher}></${watcher}></${parent}></${parent}>`,
    );
    outer.append(outer.querySelector(watcher));
    await settled();
    count.value++;
    expect(seen).to.eql(['b0', 'a0', 'a1']);
  });

  it('reaches a child whose tag was defined first', async () => {
    const parent = await mount(`<x-late tone="late"><${child}></${child}></x-late>`);
    expect(textOf(parent)).to.equal('own');
    defineComponent({ tag: 'x-late', ...providing });
    await settled();
    expect(textOf(parent)).to.equal('late');
  });

  it("passes to and from Lit's controllers", async () => {
    const [down, up] = [litContext('down'), litContext('up')];
    class Plain extends LitElement {
      provider = new ContextProvider(this, { context: down, initialValue: 'from Lit' });
      consumer = new ContextConsumer(this, { context: up });
    }
    customElements.define('x-plain', Plain);
    const middle = tagOf(() => provide(up, `${inject(down)}, back`));
    const root = await mount(`<x-plain><${middle}><x-plain></x-plain></${middle}></x-plain>`);
    expect(root.querySelector('x-plain').consumer.value).to.equal('from Lit, back');
  });

  it('names a required key that nobody provides', async () => {
    expect((await consoleErrors(() => show(() => injectRequired(key)))).join()).to.contain('provides Symbol(tone)');
  });
});
