import '@awesome.me/webawesome/dist/components/rating/rating.js';
import 'mortise';
import { registerWidget } from 'mortise/elements/fields';
import { parseFormData } from 'mortise/schema';
import * as v from 'valibot';
import { mountForm } from '../../support/forms.js';
import { click, consoleErrors, expect, focused, press, settled, tick, until } from '../../support/page.js';

/** A plain element that changes its value in place, after the event of its own button. */
class PointPicker extends HTMLElement {
  value = null;

  connectedCallback() {
    if (this.firstChild) return;
    this.append(Object.assign(document.createElement('button'), { type: 'button', textContent: 'East' }));
    this.addEventListener('click', () => {
      (this.value ??= { x: 0, y: 0 }).x++;
      this.dispatchEvent(new Event('change'));
    });
  }

  focus() {
    this.firstChild.focus();
  }
}
customElements.define('point-picker', PointPicker);

const point = v.object({ x: v.pipe(v.number(), v.maxValue(2, 'Too far')), y: v.number() });
const asking = (schema, widget) => v.pipe(schema, v.metadata({ widget }));
const open = (schema, initialInput) => mountForm('<mt-fields></mt-fields>', { schema, initialInput });

describe('your own widget', () => {
  const schema = v.object({ at: v.pipe(asking(point, 'point-picker'), v.description('On the map')) });

  it('is given its name, label, hint and typed value, and its edits are saved and posted', async () => {
    const initialInput = { at: { x: 1, y: 5 } };
    const { field, submit, outputs, posts } = await open(schema, initialInput);
    const widget = field('at');
    expect([widget.localName, widget.getAttribute('label'), widget.hint, widget.required, widget.value]).to.eql([
      'point-picker',
      'At',
      'On the map',
      true,
      { x: 1, y: 5 },
    ]);
    await click(widget.firstChild);
    await submit();
    expect([outputs, initialInput.at.x]).to.eql([[{ at: { x: 2, y: 5 } }], 1]);
    expect(parseFormData(schema, new URLSearchParams(posts[0])).output).to.eql(outputs[0]);
  });

  it('shows an error from inside its value, takes focus for it, and is reset', async () => {
    const { form, host, field, submit, errorAt, outputs } = await open(schema, { at: { x: 2, y: 0 } });
    await click(field('at').firstChild);
    await submit();
    expect([errorAt('at'), focused(), outputs]).to.eql(['Too far', field('at').firstChild, []]);
    form.reset();
    await tick(20);
    expect([field('at').value, errorAt('at'), host.store.isDirty.value]).to.eql([{ x: 2, y: 0 }, '', false]);
  });

  it('leaves a missing value missing, and moves with its row', async () => {
    const rows = v.object({
      rows: v.array(v.object({ id: v.number(), at: v.optional(asking(point, 'point-picker')) })),
    });
    const { form, field, submit, outputs } = await open(rows, { rows: [{ id: 1 }, { id: 2 }] });
    await click(field('rows.1.at').firstChild);
    await click(form.querySelector('[data-row="1"] [data-action=up]'));
    await submit();
    expect(outputs).to.eql([{ rows: [{ id: 2, at: { x: 1, y: 0 } }, { id: 1 }] }]);
  });

  it('may be defined late', async () => {
    const messages = await consoleErrors(async () => {
      const { field } = await open(v.object({ at: asking(point, 'later-point') }), { at: { x: 1, y: 1 } });
      await tick(300);
      customElements.define('later-point', class extends PointPicker {});
      await until(() => field('at').value?.x === 1);
    });
    expect(messages).to.eql([]);
  });

  it('may be registered by name, also late, and claim fields', async () => {
    const { field } = await open(v.object({ a: asking(point, 'point'), home: point, b: point }));
    const seen = [];
    registerWidget('point', {
      tag: 'point-picker',
      when: (info) => seen.push(info) && info.name === 'home' && info.kind === 'object',
    });
    await settled();
    expect(['a', 'home', 'b.x'].map((name) => field(name).localName)).to.eql([
      'point-picker',
      'point-picker',
      'mt-number',
    ]);
    expect(seen.find(({ name }) => name === 'b.x')).to.eql({
      name: 'b.x',
      kind: 'number',
      format: undefined,
      hints: {},
    });
    expect(() => registerWidget('bad', { tag: 'script' })).to.throw(/custom element/);
  });

  it("may be another kit's", async () => {
    const rated = v.object({
      stars: asking(v.pipe(v.number(), v.maxValue(4, 'Too many')), 'wa-rating'),
      more: v.optional(asking(v.number(), 'wa-rating')),
    });
    const { form, field, submit, outputs, posts } = await open(rated, { stars: 3 });
    await until(() => field('stars')?.value === 3);
    field('stars').focus();
    await press('ArrowRight', 'ArrowRight');
    await submit();
    expect(form.querySelector('[data-mt-error]').textContent).to.equal('Too many');
    await press('ArrowLeft');
    await submit();
    expect([outputs, parseFormData(rated, new URLSearchParams(posts[0])).output]).to.eql([
      [{ stars: 4 }],
      { stars: 4 },
    ]);
  });
});
