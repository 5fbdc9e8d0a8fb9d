// Helpers for the other scripts. They must work before anything is installed.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { accessSync, constants, readFileSync, statSync } from 'node:fs';
import { delimiter, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

/** Runs a command in the project, and tells whether it succeeded. */
export function attempt(command, args = [], options = {}) {
  const shell = process.platform === 'win32' && /^np[mx]$/.test(command);
  return spawnSync(command, args, { cwd: root, stdio: 'inherit', shell, ...options }).status === 0;
}

/** Runs a command, and ends the script if it fails. */
export function run(command, args, options) {
  if (!attempt(command, args, options)) process.exit(1);
}

/** Like `attempt`, but beside other work. */
export async function start(command, args, options) {
  const [status] = await once(spawn(command, args, { cwd: root, stdio: 'inherit', ...options }), 'close');
  return status === 0;
}

/** Runs Node once for each list of arguments, side by side. The first prints as it goes, and the others after it. */
export async function nodeTogether(first, ...others) {
  const held = others.map((args) => {
    const [child, chunks] = [spawn(process.execPath, args, { cwd: root, stdio: ['ignore', 'pipe', 'pipe'] }), []];
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => chunks.push(chunk));
    return once(child, 'close').then(([status]) => ({ status, chunks }));
  });
  let hasPassed = await start(process.execPath, first);
  for await (const { status, chunks } of held) {
    process.stdout.write(Buffer.concat(chunks));
    hasPassed &&= status === 0;
  }
  return hasPassed;
}

/** The script behind a package's command, which Node starts in far less time than npx does. */
export function tool(name, command = name) {
  const { bin } = JSON.parse(readFileSync(join(root, 'node_modules', name, 'package.json'), 'utf8'));
  return join('node_modules', name, bin[command]);
}

export function fail(message) {
  console.error(message);
  process.exit(1);
}

export function demoPort() {
  const port = Number(process.env.PORT || 8000);
  if (Number.isInteger(port) && port >= 0 && port < 65536) return port;
  fail(`PORT is "${process.env.PORT}". Use a number from 0 to 65535.`);
}

export const failToListen = (error) =>
  fail(error.code === 'EADDRINUSE' ? `Port ${error.port} is in use. Choose another with PORT.` : error);

export function isExecutable(file) {
  try {
    accessSync(file, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

export function findOnPath(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(isExecutable);
}

/** Installs a package's dependencies if they are missing, or older than its lock file. */
export function installDependencies(folder = root) {
  const timeOf = (file) => statSync(join(folder, file), { throwIfNoEntry: false })?.mtimeMs ?? 0;
  if (timeOf('node_modules/.package-lock.json') >= timeOf('package-lock.json')) return;
  console.error(`Installing the packages of ${relative(root, join(folder, 'package-lock.json'))}…`);
  run('npm', ['ci', '--include=dev', '--no-audit', '--no-fund'], { cwd: folder });
}

export const canUseApt = () => process.getuid?.() === 0 && !!findOnPath('apt-get');

export function aptInstall(...packages) {
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  attempt('apt-get', ['update', '-qq'], { env });
  return attempt('apt-get', ['install', '-y', '-qq', '--no-install-recommends', ...packages], { env });
}
