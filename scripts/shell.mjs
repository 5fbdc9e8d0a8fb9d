// Helpers for the other scripts. They must work before anything is installed.
import { spawnSync } from 'node:child_process';
import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, join } from 'node:path';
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

export function fail(message) {
  console.error(message);
  process.exit(1);
}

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
  run('npm', ['ci', '--include=dev', '--no-audit', '--no-fund'], { cwd: folder });
}

export const canUseApt = () => process.getuid?.() === 0 && !!findOnPath('apt-get');

export function aptInstall(...packages) {
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  attempt('apt-get', ['update', '-qq'], { env });
  return attempt('apt-get', ['install', '-y', '-qq', '--no-install-recommends', ...packages], { env });
}
