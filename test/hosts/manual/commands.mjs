// Checks the command lines of a sample: npm's against package.json, and the kit's own by running them.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { execPath } from 'node:process';
import { dist } from '../static/server.mjs';
import { root } from './pages.mjs';

const { name, version, scripts, bin, peerDependencies } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const TARBALL = `${name}-${version}.tgz`;

function isNpmCommand([command, ...rest]) {
  if (command === 'install') return rest.every((what) => basename(what) === TARBALL || what in peerDependencies);
  if (command === 'run') return rest.length === 1 && rest[0] in scripts;
  return !rest.length && (command === 'pack' || (['start', 'test'].includes(command) && command in scripts));
}

function faultsOfKit(args) {
  const cwd = mkdtempSync(join(tmpdir(), 'mortise-'));
  mkdirSync(join(cwd, 'pages'));
  writeFileSync(join(cwd, 'pages/index.tempile'), '<h1>{{ title }}</h1>');
  writeFileSync(join(cwd, 'site.json'), '{ "title": "Home" }');
  writeFileSync(join(cwd, 'contact.json'), '{ "type": "object", "properties": { "email": { "type": "string" } } }');
  const { status, stderr } = spawnSync(execPath, [join(dist, '..', bin[name]), ...args], { cwd, encoding: 'utf8' });
  rmSync(cwd, { recursive: true });
  return status === 0 ? [] : [stderr];
}

function faultsOfLine(line) {
  const [program, ...args] = line.replace(/#.*/, '').trim().split(/\s+/);
  if (program === 'npx' && args[0] === name) return faultsOfKit(args.slice(1));
  return !program || (program === 'npm' && isNpmCommand(args)) ? [] : [`Not a command of this package: ${line}`];
}

export const checkCommands = (code) => code.split('\n').flatMap(faultsOfLine);
