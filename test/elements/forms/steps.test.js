import 'mortise';
import { setErrors } from 'mortise/form';
import { registerMessages } from 'mortise/schema';
import * as v from 'valibot';
import { deferred } from '../../support/forms.js';
import {
  click,
  errorOf,
  expect,
  expectAccessible,
  fill,
  focused,
  mount,
  part,
  press,
  record,
  settled,
  textOf,
  until,
} from '../../support/page.js';

const filled = v.pipe(v.string(), v.nonEmpty());
const order = v.object({ name: filled, city: filled });
const step = (heading, content, attributes = '') => `<mt-step heading="${heading}" ${attributes}>${content}</mt-step>`;
const input = (name, attributes = '') => `<mt-input name="${name}" label="${name}" ${attributes}></mt-input>`;
const SEND = step('Check', '<mt-button id="go">Send</mt-button>');
const THREE = step('You', input('name')) + step('Order', '<mt-fields></mt-fields>') + SEND;
const REQUIRED =
  step('You', '<label>Name <input name="name" required></label>') + step('Order', input('city', 'required')) + SEND;

/** Nothing leaves the page: posts are noted and cancelled. */
async function mountSteps(content, { isPlain, before = '', attributes = '', ...properties } = {}) {
  const form = `<form method="post">${before}<mt-steps>${content}</mt-steps></form>`;
  const root = await mount(`<div>${isPlain ? form : `<mt-form ${attributes}>${form}</mt-form>`}</div>`);
  const $ = (selector) => root.querySelector(selector);
  const [steps, posts] = [$('mt-steps'), []];
  root.addEventListener('submit', (event) => {
    if (!event.defaultPrevented) posts.push(Object.fromEntries(new FormData(event.target)));
    event.preventDefault();
  });
  Object.assign(root.firstChild, properties);
  await settled();
  const shown = () =>
    [...steps.querySelectorAll('mt-step')]
      .filter((one) => one.checkVisibility())
      .map((one) => textOf(part(one, 'heading')))
      .join();
  return {
    root,
    $,
    steps,
    posts,
    shown,
    host: root.firstChild,
    field: (name) => $(`[name="${name}"]`),
    at: (heading) => until(() => shown() === heading, `the step ${heading}`),
    progress: () => [...steps.shadowRoot.querySelectorAll('.name')].map(textOf),
  };
}

describe('mt-steps', () => {
  for (const [kind, content, options] of [
    ['a schema', THREE, { schema: order }],
    ['no schema', REQUIRED, {}],
    ['a plain form', REQUIRED, { isPlain: true }],
  ])
    describe(`with ${kind}`, () => {
      it('checks one step on Enter, and posts all the values from the last one alone', async () => {
        const { $, field, shown, at, posts, steps } = await mountSteps(content, options);
        field('name').focus();
        await press('Enter');
        expect([await steps.next(), shown(), document.activeElement]).to.eql([false, 'You', field('name')]);
        await fill(field('name'), 'Ada');
        await press('Enter');
        await at('Order');
        expect(errorOf(field('city'))).to.equal('');
        await click(part(steps, 'next'));
        await until(() => errorOf(field('city')));
        await fill(field('city'), 'Oslo');
        await press('Enter');
        await at('Check');
        expect(posts).to.eql([]);
        await click($('#go'));
        expect(posts).to.eql([{ name: 'Ada', city: 'Oslo' }]);
      });

      it('opens the step of the first error when a submit fails', async () => {
        const { $, field, at, posts, steps } = await mountSteps(content, options);
        steps.selectedIndex = 2;
        await at('Check');
        await click($('#go'));
        await at('You');
        expect([document.activeElement, posts]).to.eql([field('name'), []]);
      });
    });

  it('goes back without a check, focuses the heading, and is accessible in each step', async () => {
    const { $, root, field, steps, at } = await mountSteps(THREE, { schema: order });
    expect(part(steps, 'back').checkVisibility()).to.equal(false);
    await expectAccessible(root);
    await fill(field('name'), 'Ada');
    await press('Tab', 'Enter');
    await at('Order');
    expect(focused()).to.equal(part($('[heading=Order]'), 'heading'));
    expect(textOf(steps.shadowRoot.querySelector('[aria-current=step]'))).to.contain('Order');
    expect(textOf(part(steps, 'done'))).to.contain('completed');
    await expectAccessible(root);
    await press('Tab', 'Tab', 'Enter');
    await at('You');
    expect([focused(), errorOf(field('city'))]).to.eql([part($('mt-step'), 'heading'), '']);
  });

  it('takes Enter in a form with no submit button, and a hidden button that another field presses', async () => {
    const { $, field, at, posts } = await mountSteps(
      step('A', '<input name="a"><input name="b">') + step('B', '') + step('C', '<p></p>'),
    );
    field('a').focus();
    await press('Enter');
    await at('B');
    $('p').innerHTML = '<button>Send</button>';
    $('button').click();
    await at('C');
    expect(posts).to.eql([]);
  });

  it('leaves Enter to a textarea, and a submit button that shows to its form', async () => {
    const { $, field, shown, posts } = await mountSteps(
      step('A', '<textarea name="a"></textarea><button formnovalidate>Save</button>') + SEND,
    );
    field('a').focus();
    await press('Enter');
    await click($('button'));
    expect([shown(), posts]).to.eql(['A', [{ a: '\n' }]]);
  });

  it('shows the submit slot in the place of Next', async () => {
    const { $, field, steps, at, posts } = await mountSteps(
      `${step('A', input('a'))}${step('B', input('b'))}<mt-button slot="submit">Send</mt-button>`,
    );
    const visible = () => [part(steps, 'next').checkVisibility(), $('mt-button').checkVisibility()];
    expect(visible()).to.eql([true, false]);
    await steps.next();
    await at('B');
    expect(visible()).to.eql([false, true]);
    field('b').focus();
    await press('Enter');
    expect(posts).to.have.length(1);
  });

  it("opens the step of a server's error, and of a summary's link", async () => {
    const before = '<mt-error-summary></mt-error-summary>';
    const { $, host, field, steps, at } = await mountSteps(THREE, { schema: order, before });
    steps.selectedIndex = 2;
    host.errors = { name: ['Taken'], city: ['Too far'] };
    await at('You');
    expect(errorOf(field('name'))).to.equal('Taken');
    await click($('mt-error-summary').shadowRoot.querySelectorAll('a')[1]);
    await at('Order');
    expect([document.activeElement, errorOf(field('city'))]).to.eql([field('city'), 'Too far']);
    steps.selectedIndex = 2;
    await at('Check');
    setErrors(host.store, { path: ['name'], errors: ['Still taken'] });
    await at('You');
  });

  it('opens the step of an error that the page printed', async () => {
    const content = step('You', '<input name="name">') + step('Order', '<input name="city">');
    const { at } = await mountSteps(content, { attributes: `errors='{"city":["Too far"]}'` });
    await at('Order');
  });

  it('is not carried ahead by a script that asks a plain form for its validity', async () => {
    const { $, field, shown } = await mountSteps(REQUIRED, { isPlain: true });
    await fill(field('name'), 'Ada');
    expect([$('form').checkValidity(), shown()]).to.eql([false, 'You']);
  });

  it('skips a step whose fields a condition has removed, errors and all, until they come back', async () => {
    const schema = v.variant('by', [
      v.object({ by: v.literal('hand') }),
      v.object({ by: v.literal('post'), city: filled }),
    ]);
    const { field, steps, at, progress, posts, $ } = await mountSteps(
      step('How', '<input name="by" aria-label="By" value="post">') + step('Where', '<mt-fields></mt-fields>') + SEND,
      { schema },
    );
    expect([await steps.next(), await steps.next(), steps.back()]).to.eql([true, false, true]);
    await fill(field('by'), 'hand');
    expect(progress()).to.eql(['How', 'Check']);
    await press('Enter');
    await at('Check');
    await click($('#go'));
    expect(posts).to.eql([{ by: 'hand' }]);
    steps.back();
    await fill(field('by'), 'post');
    await press('Enter');
    await at('Where');
  });

  it('skips a disabled step, but not a review, a text or the last submit button', async () => {
    const { $, progress, at } = await mountSteps(
      step('Off', '', 'disabled') +
        step('Text', 'Welcome') +
        step('Empty', '<mt-fields></mt-fields>') +
        step('Review', '<mt-fields view></mt-fields>') +
        step('Last', '<mt-fields></mt-fields><button>Send</button>'),
    );
    expect(progress()).to.eql(['Text', 'Review', 'Last']);
    await at('Text');
    $('mt-step').disabled = false;
    await at('Off');
  });

  it("checks a list's own rules, and only this step's part of an object", async () => {
    const schema = v.object({
      tags: v.pipe(
        v.array(filled),
        v.check((tags) => tags.length > 0),
      ),
      at: order,
    });
    const { field, steps, $ } = await mountSteps(
      step('A', input('at.name')) + step('B', '<mt-fields></mt-fields>') + SEND,
      { schema },
    );
    await fill(field('at.name'), 'Ada');
    expect([await steps.next(), errorOf(field('at.city'))]).to.eql([true, '']);
    await fill(field('at.city'), 'Oslo');
    expect(await steps.next()).to.equal(false);
    await click($('[data-action=insert]'));
    await fill(field('tags.0'), 'oak');
    expect(await steps.next()).to.equal(true);
  });

  it("checks a group's own rule, and one that is forwarded to a field of the step", async () => {
    const same = v.partialCheck([['name'], ['again']], ({ name, again }) => name === again, 'Not the same');
    const at = v.pipe(
      v.object({ city: filled }),
      v.check(({ city }) => city !== 'Atlantis', 'No such place'),
    );
    const schema = v.pipe(v.object({ name: filled, again: filled, at }), v.forward(same, ['again']));
    const { field, steps } = await mountSteps(
      step('A', input('name') + input('again')) + step('B', '<mt-fields></mt-fields>') + SEND,
      { schema },
    );
    await fill(field('name'), 'Ada');
    await fill(field('again'), 'Ad');
    expect([await steps.next(), errorOf(field('again'))]).to.eql([false, 'Not the same']);
    await fill(field('again'), 'Ada');
    await steps.next();
    await fill(field('at.city'), 'Atlantis');
    expect([await steps.next(), document.activeElement.textContent]).to.eql([false, 'No such place']);
  });

  it('waits for an async check, goes one step for two presses, and stays if the user went back', async () => {
    let answer = deferred();
    const schema = v.objectAsync({
      city: v.pipeAsync(
        v.string(),
        v.checkAsync(() => answer.promise),
      ),
    });
    const { field, steps, shown } = await mountSteps(step('A', '') + step('B', input('city')) + step('C', '') + SEND, {
      schema,
    });
    await steps.next();
    await fill(field('city'), 'Oslo');
    const left = steps.next();
    await until(() => part(steps, 'next').loading);
    steps.back();
    answer.resolve(true);
    expect([await left, shown()]).to.eql([false, 'A']);
    await steps.next();
    answer = deferred();
    const both = [steps.next(), steps.next()];
    answer.resolve(true);
    await Promise.all(both);
    expect(shown()).to.equal('C');
  });

  it('fires mt-change, which can keep the step, and starts again with a reset', async () => {
    const { $, steps, shown, at } = await mountSteps(step('A', '') + SEND);
    const changes = record(steps, 'mt-change');
    steps.addEventListener('mt-change', (event) => event.preventDefault(), { once: true });
    expect([await steps.next(), shown(), await steps.next(), steps.selectedIndex]).to.eql([false, 'A', true, 1]);
    $('form').reset();
    await at('A');
    expect(changes.map(({ detail }) => detail.index)).to.eql([1, 1, 0]);
  });

  it('stays with its step when one comes before it, and names steps in the language of the page', async () => {
    const { root, steps, shown, progress } = await mountSteps(step('A', '') + SEND);
    registerMessages('tlh', { stepNumber: 'mIw {0}' });
    steps.prepend(document.createElement('mt-step'));
    root.lang = 'tlh';
    await settled();
    expect([shown(), steps.selectedIndex, progress()]).to.eql(['A', 1, ['mIw 1', 'A', 'Check']]);
  });
});
