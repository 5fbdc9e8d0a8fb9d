import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, it } from 'node:test';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { packages } from '../static/server.mjs';

const kit = join(packages, 'mortise');
const { exports } = JSON.parse(readFileSync(join(kit, 'package.json'), 'utf8'));

/** Each name in `exports`, with every `*` filled in. */
const entries = Object.entries(exports).flatMap(([name, target]) => {
  if (!name.includes('*')) return name;
  const files = readdirSync(join(kit, dirname(target.default ?? target))).filter((file) => !file.endsWith('.d.ts'));
  return files.map((file) => name.replace('*', name.startsWith('./dist/') ? file : file.replace(/\.js$/, '')));
});
/** Stylesheets, data and the files for script tags have an ending; modules have none. */
const modules = entries.filter((name) => !/\.\w+$/.test(name));

describe('the packed package', () => {
  it('passes publint, with no warning', async () => {
    const { messages, pkg } = await publint({ pkgDir: kit, pack: false, level: 'warning' });
    assert.deepEqual(
      messages.map((message) => formatMessage(message, pkg)),
      [],
    );
  });

  it('has types for every module that attw finds right', () => {
    const flags = ['--profile', 'esm-only', '--format', 'ascii', '--entrypoints', ...modules];
    const attw = join(packages, '@arethetypeswrong/cli/dist/index.js');
    // Scripts are off, since the installed package cannot be built again.
    const env = { ...process.env, npm_config_ignore_scripts: 'true' };
    const { status, stdout, stderr } = spawnSync(process.execPath, [attw, '--pack', kit, ...flags], {
      env,
      encoding: 'utf8',
    });
    assert.equal(status, 0, stdout + stderr);
    assert.match(stdout, /"mortise\/elements\/input"/);
  });

  it('has a file for every entry, and each module imports in Node', async () => {
    assert.ok(modules.includes('./elements/input') && entries.includes('./dist/locales/de.js'));
    for (const name of entries) {
      const specifier = `mortise${name.slice(1)}`;
      assert.ok(readFileSync(new URL(import.meta.resolve(specifier))).length, name);
      if (modules.includes(name)) assert.ok(Object.keys(await import(specifier)).length, name);
    }
    await import('mortise/dist/loader.js');
  });
});
