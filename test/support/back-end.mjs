// A real server for browser tests, which answers as a test tells it to, and lists what reached it.
// It runs inside the test runner's server, which is the page's origin, and once more as another origin.
import { EventEmitter, once } from 'node:events';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';

const PREFIX = '/back-end/';
const endpoints = new Map();

/** `reply` is `{ status, json, text, location }`, `{ isLost }`, or `{ isHeld }`, which reads no body until the next. */
const endpointOf = (name) =>
  endpoints.get(name) ?? endpoints.set(name, { reply: {}, requests: [], changes: new EventEmitter() }).get(name);

async function answer(request, response) {
  const { pathname, search } = new URL(request.url, 'http://host');
  const endpoint = endpointOf(pathname.slice(PREFIX.length));
  const { method, headers } = request;
  const cors = Object.fromEntries(
    ['origin', 'headers', 'methods'].map((what) => [`access-control-allow-${what}`, '*']),
  );
  if (method === 'OPTIONS') return response.writeHead(204, cors).end();
  const seen = { method, headers, search };
  endpoint.requests.push(seen);
  while (endpoint.reply.isHeld) await once(endpoint.changes, 'reply');
  const body = await buffer(request).catch(() => undefined);
  Object.assign(seen, { isWhole: !!body, size: body?.length, body: body?.toString('utf8', 0, 10_000) });
  const { status = 200, json, text = '', location, isLost } = endpoint.reply;
  if (isLost) return request.socket.destroy();
  const type = json ? 'application/json' : 'text/html';
  response.writeHead(status, {
    ...cors,
    'content-type': type,
    'cache-control': 'no-store',
    ...(location && { location }),
  });
  response.end(json ? JSON.stringify(json) : text);
  // What is redirected to its own address then gets a page.
  if (location === pathname) endpoint.reply = {};
}

export function backEndPlugin() {
  const other = createServer(answer);
  return {
    name: 'back-end',
    async serverStart({ app }) {
      app.middleware.unshift((context, next) => {
        if (!context.path.startsWith(PREFIX)) return next();
        context.respond = false;
        // An upload that is called off is no error of the runner's.
        context.onerror = () => {};
        return answer(context.req, context.res);
      });
      await once(other.listen(0, '127.0.0.1').unref(), 'listening');
    },
    serverStop() {
      other.close().closeAllConnections();
    },
    executeCommand({ command, payload }) {
      if (command !== 'back-end') return undefined;
      const endpoint = endpointOf(payload.name);
      if (payload.reply) {
        endpoint.reply = payload.reply;
        endpoint.changes.emit('reply');
      }
      return { path: PREFIX + payload.name, port: other.address().port, requests: endpoint.requests };
    },
  };
}
