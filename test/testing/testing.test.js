import 'mortise';
import { html, onCleanup, signal } from 'mortise/component';
import {
  cleanup,
  fillForm,
  fire,
  flush,
  install,
  mock,
  mount,
  user,
  waitFor,
  waitForEvent,
  within,
} from 'mortise/testing';
import * as v from 'valibot';
import { entriesOf, expect, record } from '../support/page.js';

const failureOf = (promise) =>
  promise.then(
    () => 'It did not fail',
    ({ message }) => message,
  );

describe('mortise/testing', () => {
  install(afterEach);

  it('mounts a tag, a setup or options, and cleans up', async () => {
    let cleanups = 0;
    const badge = await mount('mt-badge', { attrs: { variant: 'danger', curved: false }, props: { content: 'A' } });
    const inline = await mount(() => (onCleanup(() => cleanups++), html`<slot></slot>`), { html: '<b>B</b>' });
    const counter = await mount({
      props: { count: 0 },
      setup: ({ props }) => html`<i data-testid="n">${props.count}</i>`,
    });
    await counter.attr('count', 3);
    expect([
      badge.shadow.textContent.trim(),
      badge.element.getAttributeNames(),
      inline.query('b').textContent,
      counter.queryByTestId('n').textContent,
    ]).to.deep.equal(['A', ['variant', 'content'], 'B', '3']);
    await badge.destroy();
    expect([badge.element.isConnected, inline.element.isConnected]).to.deep.equal([false, true]);
    await cleanup();
    expect([counter.element.isConnected, cleanups]).to.deep.equal([false, 1]);
  });

  it('names a tag that is not defined, and mocks it', async () => {
    expect(await failureOf(mount('x-absent'))).to.contain('<x-absent>: No such element');
    mock('x-absent', '<p>Stand-in</p>');
    expect((await mount('x-absent')).queryByText(/Stand/).localName).to.equal('p');
  });

  it('flushes nested renders, and finds text and labels through shadow roots', async () => {
    const isShown = signal(false);
    const { element } = await mount(
      () => () =>
        isShown.value &&
        html`<p><mt-button>Save</mt-button></p>
          <mt-input label="Name"></mt-input>`,
    );
    isShown.value = true;
    await flush();
    const scope = within(element);
    expect([
      scope.queryByText('Save').localName,
      scope.queryByLabel(/^Na/).localName,
      scope.query('input').id,
      scope.queryByText('Sav'),
    ]).to.deep.equal(['mt-button', 'mt-input', 'control', null]);
  });

  it('acts as a user', async () => {
    const { element, query } = await mount('div', {
      html: '<mt-input value="a"></mt-input><mt-button>Go</mt-button><button disabled></button><input type="number">',
    });
    const events = record(element, 'input', 'change', 'click', 'dblclick', 'pointerover', 'keydown');
    const after = async (action) => (
      await action,
      events
        .splice(0)
        .map(({ type }) => type)
        .join(' ')
    );
    expect(await after(user.type(query('mt-input'), 'bc'))).to.equal('keydown input keydown input');
    expect(query('mt-input').value).to.equal('abc');
    expect(await after(user.clear(query('mt-input')))).to.equal('input change');
    expect(await after(user.dblClick(query('mt-button')))).to.equal('click click dblclick');
    expect(await after(user.press(query('mt-button'), 'Enter'))).to.equal('keydown click');
    expect(await after(user.hover(query('mt-button')))).to.equal('pointerover');
    expect(await after(user.click(query('button[disabled]')))).to.equal('');
    expect(await after(fire.keyDown(query('mt-input'), { key: 'a' }))).to.equal('keydown');
    await user.type(query('[type=number]'), '-1.5');
    expect(query('[type=number]').value).to.equal('-1.5');
  });

  it('waits for a condition, an assertion or an event, and says what never came', async () => {
    let tries = 0;
    expect(await waitFor(() => ++tries > 2 && 'done', { timeout: 10_000 })).to.equal('done');
    await waitFor(() => void expect(++tries).to.be.above(5), { timeout: 10_000 });
    expect(await failureOf(waitFor(() => expect(1).to.equal(2), { timeout: 20 }))).to.match(
      /Timed out.*expected 1 to equal 2/s,
    );
    const target = new EventTarget();
    const next = waitForEvent(target, 'ping');
    fire.custom(target, 'ping', { detail: 1 });
    expect((await next).detail).to.equal(1);
    expect(await failureOf(waitForEvent(target, 'ping', 10))).to.contain('"ping" event');
  });

  it('fills in a kit form by its labels', async () => {
    const schema = v.object({
      email: v.pipe(v.string(), v.email()),
      seats: v.number(),
      room: v.picklist(['north', 'south']),
      terms: v.boolean(),
    });
    const { element, queryByText } = await mount('mt-form', {
      props: { schema },
      html: '<form><mt-fields></mt-fields><mt-button>Book</mt-button></form>',
    });
    await fillForm(element, { Email: 'a@example.com', Seats: 2, Room: 'South', Terms: true });
    const submitted = waitForEvent(element, 'mt-submit', 10_000);
    await user.click(queryByText('Book'));
    expect((await submitted).detail.output).to.deep.equal({
      email: 'a@example.com',
      seats: 2,
      room: 'south',
      terms: true,
    });
  });

  it('fills in native controls, and refuses what a user could not do', async () => {
    const { element } = await mount('form', {
      html: `<label>Size <select name="size"><option>S<option value="l">Large</select></label>
        <fieldset><legend>Days</legend><label><input type="checkbox" name="day" value="1" checked>Mon</label><label><input type="checkbox" name="day" value="2">Tue</label></fieldset>
        <input type="file" name="file" aria-label="File"><input disabled aria-label="Off"><input aria-label="Twin"><input aria-label="Twin">`,
    });
    await fillForm(element, { Size: 'Large', Days: ['Tue'], File: new File([''], 'a.txt') });
    expect(entriesOf(element)).to.deep.equal([
      ['size', 'l'],
      ['day', '2'],
      ['file', 'a.txt'],
    ]);
    const refusals = {
      Nope: 'The labels are "Size", "Days"',
      Size: 'The choices are "S", "Large"',
      Off: 'disabled',
      Twin: '2 fields',
    };
    for (const [label, message] of Object.entries(refusals))
      expect(await failureOf(fillForm(element, { [label]: 'x' }))).to.contain(message);
  });

  it('fills in every other kind of field of the kit', async () => {
    const options = '<option value="a">Ash</option><option value="b">Beech</option>';
    const fields = ['select', 'combobox', 'checkbox-group', 'switch', 'slider', 'file', 'textarea'];
    const markup = fields.map(
      (name, index) => `<mt-${name} name="${name}" label="${name}">${index < 3 ? options : ''}</mt-${name}>`,
    );
    const { element } = await mount('form', {
      html: `${markup.join('')}<mt-field label="native"><input name="native"></mt-field>`,
    });
    await fillForm(element, {
      select: 'Beech',
      combobox: 'Ash',
      'checkbox-group': ['Ash', 'Beech'],
      switch: true,
      slider: 7,
      file: new File([''], 'a.txt'),
      textarea: 'x',
      native: 'y',
    });
    expect(entriesOf(element).map(([, value]) => value)).to.deep.equal([
      'b',
      'a',
      'a',
      'b',
      'on',
      '7',
      'a.txt',
      'x',
      'y',
    ]);
  });
});
