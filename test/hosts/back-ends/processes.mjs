// Starts the servers of these tests, on loopback.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { connect } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';

export { freePort } from '../../support/launchers/webkit.mjs';

export const applications = fileURLToPath(new URL('../../../demo/back-ends', import.meta.url));

/** A folder that goes when the tests of this file have ended. */
export function useFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'mortise-'));
  after(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

const isListening = (address) =>
  new Promise((resolve) => {
    const socket = connect(address, () => resolve(!!socket.destroy())).on('error', () => resolve(false));
  });

/** Runs a command, and waits until it listens at `address`: a port, or a socket's path. */
export async function startServer(address, command, args, { env, ...options } = {}) {
  const child = spawn(command, args, { env: { ...process.env, PYTHONDONTWRITEBYTECODE: '1', ...env }, ...options });
  const exit = once(child, 'exit');
  let log = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (log += text));
  process.on('exit', () => child.kill());
  const where = typeof address === 'number' ? { host: '127.0.0.1', port: address } : { path: address };
  while (!(await isListening(where)))
    if (await Promise.race([exit, sleep(100)])) throw new Error(`${command} did not start. ${log}`);
  return { url: `http://127.0.0.1:${address}`, close: () => (child.kill(), exit) };
}
