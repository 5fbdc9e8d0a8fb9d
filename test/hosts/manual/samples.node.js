import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { compile } from 'mortise/markup';
import { dist } from '../static/server.mjs';
import { checkCommands } from './commands.mjs';
import { ELEMENTS, useHtmlCheck } from './in-browser.js';
import { PAGES, root, samplesOf } from './pages.mjs';
import { GIVEN_NAMES, typeCheck } from './type-check.mjs';

const read = (...path) => readFileSync(join(...path), 'utf8');

// The samples of these pages are parts of the apps that ../frameworks and ../back-ends run, and hold them to.
const FROM_APPS = ['docs/frameworks.md', 'docs/back-ends.md'];
const SAMPLES = PAGES.filter(({ path }) => !FROM_APPS.includes(path)).flatMap(samplesOf);

const WRONG = [
  ['js', "toast('Saved');", /Cannot find name 'toast'/],
  ['js', "import 'mortise/locales/xx';", /mortise\/locales\/xx/],
  ['js', 'schema.entries.gone;', /'gone' does not exist/],
  ['ts', "import { toast } from 'mortise';\ntoast('Saved', { variant: 'loud' });", /"loud"/],
  ['jsx', '<input {...form.gone} />;', /'gone' does not exist/],
  ['html', '<template><mt-gone></mt-gone></template>', /no <mt-gone>/],
  ['html', '<mt-input lable="Name"></mt-input>', /no attribute "lable"/],
  ['html', '<mt-dialog><p slot="gone"></p></mt-dialog>', /no slot "gone"/],
  ['html', '<mt-form schema="gone"><form></form></mt-form>', /mt-form.*gone/],
  ['html', '<script src="/dist/gone.js"></script>', /404/],
  ['php', '<?= $gone ?>', /Undefined variable/],
  ['python', 'def gone(:', /SyntaxError/],
  ['sakko', '<counter { card {', /:1:|:2:/],
  ['4less', 'ul { Gone }', /Gone/],
  ['sh', 'npm run gone', /Not a command/],
  ['sh', 'npx mortise compile pages --to html --gone', /--gone/],
  ['css', 'a { color: var(--mt-color-gone) }', /--mt-color-gone/],
  ['json', '{ gone }', /JSON/],
  ['csp', "default-src 'none'", /not the policy/],
  ['', 'Anything', /no check/],
].map(([language, code, fault], index) => ({ path: `wrong-${index}`, line: 1, language, code, fault }));

const SCRIPT_LANGUAGES = ['js', 'jsx', 'ts', 'tsx'];
const checkScript = typeCheck([...SAMPLES, ...WRONG].filter(({ language }) => SCRIPT_LANGUAGES.includes(language)));

const PHP_VARIABLES = `<?php
  set_error_handler(function ($level, $message) { throw new ErrorException($message); });
  $schema = ['type' => 'object', 'properties' => ['guest' => ['type' => 'object', 'properties' => ['email' => ['type' => 'string']]]]];
  [$token, $old, $error] = ['secret', 'ada@example.com', 'Already booked'];
?>`;

const tokensIn = (css) => css.match(/--mt-[\w-]+/g) ?? [];
const TOKENS = [
  ...tokensIn(read(dist, 'theme.css')),
  ...[...ELEMENTS.values()].flatMap(({ cssProperties = [] }) => cssProperties.map(({ name }) => name)),
];

function checkMarkup({ code, language }) {
  compile(code, { from: language, to: language === 'sakko' ? 'component' : 'js' });
  return [];
}

describe("the manual's samples", () => {
  const checkHtml = useHtmlCheck();

  /** By language, a function from a sample to its faults. It may also throw one. */
  const CHECKS = {
    ...Object.fromEntries(SCRIPT_LANGUAGES.map((language) => [language, checkScript])),
    html: ({ code }) => checkHtml(code),
    php: ({ code }) => checkHtml(execFileSync('php', { input: PHP_VARIABLES + code, encoding: 'utf8', stdio: 'pipe' })),
    python: ({ code }) => (
      execFileSync('python3', ['-c', 'import ast, sys; ast.parse(sys.stdin.read())'], { input: code, stdio: 'pipe' }),
      []
    ),
    json: ({ code }) => (JSON.parse(code), []),
    sakko: checkMarkup,
    '4less': checkMarkup,
    tempile: checkMarkup,
    sh: ({ code }) => checkCommands(code),
    css: ({ code }) => tokensIn(code).filter((token) => !TOKENS.includes(token)),
    csp: ({ code }) =>
      read(root, 'test/hosts/cms/csp.node.js').includes(`"${code.trim()}"`)
        ? []
        : ['It is not the policy that is tested.'],
  };

  async function faultsOf(sample) {
    try {
      return (await CHECKS[sample.language]?.(sample)) ?? [`There is no check for the language "${sample.language}".`];
    } catch (error) {
      return [error.message];
    }
  }

  for (const sample of SAMPLES)
    it(`${sample.path}:${sample.line} is sound ${sample.language}`, async () =>
      assert.deepEqual(await faultsOf(sample), []));

  for (const sample of WRONG)
    it(`would be refused for ${sample.code.split('\n').at(-1)}`, async () =>
      assert.match((await faultsOf(sample)).join(), sample.fault));

  it('are all found', () => {
    for (const page of PAGES)
      assert.equal(samplesOf(page).length * 2, page.text.match(/^[ >]*(```|~~~)/gm)?.length ?? 0, page.path);
  });

  it("are given none of the kit's names", () => {
    const exported = read(root, 'test/api/public-api.txt')
      .match(/^mortise.*/gm)
      .flatMap((line) => line.split(' '));
    const given = read(GIVEN_NAMES).match(/(?<=(const|function) )\w+/g);
    assert.deepEqual(
      given.filter((name) => exported.includes(name)),
      [],
    );
  });
});
