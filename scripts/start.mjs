import { fail, installDependencies, run } from './shell.mjs';

const port = Number(process.env.PORT || 8000);
if (!(Number.isInteger(port) && port >= 0 && port < 65536))
  fail(`PORT is "${process.env.PORT}". Use a number from 0 to 65535.`);
installDependencies();
run('node', ['scripts/build.mjs']);
const { startDemo } = await import('../demo/server.mjs');
const { url } = await startDemo(port).catch((error) =>
  fail(error.code === 'EADDRINUSE' ? `Port ${port} is in use. Choose another with PORT.` : error),
);
console.log(`The Mortise demo is at ${url}`);
