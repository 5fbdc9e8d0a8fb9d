import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { copyFileSync, cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { root } from '../../../scripts/shell.mjs';
import { useSite } from '../../support/site.mjs';
import { EXAMPLE, signUp } from '../static/first-page.js';
import { serve } from '../static/server.mjs';

// As in a user's shell: nothing is left of the npm that runs these tests.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(command|lifecycle|package|config_local_prefix)|INIT_CWD|GIT_)/.test(name),
  ),
);
const run = async (cwd, command, ...args) => (await promisify(execFile)(command, args, { cwd, env })).stdout;

/** Each gives what to pass to `npm install`, and may use `folder`. */
const SOURCES = {
  async 'npm pack'(folder) {
    // dist/ is built already, and other tests are reading it.
    await run(root, 'npm', 'pack', '--ignore-scripts', '--pack-destination', folder);
    return join(folder, readdirSync(folder)[0]);
  },
  async 'a git+file URL'(folder) {
    // A repository of the files as they are now, committed or not, and with no build.
    cpSync(root, folder, { recursive: true, filter: (path) => !/^(\.git|dist|node_modules)$/.test(basename(path)) });
    await run(folder, 'git', 'init');
    await run(folder, 'git', 'add', '.');
    await run(folder, 'git', '-c', 'user.name=Test', '-c', 'user.email=test@example.com', 'commit', '-m', 'Test');
    return `git+${pathToFileURL(folder)}`;
  },
};

const SERVER = `import * as v from 'valibot';
  import 'mortise';
  import { parseFormData } from 'mortise/schema';
  console.log(JSON.stringify(parseFormData(v.object({ seats: v.number() }), new URLSearchParams('seats=2'))));`;

const open = useSite(serve);

for (const [source, prepare] of Object.entries(SOURCES)) {
  describe(`installed in an empty folder from ${source}, the kit`, () => {
    const scratch = mkdtempSync(join(tmpdir(), 'mortise-'));
    const [from, app] = [join(scratch, 'source'), join(scratch, 'app')];
    after(() => rmSync(scratch, { recursive: true }));
    before(async () => {
      for (const folder of [from, app]) mkdirSync(folder);
      await run(app, 'npm', 'init', '--yes');
      await run(app, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', await prepare(from));
    });

    it("runs the README's example", async () => {
      copyFileSync(join(app, 'node_modules/mortise/dist/mortise.min.js'), join(app, 'mortise.min.js'));
      writeFileSync(join(app, 'index.html'), EXAMPLE);
      await signUp(await open(pathToFileURL(join(app, 'index.html')).href));
    });

    it('runs its command line', async () => {
      writeFileSync(join(app, 'about.4less'), 'h1 $title');
      writeFileSync(join(app, 'site.json'), '{ "title": "A & B" }');
      const command = 'exec --no -- mortise compile about.4less --to html --data site.json';
      assert.equal(await run(app, 'npm', ...command.split(' ')), '<h1>A &amp; B</h1>\n');
    });

    it('parses a form on the server', async () => {
      const printed = await run(app, process.execPath, '--input-type=module', '--eval', SERVER);
      assert.deepEqual(JSON.parse(printed), { success: true, output: { seats: 2 } });
    });
  });
}
