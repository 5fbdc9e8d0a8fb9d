import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { installChromium } from './browsers.mjs';
import { installDependencies, root, run } from './shell.mjs';

installDependencies();
await installChromium();
run('node', ['scripts/build.mjs']);
run('npx', ['tsc', '--project', 'test/types']);
const isNodeTest = (file) => file.endsWith('.node.js') && !/^(bench|hosts)\b/.test(file);
const nodeTests = readdirSync(join(root, 'test'), { recursive: true }).filter(isNodeTest);
run('node', ['--test', '--test-reporter=spec', ...nodeTests.map((file) => join('test', file))]);
run('npx', ['wtr'], { env: { ...process.env, BROWSERS: 'chromium' } });
