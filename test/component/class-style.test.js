import { bindingError, component, html, MtComponent, propertyError, signal } from 'mortise/component';
import { consoleErrors, expect, mount, record, settled, textOf } from '../support/page.js';
import { fire } from 'mortise/component';

component({
  tag: 'x-tone',
  properties: {
    variant: { type: 'string', reflect: true, default: 'plain' },
    isOpen: { type: 'boolean', reflect: true },
    count: { type: 'number', default: 2 },
  },
  events: { change: { name: 'variant-change', detail: { variant: 'variant', total: 'count' } } },
  binds: { variant: 'attribute', count: 'input' },
  observedAttributes: ['note'],
})(
  class extends MtComponent {
    render() {
      return html`<b>${this.variant} ${this.count} ${this.getAttribute('note')}</b>`;
    }
  },
);

describe('the class style', () => {
  it('declares properties with defaults, attributes and reflection', async () => {
    const element = await mount('<x-tone></x-tone>');
    expect([element.getAttributeNames(), element.$('b').textContent.trim()]).to.deep.equal([[], 'plain 2']);
    element.isOpen = true;
    element.setAttribute('count', '5');
    await settled();
    element.setAttribute('note', 'hi');
    await settled();
    expect([element.hasAttribute('is-open'), element.count, textOf(element)]).to.deep.equal([true, 5, 'plain 5 hi']);
  });

  it('binds properties to signals', async () => {
    const [element, variant, count] = [await mount('<x-tone></x-tone>'), signal('a'), signal(1)];
    Object.assign(element, { variant, count });
    variant.value = 'b';
    element.count++;
    await settled();
    expect([element.getAttribute('variant'), count.value]).to.deep.equal(['b', 2]);
  });

  it('dispatches declared events, and reports one that is not', async () => {
    const element = await mount('<x-tone></x-tone>');
    const events = record(element.parentNode, 'variant-change', 'loud', 'quiet');
    element.dispatchEventTyped('change', { variant: 'given' });
    element.dispatch('loud', 1);
    element.dispatch('quiet', 2, { bubbles: false });
    expect(events.map(({ detail }) => detail)).to.deep.equal([{ variant: 'given', total: 2 }, 1]);
    expect((await consoleErrors(() => element.dispatchEventTyped('other'))).join()).to.contain(
      '<x-tone>: The event "other"',
    );
  });

  it('removes handlers by id, function, type and source', async () => {
    const [element, log] = [await mount('<x-tone></x-tone>'), []];
    const handlers = [...'abcde'].map((name) => () => log.push(name));
    const ids = handlers.map((handler, index) => element.addHandler('ping', handler, { internal: index === 3 }));
    const ping = () => (fire.basic(element, 'ping'), log.splice(0).join(''));
    expect([element.addHandler('ping', handlers[0]), ping()]).to.deep.equal([ids[0], 'abcde']);
    element.removeHandler(ids[0]);
    element.removeHandler('ping', ids[1]);
    element.removeHandler('ping', handlers[2]);
    element.removeAllHandlers({ type: 'other' });
    expect(ping()).to.equal('de');
    element.removeAllHandlers({ source: 'internal' });
    expect(ping()).to.equal('e');
    element.removeAllHandlers();
    expect(ping()).to.equal('');
  });

  it('rests its handlers and runs its cleanups on disconnect', async () => {
    const [element, log] = [await mount('<x-tone></x-tone>'), []];
    const parent = element.parentNode;
    element.addHandler('ping', () => log.push('kept'), { element: parent });
    element.addHandler('ping', () => log.push('internal'), { element: parent, internal: true });
    element.onCleanup(() => log.push('cleanup'));
    element.remove();
    fire.basic(parent, 'ping');
    parent.append(element);
    fire.basic(parent, 'ping');
    element.remove();
    expect(log).to.deep.equal(['cleanup', 'kept']);
  });

  it('gives structured errors', async () => {
    let error;
    const logged = await consoleErrors(() => {
      error = propertyError('Bad variant', { tag: 'x-tone', suggestion: 'Use plain' });
      bindingError('Bad binding', { property: 'value' });
    });
    expect(logged).to.deep.equal([
      'ComponentError: <x-tone>: Bad variant. Use plain.',
      'ComponentError: value: Bad binding.',
    ]);
    expect(error).to.include({ kind: 'property', tag: 'x-tone', suggestion: 'Use plain' });
    expect(() => component({ binds: { a: 'input' } })(class extends MtComponent {})).to.throw('not declared');
  });
});
