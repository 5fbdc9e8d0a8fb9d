import 'mortise';
import * as v from 'valibot';
import { endpoint, mountSending } from '../../support/back-end.js';
import { click, expect, expectAccessible, fill, part, record, settled, until } from '../../support/page.js';

const schema = v.object({ title: v.string(), scan: v.file() });
/** More than a connection's buffers hold, so that it stalls while the server does not read. */
const LARGE = 40_000_000;

async function mountUpload(server, { size = 300_000, attributes = '' } = {}) {
  const page = await mountSending(server, attributes, schema);
  const scan = page.field('scan');
  await fill(page.field('title'), 'Plan');
  scan.files = [new File([new Uint8Array(size)], 'plan.bin')];
  await settled();
  const input = () => [page.field('title').value, scan.files[0]?.name];
  return { ...page, scan, input, progress: record(page.host, 'mt-upload'), replies: record(page.host, 'mt-response') };
}

describe('an enhanced post with a file', () => {
  it('tells its progress, carries the added headers, and gives the reply as fetch would', async () => {
    const server = await endpoint({ status: 201, json: { id: 7 } });
    const { send, progress, replies, scan } = await mountUpload(server, {
      attributes: `send-method="PUT" send-headers='{"X-Token": "a"}'`,
    });
    await send();
    const { method, headers, size, body } = await server.last();
    expect([method, headers['x-token'], progress.at(-1).detail]).to.deep.equal([
      'PUT',
      'a',
      { loaded: size, total: size },
    ]);
    expect(body).to.include('Plan').and.include('filename="plan.bin"');
    const { response } = replies[0].detail;
    expect([
      response.status,
      response.url,
      response.redirected,
      response.headers.get('content-type'),
      await response.json(),
    ]).to.deep.equal([201, server.url, false, 'application/json', { id: 7 }]);
    expect(part(scan, 'progress')).to.equal(null);
  });

  for (const [how, callOff] of [
    ["the file's button", ({ scan }) => click(scan.shadowRoot.querySelector('[aria-label="Cancel the upload"]'))],
    ['abort()', ({ host }) => host.abort()],
  ])
    it(`is called off by ${how}, keeps its input, and can be sent again`, async () => {
      const server = await endpoint({ isHeld: true });
      const page = await mountUpload(server, { size: LARGE });
      const { scan, host } = page;
      await page.submit();
      await server.last();
      await until(() => part(scan, 'progress'));
      expect(part(scan, 'progress').value).to.be.below(1);
      await expectAccessible(scan);
      await callOff(page);
      await until(() => !part(scan, 'progress'));
      expect([host.store.isSubmitting.value, page.input(), page.formError(), page.replies]).to.deep.equal([
        false,
        ['Plan', 'plan.bin'],
        '',
        [],
      ]);
      await server.reply({});
      expect((await server.last((request) => 'isWhole' in request)).isWhole).to.equal(false);
      await server.reply({ isHeld: true });
      await page.submit();
      const again = await server.last((request) => !('isWhole' in request));
      expect(Number(again.headers['content-length'])).to.be.above(LARGE);
      host.abort();
      await server.reply({});
    });

  it('shows how much of its file has gone, once for each percent at most', async () => {
    const server = await endpoint({ isHeld: true });
    const { host, scan, submit, answered } = await mountUpload(server, { size: 3_000_000 });
    const shown = [];
    host.addEventListener('mt-upload', async ({ detail: { loaded, total } }) => {
      await scan.updateComplete;
      shown.push([part(scan, 'progress').value, loaded / total]);
    });
    await submit();
    await server.reply({});
    await answered();
    expect(shown.length).to.be.at.most(101);
    expect(shown.at(-1)).to.deep.equal([1, 1]);
    for (const [value, share] of shown) expect(value).to.be.closeTo(share, 0.001);
  });

  for (const [what, reply] of [
    ['a lost connection', { isLost: true }],
    ['a 413', { status: 413, text: 'Too large' }],
    ['a 500', { status: 500 }],
  ])
    it(`keeps its input after ${what}`, async () => {
      const { send, input, formError, scan } = await mountUpload(await endpoint(reply));
      await send();
      expect([input(), part(scan, 'progress')]).to.deep.equal([['Plan', 'plan.bin'], null]);
      expect(formError()).to.include('could not be sent');
    });

  it("shows the server's error at the file", async () => {
    const { send, errorAt } = await mountUpload(await endpoint({ status: 400, json: { scan: ['No plan'] } }));
    await send();
    expect(errorAt('scan')).to.equal('No plan');
  });

  for (const isOwn of [false, true])
    it(`knows of a redirect to ${isOwn ? 'its own' : 'another'} address`, async () => {
      const server = await endpoint();
      const target = isOwn ? server : await endpoint();
      await server.reply({ status: 303, location: target.path });
      const { host, send, replies } = await mountUpload(server);
      host.addEventListener('mt-response', (event) => event.preventDefault());
      await send();
      expect(replies[0].detail.response).to.include({ redirected: true, url: target.url });
    });

  it("reaches a button's formaction on another origin without the added headers", async () => {
    const other = await endpoint({}, { elsewhere: true });
    const { form } = await mountUpload(await endpoint(), { attributes: `send-headers='{"X-Token": "a"}'` });
    form.insertAdjacentHTML('beforeend', `<button formaction="${other.url}">There</button>`);
    await click(form.lastChild);
    expect((await other.last(({ isWhole }) => isWhole)).headers).not.to.have.any.keys('x-token');
  });
});
