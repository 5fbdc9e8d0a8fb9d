// WebKitGTK over classic WebDriver, with no dependencies. It offers the part of Playwright's
// page API that sendKeys, sendMouse and resetMouse call, so those commands work unchanged.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';

const KEYS = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  Alt: '\uE00A',
  Escape: '\uE00C',
  Space: ' ',
  PageUp: '\uE00E',
  PageDown: '\uE00F',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
  Delete: '\uE017',
  Meta: '\uE03D',
};
const BUTTONS = { left: 0, middle: 1, right: 2 };

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

export function webkitLauncher() {
  let driver, base, stopped, active;
  const call = async (method, path, body) => {
    const { value } = await (await fetch(base + path, { method, body: JSON.stringify(body) })).json();
    if (value?.error) throw new Error(`WebKitWebDriver ${path}: ${value.error} ${value.message}`);
    return value;
  };
  const start = async () => {
    const port = await freePort();
    driver = spawn('WebKitWebDriver', [`--port=${port}`, '--host=127.0.0.1'], { stdio: 'ignore' });
    await once(driver, 'spawn');
    base = `http://127.0.0.1:${port}`;
    for (let i = 0; i < 100 && !(await call('GET', '/status').catch(() => null)); i++) await sleep(100);
    base += `/session/${(await call('POST', '/session', { capabilities: {} })).sessionId}`;
  };
  const stop = async () => {
    const running = driver;
    driver = undefined;
    if (running) await call('DELETE', '').catch(() => {});
    running?.kill();
  };
  const act = (type, actions) => call('POST', '/actions', { actions: [{ type, id: type, actions }] });
  const key = (type) => (name) => ({ type, value: KEYS[name] ?? name });
  const [down, up] = [key('keyDown'), key('keyUp')];
  const move = (x, y) => ({ type: 'pointerMove', x, y, duration: 0 });
  const button = (type, options) => ({ type, button: BUTTONS[options?.button ?? 'left'] });
  const page = {
    keyboard: {
      down: (name) => act('key', [down(name)]),
      up: (name) => act('key', [up(name)]),
      type: (text) =>
        act(
          'key',
          [...text].flatMap((c) => [down(c), up(c)]),
        ),
      press(chord) {
        const names = chord.split(/\+(?=.)/);
        return act('key', [...names.map(down), ...names.reverse().map(up)]);
      },
    },
    mouse: {
      move: (x, y) => act('pointer', [move(x, y)]),
      down: (o) => act('pointer', [button('pointerDown', o)]),
      up: (o) => act('pointer', [button('pointerUp', o)]),
      click: (x, y, o) => act('pointer', [move(x, y), button('pointerDown', o), button('pointerUp', o)]),
    },
  };
  return {
    name: 'WebKit',
    type: 'playwright', // the commands dispatch on this
    concurrency: 1,
    getPage: () => page,
    isActive: (id) => active === id,
    getBrowserUrl: () => call('GET', '/url'),
    async startSession(id, url) {
      // A browser for each file, since one file would else leave the next a full history, or a window with no focus.
      await stopped;
      await start();
      active = id;
      await call('POST', '/url', { url });
    },
    async stopSession() {
      await (stopped = stop());
      active = undefined;
      return {};
    },
    startDebugSession: () => Promise.reject(new Error('No debug session in WebKit')),
    async stop() {
      await stopped;
      await stop();
    },
  };
}
