import { demoPort, failToListen, installDependencies, run } from './shell.mjs';

const port = demoPort();
installDependencies();
run('node', ['scripts/build.mjs']);
const { startDemo } = await import('../demo/server.mjs');
const { url } = await startDemo(port).catch(failToListen);
console.log(`The Mortise demo is at ${url}`);
