import 'mortise';
import { setErrors } from 'mortise/form';
import * as v from 'valibot';
import { holdRequests, mountForm } from '../../support/forms.js';
import {
  click,
  errorOf,
  expect,
  expectAccessible,
  fill,
  press,
  record,
  settled,
  textOf,
  until,
} from '../../support/page.js';

const schema = v.object({ user: v.object({ name: v.string() }), secret: v.optional(v.string()) });
const FIELDS =
  '<mt-input name="user.name" label="Name" value="Ada"></mt-input><label>Extra <input name="extra"></label>';

describe('mt-form with enhance', () => {
  const requests = holdRequests();

  async function mountEnhanced(fields = FIELDS, formAttributes = 'action="/save" method="post"') {
    const page = await mountForm(fields, { attributes: 'enhance', formAttributes, schema });
    const answer = async (response) => {
      requests.at(-1)[response instanceof Error ? 'reject' : 'resolve'](response);
      await until(() => !page.host.store.isSubmitting.value);
      await settled();
    };
    return { ...page, requests, answer };
  }

  it('posts once by fetch, is busy meanwhile, and tells the page of the reply', async () => {
    const { host, root, submit, requests, answer, posts } = await mountEnhanced();
    const replies = record(host, 'mt-response');
    await submit();
    await submit();
    expect([requests.length, requests[0].url.pathname, String(requests[0].body), posts]).to.deep.equal([
      1,
      '/save',
      'user.name=Ada&extra=',
      [],
    ]);
    expect([host.matches(':state(busy)'), root.querySelector('#go').loading]).to.deep.equal([true, true]);
    await answer(Response.json({ id: 1 }));
    expect([
      await replies[0].detail.response.json(),
      host.store.isSubmitted.value,
      root.querySelector('#go').loading,
    ]).to.deep.equal([{ id: 1 }, true, false]);
  });

  it("sends a GET as a query, and obeys the button's overrides", async () => {
    const { form, requests } = await mountEnhanced(
      `${FIELDS}<button name="do" value="it" formmethod="get" formaction="/find?old=1">Find</button>`,
    );
    await click(form.querySelector('button'));
    expect(requests[0].url.pathname + requests[0].url.search).to.equal('/find?user.name=Ada&extra=&do=it');
  });

  it('lands JSON errors on their fields, where they survive blur, clear on an edit and never block a retry', async () => {
    const { host, field, submit, requests, answer, errorAt } = await mountEnhanced();
    await submit();
    await answer(
      Response.json(
        {
          errors: {
            'user[name]': ['<b>Taken</b>'],
            extra: 'Odd',
            secret: ['Wrong'],
            unknown: ['Lost'],
            '': ['General'],
          },
        },
        { status: 422 },
      ),
    );
    expect(document.activeElement).to.equal(field('user.name'));
    await press('Tab', 'Tab');
    expect([errorAt('user.name'), errorAt('extra'), errorOf(host)]).to.deep.equal([
      '<b>Taken</b>',
      'Odd',
      'LostGeneralSecret: Wrong',
    ]);
    await fill(field('extra'), 'x');
    expect([errorAt('user.name'), errorAt('extra')]).to.deep.equal(['<b>Taken</b>', '']);
    await submit();
    expect([requests.length, errorAt('user.name'), errorOf(host)]).to.deep.equal([2, '', '']);
  });

  for (const [what, reply] of Object.entries({
    'a network failure': () => new TypeError('Failed to fetch'),
    'a 5xx': () => Response.json({ errors: { 'user.name': ['No'] } }, { status: 500 }),
    'a 4xx that is not JSON': () => new Response('<h1>No</h1>', { status: 403 }),
  })) {
    it(`shows a message for ${what}, and keeps the input`, async () => {
      const { host, field, submit, answer } = await mountEnhanced();
      await fill(field('user.name'), 'Typed');
      await submit();
      await answer(reply());
      expect([errorOf(host), field('user.name').value, host.store.isSubmitted.value]).to.deep.equal([
        'The form could not be sent. Your entries are kept, so try again',
        'Typed',
        false,
      ]);
    });
  }
});

describe('mt-error-summary', () => {
  const linesOf = (form) =>
    [...form.querySelector('mt-error-summary').shadowRoot.querySelectorAll('h2,li')].map((line) => textOf(line).trim());

  it('lists errors in document order as links that focus their fields, and shrinks as they are mended', async () => {
    const fields =
      '<mt-error-summary></mt-error-summary><label>Town <input name="b"></label><mt-input name="a" label="Name"></mt-input>';
    const { host, form, field, submit } = await mountForm(fields, {
      schema: v.object({ a: v.string(), b: v.string(), hiddenId: v.string() }),
    });
    expect(linesOf(form)).to.be.empty;
    await submit();
    expect([linesOf(form), errorOf(host)]).to.deep.equal([
      ['There are 3 problems', 'Hidden id: Fill in this field', 'Town: Fill in this field', 'Name: Fill in this field'],
      '',
    ]);
    await expectAccessible(form);
    await click(form.firstChild.shadowRoot.querySelectorAll('a')[1]);
    expect([document.activeElement, location.hash]).to.deep.equal([field('a'), '']);
    await press('x');
    expect(linesOf(form)).to.have.length(3);
  });

  it("lists a server's errors, from the error attribute and from setErrors", async () => {
    const fields =
      '<mt-error-summary></mt-error-summary><mt-input name="a" label="A" error="Taken"></mt-input><mt-input name="b" label="B"></mt-input>';
    const { host, form, field } = await mountForm(fields, { schema: v.object({ a: v.string(), b: v.string() }) });
    expect(linesOf(form)).to.deep.equal(['There is 1 problem', 'A: Taken']);
    setErrors(host.store, { path: ['b'], errors: ['Gone'] });
    await fill(field('a'), 'x');
    expect(linesOf(form)).to.deep.equal(['There is 1 problem', 'B: Gone']);
  });
});
