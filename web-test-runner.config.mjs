import { relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { playwrightLauncher } from '@web/test-runner-playwright';
import { CHROMIUM_ARGS, findChromium } from './scripts/browsers.mjs';
import { root } from './scripts/shell.mjs';
import { firefoxLauncher } from './test/support/launchers/firefox.mjs';
import { freePort, webkitLauncher } from './test/support/launchers/webkit.mjs';

const launchers = {
  chromium: async () =>
    playwrightLauncher({ launchOptions: { executablePath: await findChromium(), args: CHROMIUM_ARGS } }),
  firefox: firefoxLauncher,
  webkit: webkitLauncher,
};

/** Tests import the built package by its public names. */
const ownPackage = {
  name: 'own-package',
  resolveImport({ source }) {
    if (/^mortise(\/|$)/.test(source))
      return `/${relative(root, fileURLToPath(import.meta.resolve(source))).replaceAll('\\', '/')}`;
  },
};

export default {
  files: ['test/**/*.test.js', '!**/node_modules/**'],
  nodeResolve: { exportConditions: ['browser', 'production'] },
  preserveSymlinks: true,
  // This is 127.0.0.1. Spelt that way, or as localhost, the runner would listen on every interface.
  hostname: '127.1',
  port: await freePort(),
  // Only WebKit is on a display, so no engine can take another's focus or clipboard.
  concurrentBrowsers: 2,
  // Real keys and focus belong to one page at a time.
  concurrency: 1,
  browserStartTimeout: 120_000,
  testsStartTimeout: 120_000,
  testsFinishTimeout: 600_000,
  testFramework: { config: { timeout: 20_000 } },
  plugins: [ownPackage],
  browsers: await Promise.all((process.env.BROWSERS ?? 'chromium').split(',').map((name) => launchers[name]())),
};
