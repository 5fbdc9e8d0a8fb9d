import { html } from 'lit';
import { define, MtElement, reflected, signal } from 'mortise/component';
import { expect, mount, settled } from '../support/page.js';

const count = signal(0);

class Counter extends MtElement {
  static properties = { unit: reflected('kg'), size: reflected(1), isOpen: reflected(false, 'open') };
  renders = 0;

  render() {
    this.renders++;
    return html`${count.value} ${this.unit}`;
  }
}
define('x-counter', Counter);

describe('MtElement', () => {
  it('renders again for a signal while connected, and catches up on its return', async () => {
    const counter = await mount('<x-counter></x-counter>');
    const parent = counter.parentNode;
    count.value = 1;
    await settled();
    expect(counter.shadowRoot.textContent).to.equal('1 kg');
    counter.remove();
    count.value = 2;
    await settled();
    expect(counter.renders).to.equal(2);
    parent.append(counter);
    await settled();
    expect(counter.shadowRoot.textContent).to.equal('2 kg');
  });

  it('reflects at once in both directions, and never a default', async () => {
    const counter = await mount('<x-counter></x-counter>');
    expect([counter.getAttributeNames(), counter.unit, counter.size, counter.isOpen]).to.deep.equal([
      [],
      'kg',
      1,
      false,
    ]);
    counter.isOpen = true;
    counter.setAttribute('size', '2.5');
    counter.unit = 'g';
    expect([counter.hasAttribute('open'), counter.size]).to.deep.equal([true, 2.5]);
    await settled();
    expect(counter.shadowRoot.textContent).to.match(/ g$/);
  });

  it('keeps the first class when a tag is defined twice', () => {
    define('x-counter', class extends MtElement {});
    expect(customElements.get('x-counter')).to.equal(Counter);
  });
});
