import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { installChromium } from './browsers.mjs';
import { installDependencies, nodeTogether, root, run, tool } from './shell.mjs';

installDependencies();
await installChromium();
run('node', ['scripts/build.mjs']);
const isNodeTest = (file) => file.endsWith('.node.js') && !/^(bench|hosts)\b/.test(file);
const nodeTests = readdirSync(join(root, 'test'), { recursive: true }).filter(isNodeTest);
process.env.BROWSERS = 'chromium';
const hasPassed = await nodeTogether(
  ['--test', '--test-reporter=spec', ...nodeTests.map((file) => join('test', file))],
  [tool('@web/test-runner', 'wtr')],
  [tool('typescript', 'tsc'), '--project', 'test/types'],
);
console.log(hasPassed ? 'All tests have passed.' : 'A test has failed, in Node, in Chromium or of the types.');
process.exitCode = hasPassed ? 0 : 1;
