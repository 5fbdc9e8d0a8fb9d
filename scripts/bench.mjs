// Runs each test/bench/*.bench.mjs, or those whose names hold the first argument. It is given the others.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { installChromium } from './browsers.mjs';
import { installDependencies, root, run } from './shell.mjs';

const folder = join(root, 'test/bench');
installDependencies();
installDependencies(folder);
await installChromium();
run('node', ['scripts/build.mjs', '--modules']);
for (const file of readdirSync(folder).filter(
  (name) => name.endsWith('.bench.mjs') && name.includes(process.argv[2] ?? ''),
)) {
  run('node', ['--expose-gc', join(folder, file), ...process.argv.slice(3)], {
    env: { ...process.env, NODE_ENV: 'production' },
  });
}
