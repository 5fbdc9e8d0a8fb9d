// Records new public names in the snapshot, and rewrites the reference. With --built it reads dist/ as it is.
import { readFileSync, writeFileSync } from 'node:fs';
import { fail, run } from '../shell.mjs';
import { analyze, elementsOf } from './analyze.mjs';
import { reference, REFERENCE } from './reference.mjs';

if (!process.argv.includes('--built')) run('node', ['scripts/build.mjs', '--types']);
// It imports from dist/, so only now.
const { format, onlyIn, parse, publicApi, SNAPSHOT } = await import('./public-api.mjs');

const elements = elementsOf((await analyze()).manifest);
const [recorded, current] = [parse(readFileSync(SNAPSHOT, 'utf8')), publicApi(elements)];
const gone = onlyIn(recorded, current);
if (gone.length)
  fail(`These public names have gone. Restore them, or take them out of ${SNAPSHOT}:\n${gone.join('\n')}`);
writeFileSync(SNAPSHOT, format(current));
writeFileSync(REFERENCE, reference(elements));
console.log(`Recorded ${onlyIn(current, recorded).length} new names.`);
