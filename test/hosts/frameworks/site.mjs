import { once } from 'node:events';
import { createServer } from 'node:http';
import { useSite } from '../../support/site.mjs';

// A warning fails the test as an error does, but for Lit's notes in development.
const STRICT = 'console.warn = (...all) => /lit\\.dev\\/msg/.test(all) || console.error(...all)';

/** Runs a suite on a page that loads the modules from `build`, after the markup from `markupAt(path)`. */
export const useApp = (build, markupAt = () => '') =>
  useSite(async () => {
    const modules = await build();
    const pageAt = (path) =>
      `<!doctype html><html lang="en"><main>${markupAt(path)}</main>` +
      `<script>${STRICT}</script><script type="module" src="/app.js"></script>`;
    const server = createServer(({ url }, response) => {
      if (url === '/favicon.ico') return response.end();
      response.setHeader('content-type', `text/${modules.has(url) ? 'javascript' : 'html'}; charset=utf-8`);
      response.end(modules.get(url) ?? pageAt(url));
    }).listen(0, '127.0.0.1');
    await once(server, 'listening');
    return { url: `http://127.0.0.1:${server.address().port}`, close: () => server.close() };
  });
