import { installOtherEngines } from './browsers.mjs';
import { installDependencies, run } from './shell.mjs';

installDependencies();
installOtherEngines();
run('node', ['scripts/build.mjs']);
// WebKitGTK has no headless mode.
run('xvfb-run', ['-a', 'npx', 'wtr', ...process.argv.slice(2)], {
  env: { ...process.env, BROWSERS: 'firefox,webkit' },
});
