import 'mortise';
import * as v from 'valibot';
import { deferred, mountForm } from '../../support/forms.js';
import { click, consoleErrors, expect, fill, part, press, record, textOf, tick, until } from '../../support/page.js';

const schema = v.object({ a: v.string() });
const filled = '<mt-input name="a" value="abc"></mt-input>';

describe('submitting an mt-form', () => {
  it('fires mt-submit with the mt-button, then posts', async () => {
    const { host, root, submit, posts } = await mountForm(filled, { schema });
    const events = record(host, 'mt-submit');
    await submit();
    expect(events[0].detail.submitter).to.equal(root.querySelector('#go'));
    expect([posts, host.store.isSubmitted.value]).to.deep.equal([[[['a', 'abc']]], true]);
  });

  it('stays on the page when the form has no action or method, but lets its listeners see the submit', async () => {
    const { form, submit, posts, outputs } = await mountForm(filled, { schema, formAttributes: '' });
    const submits = record(form, 'submit');
    await submit();
    expect([posts.length, outputs.length, submits.length]).to.deep.equal([0, 1, 1]);
  });

  it('does not post when mt-submit is cancelled', async () => {
    const { host, submit, posts } = await mountForm(filled, { schema });
    host.addEventListener('mt-submit', (event) => event.preventDefault());
    await submit();
    expect(posts).to.be.empty;
  });

  it('is busy until waitUntil ends, ignores more submits meanwhile, then submits exactly once', async () => {
    const { host, form, field, submit, posts, outputs } = await mountForm(filled, { schema });
    const wait = deferred();
    const submits = record(form, 'submit');
    host.addEventListener('mt-submit', ({ detail }) => detail.waitUntil(wait.promise));
    await submit();
    await submit();
    field('a').focus();
    await press('Enter');
    expect([host.matches(':state(busy)'), submits.length]).to.deep.equal([true, 0]);
    wait.resolve();
    await until(() => posts.length);
    await tick(20);
    expect([host.matches(':state(busy)'), submits.length, outputs.length]).to.deep.equal([false, 1, 1]);
  });

  it('leaves its busy state and keeps the input when the wait fails', async () => {
    const { host, field, submit, posts } = await mountForm(filled, { schema });
    host.addEventListener('mt-submit', ({ detail }) => detail.waitUntil(Promise.reject(new Error('Offline'))));
    await fill(field('a'), 'typed');
    expect(await consoleErrors(submit)).to.deep.equal(['Error: Offline']);
    expect([host.store.isSubmitting.value, field('a').value, posts]).to.deep.equal([false, 'typed', []]);
  });

  it('tells the user of a wait that fails with an error, and lets them try again', async () => {
    const { host, submit, posts } = await mountForm(filled, { schema });
    const failOnce = (reason) =>
      host.addEventListener('mt-submit', ({ detail }) => detail.waitUntil(Promise.reject(reason)), { once: true });
    failOnce();
    await submit();
    expect(textOf(part(host, 'error'))).to.equal('');
    failOnce(new Error('Offline'));
    await consoleErrors(submit);
    expect(textOf(part(host, 'error'))).to.include('could not be sent');
    await submit();
    expect([textOf(part(host, 'error')), posts.length]).to.deep.equal(['', 1]);
  });

  it('posts a chosen file as multipart, unless the form has an enctype', async () => {
    const enctypeOf = async (formAttributes, files) => {
      const { form, field, submit } = await mountForm('<mt-file name="f"></mt-file>', { formAttributes });
      field('f').files = files;
      await field('f').updateComplete;
      await submit();
      return form.enctype;
    };
    const files = [new File(['a'], 'a.txt')];
    expect(await enctypeOf('method="post"', files)).to.equal('multipart/form-data');
    expect(await enctypeOf('method="post"', [])).to.equal('application/x-www-form-urlencoded');
    expect(await enctypeOf('method="post" enctype="text/plain"', files)).to.equal('text/plain');
  });

  it("waits for an async check of the current value, then keeps the pressed button's name and formaction", async () => {
    const checks = {};
    const isFree = (name) => (checks[name] = deferred()).promise;
    const { form, field, posts } = await mountForm(
      `${filled}<mt-button id="other" name="do" value="it" formaction="/other">Other</mt-button>`,
      {
        schema: v.objectAsync({ a: v.pipeAsync(v.string(), v.checkAsync(isFree)) }),
      },
    );
    const submits = record(form, 'submit');
    await click(form.querySelector('#other'));
    await fill(field('a'), 'z');
    checks.abc.resolve(true);
    await tick(20);
    expect(posts).to.be.empty;
    checks.z.resolve(true);
    await until(() => posts.length);
    expect(posts).to.deep.equal([
      [
        ['a', 'z'],
        ['do', 'it'],
      ],
    ]);
    expect(submits.map(({ submitter }) => submitter.getAttribute('formaction'))).to.deep.equal(['/other']);
  });

  it('skips validation for a button with formnovalidate', async () => {
    const { form, posts, errorAt } = await mountForm(
      '<mt-input name="a"></mt-input><mt-button formnovalidate>Draft</mt-button>',
      { schema },
    );
    await click(form.querySelector('mt-button'));
    expect([posts.length, errorAt('a')]).to.deep.equal([1, '']);
  });
});
