// After each saved file: builds what has changed, and reloads the demo, or runs the test files that it is given.
import { existsSync, readdirSync, watch } from 'node:fs';
import { join, resolve } from 'node:path';
import { installChromium } from './browsers.mjs';
import { startLiveDemo } from './live-demo.mjs';
import { demoPort, fail, failToListen, installDependencies, nodeTogether, root, run, start, tool } from './shell.mjs';

const IGNORED = /^\.|~$|^(node_modules|compiler\.js)$/;
const build = (part) => start(process.execPath, ['scripts/build.mjs', part]);

/** Each gives the folders to watch, and what to do when one changes. */
async function followDemo() {
  const port = demoPort();
  // The demo's catalogue reads the manifest, which only a whole build writes.
  if (!existsSync(join(root, 'dist/custom-elements.json'))) run('node', ['scripts/build.mjs']);
  const demo = await startLiveDemo(port).catch(failToListen);
  console.log(`The Mortise demo is at ${demo.url}`);
  return [['src', 'demo'], async (changed) => (!changed.has('src') || (await build('--draft'))) && demo.reload()];
}

async function followTests(files) {
  const stray = files.find((file) => !/\.(test|node)\.js$/.test(file) || !existsSync(file));
  if (stray) fail(`${stray} is no test file. Name a *.test.js or a *.node.js, or nothing for the demo.`);
  await installChromium();
  const [inBrowser, inNode] = ['.test.js', '.node.js'].map((ending) => files.filter((file) => file.endsWith(ending)));
  const runs = [
    inNode.length && ['--test', '--test-reporter=spec', ...inNode],
    inBrowser.length && [tool('@web/test-runner', 'wtr'), ...inBrowser],
  ].filter(Boolean);
  async function test(changed) {
    if (changed.has('src') && !(await build(inNode.length ? '--draft' : '--modules'))) return false;
    return nodeTogether(...runs);
  }
  return [['src', 'demo', 'test'], test];
}

/** A recursive `watch` would enter node_modules, and on Linux loses a file that an editor has replaced. */
function watchTree(folder, onChange, watched = new Set()) {
  if (!watched.has(folder)) {
    watched.add(folder);
    watch(folder, (_, name) => {
      if (IGNORED.test(name)) return;
      // A folder may have come or gone.
      if (!existsSync(join(folder, name))) watched.delete(join(folder, name));
      if (existsSync(folder)) watchTree(folder, onChange, watched);
      onChange();
    });
  }
  for (const entry of readdirSync(folder, { withFileTypes: true }))
    if (entry.isDirectory() && !IGNORED.test(entry.name)) watchTree(join(folder, entry.name), onChange, watched);
}

installDependencies();
const files = process.argv.slice(2).map((file) => resolve(process.env.INIT_CWD ?? '', file));
const [folders, respond] = await (files.length ? followTests(files) : followDemo());

let changed = new Set();
let queue = Promise.resolve();

/** Changes that come while one is dealt with are taken together, next. */
function notice(folder) {
  if (!changed.size) queue = queue.then(catchUp);
  changed.add(folder);
}

async function catchUp() {
  const [taken, since] = [changed, performance.now()];
  changed = new Set();
  const hasPassed = await respond(taken);
  const seconds = ((performance.now() - since) / 1000).toFixed(1);
  console.log(`${hasPassed ? 'Done' : 'Failed'} in ${seconds} s. Waiting for a change.`);
}

// An editor saves in several steps.
for (const folder of folders) watchTree(join(root, folder), () => setTimeout(notice, 50, folder));
notice('src');
