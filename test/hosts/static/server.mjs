// A plain web server for the packed kit, on loopback.
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';

export const packages = fileURLToPath(new URL('../node_modules', import.meta.url));
export const dist = join(packages, 'mortise/dist');

/** Every tag that the build holds. */
export const TAGS = readdirSync(join(dist, 'elements/tags'))
  .filter((file) => file.endsWith('.js'))
  .map((file) => `mt-${file.slice(0, -3)}`);

export const SCRIPT = '<script src="/mortise/dist/mortise.min.js"></script>';
export const LOADER = '<script type="module" src="/mortise/dist/loader.js"></script>';

export const documentOf = (head, body, lang = 'en') =>
  `<!doctype html><html lang="${lang}"><head><meta charset="utf-8"><title>Page</title>${head}</head><body>${body}</body></html>`;

const TYPES = { '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' };

/**
 * Serves `pages` by path, and the installed packages by name. A page is its text, or a function of the request's
 * `{ url, body }` that gives its text or `{ status, headers, body }`.
 */
export async function serve(pages = {}) {
  const server = createServer(async (request, response) => {
    const url = new URL(request.url, 'http://127.0.0.1');
    const page = pages[url.pathname] ?? (await readFile(join(packages, url.pathname), 'utf8').catch(() => undefined));
    const reply = typeof page === 'function' ? await page({ url, body: await text(request) }) : page;
    const { status = 200, headers, body } = typeof reply === 'string' ? { body: reply } : (reply ?? { status: 404 });
    const type = `${TYPES[extname(url.pathname)] ?? 'text/html'}; charset=utf-8`;
    response.writeHead(status, { 'content-type': type, ...headers }).end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const close = () => {
    server.closeAllConnections();
    return once(server.close(), 'close');
  };
  return { url: `http://127.0.0.1:${server.address().port}`, close };
}
