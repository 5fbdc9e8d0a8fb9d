// A 1,000-row table to an HTML string, with four escaped values in each row; and parsing at three sizes.
import assert from 'node:assert/strict';
import { Eta } from 'eta';
import Handlebars from 'handlebars';
import pug from 'pug';
import { compile, toTree } from '../../dist/markup/index.js';
import { cpuMicroseconds, interleave, rounded } from './measure.mjs';

const rows = Array.from({ length: 1000 }, (_, id) => ({
  id,
  name: `Customer ${id}`,
  email: `customer${id}@example.com`,
  note: `<b>"Oak" & ash</b> ${id}`,
}));
const KEYS = Object.keys(rows[0]);
const cells = (write) => KEYS.map(write).join('');
const table = (start, value, end) =>
  `<table>${start}<tr>${cells((key) => `<td>${value(key)}</td>`)}</tr>${end}</table>`;

const SOURCES = {
  tempile: table('<for @js="const row of rows">', (key) => `{{row.${key}}}`, '</for>'),
  '4less': `table { for row in rows: tr { ${cells((key) => `td \${row.${key}} `)}} }`,
  sakko: `column { row(@each row in rows) { ${cells((key) => `text: "{row.${key}}" `)}} }`,
};

async function mortise(from) {
  const code = compile(SOURCES[from], { from, to: 'js' });
  return (await import(`data:text/javascript,${encodeURIComponent(code)}`)).default;
}

const eta = new Eta();
const etaTemplate = eta.compile(table('<% for (const row of it.rows) { %>', (key) => `<%= row.${key} %>`, '<% } %>'));
const ENGINES = {
  'Mortise, Tempile': await mortise('tempile'),
  'Mortise, 4less': await mortise('4less'),
  Pug: pug.compile(`table\n each row in rows\n  tr${cells((key) => `\n   td= row.${key}`)}`, { compileDebug: false }),
  Eta: (data) => eta.render(etaTemplate, data),
  Handlebars: Handlebars.compile(table('{{#each rows}}', (key) => `{{${key}}}`, '{{/each}}')),
};

const expected = ENGINES.Pug({ rows });
assert.ok(expected.includes('<td>&lt;b&gt;&quot;Oak&quot; &amp; ash&lt;/b&gt; 999</td>'));
const contestants = {};
for (const [name, render] of Object.entries(ENGINES)) {
  assert.equal(render({ rows }), expected, name);
  // Taking its length in bytes flattens the string, as sending it would.
  contestants[name] = () => cpuMicroseconds(() => Buffer.byteLength(render({ rows })));
  await contestants[name]();
}
const times = await interleave(contestants, 15);
console.log('One render, µs of processor time');
console.table(
  Object.fromEntries(
    Object.entries(times).map(([name, time]) => [name, { µs: rounded(time), '÷ Pug': rounded(time / times.Pug) }]),
  ),
);

const growth = {};
for (const [from, source] of Object.entries(SOURCES)) {
  const samplers = [20, 200, 2000].map((kilobytes) => {
    const text = `${source}\n`.repeat((kilobytes * 1000) / (source.length + 1));
    return [`${kilobytes} kB`, async () => (await cpuMicroseconds(() => toTree(text, { from }))) / kilobytes];
  });
  const medians = await interleave(Object.fromEntries(samplers), 3);
  growth[from] = Object.fromEntries(Object.entries(medians).map(([size, time]) => [size, rounded(time)]));
}
console.log('Source to tree, µs of processor time for each kB');
console.table(growth);
