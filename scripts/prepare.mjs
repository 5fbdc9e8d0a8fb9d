// Builds for `npm pack` and for an install from a git URL, which npm asks for twice.
// `npm ci` here needs no build, since every script that uses dist/ writes it first.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { installDependencies, root, run } from './shell.mjs';

const command = process.env.npm_command;
const isBuilt = existsSync(join(root, 'dist/loader.js'));
if (command !== 'ci' && !(command === 'install' && isBuilt)) {
  // A fresh clone may be packed at once.
  if (!existsSync(join(root, 'node_modules'))) installDependencies();
  run('node', ['scripts/build.mjs']);
}
