// Serves demo/, dist/ and the manual on loopback, and answers the demo's forms with the schemas that the pages use.
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join, normalize } from 'node:path';
import { fileURLToPath } from 'node:url';
import { actions, records } from './actions.mjs';
import { manualPage, manualPages } from './manual.mjs';

const demo = fileURLToPath(new URL('.', import.meta.url));
export const TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
};
const MAX_BODY_BYTES = 20_000_000;

/** Resolves once it listens. Port 0 takes a free one. */
export async function startDemo(port) {
  const server = createServer(async (incoming, outgoing) => {
    const response = await answer(incoming).catch((error) => {
      console.error(error);
      return new Response('The demo server failed.', { status: 500 });
    });
    outgoing.writeHead(response.status, Object.fromEntries(response.headers));
    outgoing.end(Buffer.from(await response.arrayBuffer()));
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  const close = () => {
    server.closeAllConnections();
    return once(server.close(), 'close');
  };
  return { url: `http://127.0.0.1:${server.address().port}`, close };
}

async function answer(incoming) {
  const url = new URL(`http://127.0.0.1${incoming.url}`);
  if (incoming.method !== 'POST') return records[url.pathname]?.(url) ?? serveFile(url.pathname);
  if (!Object.hasOwn(actions, url.pathname)) return new Response('No form posts here.', { status: 404 });
  if (!(Number(incoming.headers['content-length']) <= MAX_BODY_BYTES)) {
    return new Response(`Send a length of at most ${MAX_BODY_BYTES} bytes.`, { status: 413 });
  }
  const request = new Request(url, { method: 'POST', headers: incoming.headers, body: incoming, duplex: 'half' });
  const data = await request.formData().catch(() => undefined);
  return data ? actions[url.pathname](data, request) : new Response('The body is not a form.', { status: 400 });
}

async function serveFile(pathname) {
  const page = /^\/manual\/(.+)\.json$/.exec(pathname)?.[1];
  if (page && manualPages().includes(page)) return Response.json(manualPage(page));
  // A path with no ending belongs to one of the two apps, whose router takes it from there.
  const app = /^\/shop(\/|$)/.test(pathname) ? '/shop/index.html' : '/index.html';
  const path = normalize(extname(pathname) ? pathname : app);
  const type = TYPES[extname(path)];
  const body =
    type && (await readFile(join(demo, /^\/(dist|docs)\//.test(pathname) ? '..' : '', path)).catch(() => undefined));
  if (!body) return new Response('Not found.', { status: 404 });
  return new Response(body, { headers: { 'content-type': `${type}; charset=utf-8` } });
}
