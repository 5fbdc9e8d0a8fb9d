// The demo, behind a server that has each of its pages reload on demand.
import { once } from 'node:events';
import { createServer, request } from 'node:http';
import { text } from 'node:stream/consumers';
import { isMainThread, parentPort, Worker } from 'node:worker_threads';

const CLIENT = `new EventSource('/live/reloads').onmessage = () => location.reload();`;

// The demo's server imports the kit, and only a new thread reads its modules again.
if (!isMainThread) parentPort.postMessage((await (await import('../demo/server.mjs')).startDemo(0)).url);

/** Requests wait for the first `reload`, which also tells whether the demo's server has started. */
export async function startLiveDemo(port) {
  const pages = new Set();
  let worker, demoUrl, open;
  const opened = new Promise((resolve) => (open = resolve));

  const server = createServer(async (incoming, outgoing) => {
    if (incoming.url === '/live/client.js') outgoing.writeHead(200, { 'content-type': 'text/javascript' }).end(CLIENT);
    else if (incoming.url === '/live/reloads') {
      pages.add(outgoing.on('close', () => pages.delete(outgoing)));
      outgoing.writeHead(200, { 'content-type': 'text/event-stream' }).flushHeaders();
    } else await opened.then(() => forward(demoUrl, incoming, outgoing));
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');

  async function reload() {
    const next = new Worker(new URL(import.meta.url)).on('error', console.error);
    const [url] = await once(next, 'message').catch(() => []);
    if (!url) return false;
    void worker?.terminate();
    [worker, demoUrl] = [next, url];
    open();
    for (const page of pages) page.write('data: reload\n\n');
    return true;
  }
  return { url: `http://127.0.0.1:${server.address().port}`, reload };
}

function forward(url, incoming, outgoing) {
  const { url: path, method, headers } = incoming;
  const abandon = () => outgoing.destroy();
  const onward = request(url, { path, method, headers }, (answer) => {
    outgoing.writeHead(answer.statusCode, answer.headers);
    const isPage = headers['sec-fetch-dest'] === 'document' && answer.headers['content-type']?.includes('html');
    if (isPage) text(answer).then((html) => outgoing.end(`${html}<script src="/live/client.js"></script>`), abandon);
    else answer.on('error', abandon).pipe(outgoing);
  });
  incoming.pipe(onward.on('error', abandon));
}
