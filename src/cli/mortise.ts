#!/usr/bin/env node
/// <reference types="node" />
import { createRequire } from 'node:module';
import { compileAll, describeError } from './compile.ts';
import { HELP, readOptions, UsageError } from './options.ts';
import { watch } from './watch.ts';

// A reader such as `head` may leave early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') console.error(describeError(error));
  process.exit(error.code === 'EPIPE' ? 0 : 1);
});

async function compile(args: string[]): Promise<void> {
  const options = readOptions(args);
  if (options === 'help') process.stdout.write(HELP);
  else if (options === 'version')
    console.log((createRequire(import.meta.url)('../../package.json') as { version: string }).version);
  else if (options.watch) await watch(options);
  else if (!(await compileAll(options))) process.exitCode = 1;
}

try {
  const args = process.argv.slice(2);
  if (args[0] === 'fields') process.stdout.write(await (await import('./fields.ts')).printFields(args.slice(1)));
  else await compile(args);
} catch (error) {
  console.error(describeError(error));
  process.exitCode = error instanceof UsageError ? 2 : 1;
}
