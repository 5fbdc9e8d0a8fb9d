import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { describe, it } from 'node:test';
import { parse as parseJs } from 'acorn';
import * as fc from 'fast-check';
import { compile, languages, MarkupError, toTree } from 'mortise/markup';
import { tokenize } from 'mortise/markup/sakko';
import { assertFault, casesOf, cpuMilliseconds } from './support.mjs';

const SAMPLES = {
  '4less': 'div {\n  p "Привет 世界 😀" $a\n}\n',
  sakko: '<div {\n  text: "Привет\n世界 😀 {a}" // note\n}>\n',
  tempile: '<p>\n  Привет 世界 😀 {{a}}\n</p>',
};
const range = (length) => [...Array(length).keys()];

describe('files as people save them', () => {
  const utf16 = (text) => Buffer.from(text, 'utf16le');
  for (const [from, text] of Object.entries(SAMPLES)) {
    const html = (source) => compile(source, { from, to: 'html', data: { a: 'é' } });

    it(`compile alike in ${from}`, () => {
      const windows = text.replaceAll('\n', '\r\n');
      const forms = [
        `\uFEFF${text}`,
        windows,
        text.trim(),
        Buffer.from(`\uFEFF${text}`),
        utf16(`\uFEFF${windows}`),
        utf16(`\uFEFF${text}`).swap16(),
        utf16(text),
      ];
      assert.match(html(text), /世界 😀/);
      for (const form of forms) assert.equal(html(form), html(text));
      assert.equal(html(text.replaceAll('  ', '\t')).replaceAll('\t', '  '), html(text));
    });

    it(`are refused in another encoding in ${from}`, () => {
      assertFault(() => html(Buffer.from('p\n"café"', 'latin1')), '2:5', /neither UTF-8 nor UTF-16/);
      assertFault(() => html(Buffer.from([0xff, 0xfe, 0, 0, 0x70, 0, 0, 0])), '1:1', /UTF-32/);
    });
  }
});

describe('limits', () => {
  function refusedSoon(source, options, reason) {
    const time = cpuMilliseconds(() =>
      assert.throws(
        () => toTree(source, options),
        (error) => error instanceof MarkupError && reason.test(error.reason),
      ),
    );
    assert.ok(time < 5000, `${time} ms`);
  }

  it('allow 256 levels, and refuse the next at its place', () => {
    const NESTS = { '4less': ['a{', '}'], sakko: ['a{', '}'], tempile: ['<i>', '</i>'] };
    for (const [from, [open, close]] of Object.entries(NESTS)) {
      // Sakko's root is a level.
      const most = from === 'sakko' ? 255 : 256;
      const nested = (depth) => open.repeat(depth) + close.repeat(depth);
      for (const to of ['html', 'react', 'vue', 'go']) assert.ok(compile(nested(most), { from, to }));
      assertFault(() => toTree(nested(100_000), { from }), `1:${most * open.length + 1}`, /256 levels/);
    }
    refusedSoon(`if a: p ${'else-if a: p '.repeat(50_000)}`, { from: '4less' }, /256 levels/);
    refusedSoon(`<if @js=a>${'<elseif @js=a>x</elseif>'.repeat(10_000)}`, { from: 'tempile' }, /256 levels/);
    refusedSoon(`@state a = ${'('.repeat(100_000)}`, { from: 'sakko' }, /JavaScript/);
    refusedSoon(
      '<include @path="a">',
      { from: 'tempile', includes: (path) => `<include @path="${path}a">` },
      /256 levels/,
    );
  });

  it('refuse a source over 10 MB', () => {
    for (const from of languages) refusedSoon(' '.repeat(10_000_001), { from }, /10 MB/);
  });

  it('refuse a template that the memory cannot hold, and take a long one that it can', () => {
    const code = `import { compile } from 'mortise/markup';
      for (const [from, row] of [['tempile', '<p>{{a}}</p>'], ['4less', 'p $a '], ['sakko', 'a;'], ['tempile', 'a ']]) {
        try {
          console.log(compile(row.repeat(4e6 / row.length), { from, to: 'js' }).length > 4e6);
        } catch (error) {
          console.log(error.reason);
        }
      }`;
    const told = execFileSync(process.execPath, ['--max-old-space-size=96', '--input-type=module', '-e', code]);
    assert.match(String(told), /^(The template is over the limit of Node's memory.*\n){3}true\n$/);
  });

  it('refuse components, includes and slots that multiply', () => {
    const doubling = (leaf) =>
      `${range(40)
        .map((n) => `component C${n} { C${n + 1} C${n + 1} }`)
        .join(' ')} component C40 { ${leaf} } C0`;
    for (const leaf of ['p', '', `p "${'a'.repeat(100_000)}"`])
      refusedSoon(doubling(leaf), { from: '4less' }, /expands past/);
    const includes = (path) => (path < 40 ? `<include @path="${+path + 1}"></include>`.repeat(2) : 'a');
    refusedSoon('<include @path="0">', { from: 'tempile', includes }, /expands past/);
    const twice = () => '<slot @name="a"></slot>'.repeat(2);
    refusedSoon(
      '<include @path="a"><content @name="a">'.repeat(40),
      { from: 'tempile', includes: twice },
      /expands past/,
    );
  });
});

describe('parsing time', () => {
  const SHAPES = [
    ['4less', (n) => `li.a "row ${n}" $x href:"/$y" { if z: b }\n`],
    ['sakko', (n) => `@state s${n} = 1; row(gap small) { text: "a {s${n}}" }\n`],
    ['sakko', () => '{a}{', (body) => `text: "${body}"`],
    ['tempile', (n) => `<for @js="const a of b"><tr><td id="{{a}}">${n} {{a}}</td></tr></for>\n`],
    ['tempile', () => '{{ '.repeat(20)],
  ];
  for (const [from, row, wrap = (body) => body] of SHAPES) {
    it(`grows in line with ${from} such as ${row(0).slice(0, 20)}`, () => {
      const [small, large] = [600, 6000].map((size) => wrap(range(size).map(row).join('')));
      const best = (work) => Math.min(...range(3).map(() => cpuMilliseconds(work)));
      // All ten trees are kept, so that both sides leave the collector the same work. Quadratic time would give 10.
      const ratio = best(() => toTree(large, { from })) / best(() => range(10).map(() => toTree(small, { from })));
      assert.ok(ratio < 4, `${ratio}`);
    });
  }
});

describe('any input', () => {
  const EXTRAS = {
    '4less': ['${a.b}', '5', 'class', 'a-b', 'script', 'style:', '`', '\\', '{{'],
    sakko: ['@if=', '@each a in b', '@style', '@class:', '`', "'", '/', '\\', 'await', 'return', 'icon-btn'],
    tempile: [
      '<table>',
      '<svg>',
      '<body>',
      '<head>',
      '</html>',
      '<!doctype html>',
      '<select>',
      '</template>',
      '<template>',
      '<math>',
      '<foreignObject>',
      '<b>',
      '</b>',
      '<a>',
      '<col>',
      '<title>',
      '{{',
      '}}',
      '\0',
    ],
  };
  const data = { a: { b: 1 }, xs: [1], items: [] };

  for (const from of languages) {
    it(`gives ${from} a result or a located error`, () => {
      const split = (source) => source.match(from === 'tempile' ? /<[^<>]*>|\w+|[^]/g : /"[^"]*"|[\w$-]+|[^]/g) ?? [];
      const sources = casesOf(from).map(({ source }) => split(source));
      const piece = fc.oneof(
        fc.constantFrom(...new Set(sources.flat())),
        fc.constantFrom(...EXTRAS[from]),
        fc.string({ unit: 'binary', maxLength: 2 }),
      );
      const edits = fc.array(fc.tuple(fc.nat(), fc.nat(1), fc.array(piece, { maxLength: 3 })), { maxLength: 4 });
      const edited = fc
        .tuple(fc.constantFrom(...sources), edits)
        .map(([pieces, changes]) =>
          changes.reduce((all, [at, count, added]) => all.toSpliced(at % (all.length + 1), count, ...added), pieces),
        );
      let compiled = 0;
      function check(pieces) {
        const source = pieces.join('');
        const attempts = ['js', 'react', 'component', 'vue', 'astro', 'php', 'go', 'json'].map((to) => () => {
          const code = compile(source, { from, to, data, includes: () => '<slot @name="a"></slot>' });
          if (/js$|react|component/.test(to)) parseJs(code, { ecmaVersion: 'latest', sourceType: 'module' });
          compiled++;
        });
        for (const attempt of from === 'sakko' ? [...attempts, () => tokenize(source)] : attempts) {
          try {
            attempt();
          } catch (error) {
            if (!(error instanceof MarkupError) || error.line > source.split(/\r\n?|\n/).length) throw error;
          }
        }
      }
      fc.assert(fc.property(fc.oneof(edited, fc.array(piece, { maxLength: 30 })), check), { seed: 8, numRuns: 600 });
      assert.ok(compiled > 300, `Only ${compiled} compiled.`);
    });
  }
});
