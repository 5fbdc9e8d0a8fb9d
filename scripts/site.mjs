// Writes site/: the demo and the manual as static files. With --built it takes dist/ as it is.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { installDependencies, root, run } from './shell.mjs';

if (!process.argv.includes('--built')) {
  installDependencies();
  run('node', ['scripts/build.mjs']);
}
const { writeSite } = await import('../demo/static.mjs');
const folder = join(root, 'site');
rmSync(folder, { recursive: true, force: true });
writeSite(folder);
console.log(`The site is in ${folder}. Serve it from any path.`);
