// Tests the packed package in real hosts: each test/hosts/**/*.node.js, or those whose paths hold an argument.
// With --built it packs dist/ as it is.
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { installPython, installWordPress } from './back-ends.mjs';
import { installChromium } from './browsers.mjs';
import { aptInstall, canUseApt, fail, findOnPath, installDependencies, root, run } from './shell.mjs';

const LANGUAGES = { php: 'php-cli', go: 'golang-go', python3: 'python3' };
const folder = join(root, 'test/hosts');
const { values, positionals } = parseArgs({ options: { built: { type: 'boolean' } }, allowPositionals: true });

installDependencies();
installDependencies(folder);
await installChromium();
installLanguages();
if (!values.built) run('node', ['scripts/build.mjs']);
installPackedKit();

const isChosen = (file) => !positionals.length || positionals.some((word) => file.includes(word));
const files = testsIn(folder).filter((file) => isChosen(file.slice(folder.length)));
if (!files.length) fail(`No test in test/hosts has "${positionals.join('" or "')}" in its path.`);
const needs = (name) => files.some((file) => file.endsWith(join('back-ends', `${name}.node.js`)));
if (needs('fastapi') || needs('django')) installPython();
if (needs('wordpress')) installWordPress();
run('node', ['--test', '--test-reporter=spec', `--test-concurrency=${availableParallelism()}`, ...files]);

function installLanguages() {
  const missing = () => Object.entries(LANGUAGES).flatMap(([command, name]) => (findOnPath(command) ? [] : [name]));
  if (missing().length && canUseApt()) aptInstall(...missing());
  if (missing().length) fail(`These tests need PHP, Go and Python. Run: sudo apt-get install ${missing().join(' ')}`);
}

function installPackedKit() {
  const packed = mkdtempSync(join(tmpdir(), 'mortise-'));
  run('npm', ['pack', '--ignore-scripts', '--silent', '--pack-destination', packed]);
  const flags = ['--no-save', '--ignore-scripts', '--prefer-offline', '--no-audit', '--no-fund', '--silent'];
  run('npm', ['install', '--include=dev', ...flags, join(packed, readdirSync(packed)[0])], { cwd: folder });
  rmSync(packed, { recursive: true });
}

function testsIn(parent) {
  return readdirSync(parent, { withFileTypes: true }).flatMap((entry) => {
    const path = join(parent, entry.name);
    if (entry.isDirectory()) return entry.name === 'node_modules' ? [] : testsIn(path);
    return entry.name.endsWith('.node.js') ? [path] : [];
  });
}
