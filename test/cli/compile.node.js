import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, renameSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { describe, it } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { folderWith } from '../markup/support.mjs';

const { bin, version } = JSON.parse(readFileSync('package.json', 'utf8'));
const program = resolve(bin.mortise);

function project(files = {}) {
  const cwd = folderWith(files);
  return {
    cwd,
    run: (command, input = '') =>
      spawnSync(process.execPath, [program, ...command.split(' ')], { cwd, input, encoding: 'utf8' }),
    read: (path) => (existsSync(join(cwd, path)) ? readFileSync(join(cwd, path), 'utf8') : undefined),
    write: (path, text) => writeFileSync(join(cwd, path), text),
  };
}

const SITE = {
  'pages/_layout.html': '<main><slot @name="body"></slot></main>',
  'pages/blog/post.html': '<include @path="_layout.html"><content @name="body">{{title}}</content></include>',
  'pages/about.4less': 'h1 $title',
  'pages/card.sakko': 'text: "{title}"',
  'pages/notes.txt': 'no template',
  'data.json': '\uFEFF{ "title": "A & B" }',
};
const BUILD = 'compile pages --to html --data data.json --out out';

describe('mortise compile', () => {
  it('compiles a folder, less its partials', () => {
    const { run, read, cwd } = project(SITE);
    assert.equal(run(BUILD).status, 0);
    assert.deepEqual(readdirSync(join(cwd, 'out')), ['about.html', 'blog', 'card.html']);
    assert.deepEqual(
      ['about', 'blog/post', 'card'].map((name) => read(`out/${name}.html`)),
      ['<h1>A &amp; B</h1>', '<main>A &amp; B</main>', '<mt-text>A &amp; B</mt-text>'],
    );
  });

  it('reads standard input, and writes standard output', () => {
    const { run } = project(SITE);
    assert.equal(run('compile --from 4less --to html', Buffer.from('\uFEFFp "é"', 'utf16le')).stdout, '<p>é</p>\n');
    assert.match(
      run('compile pages/blog/post.html --base pages --to go --package views').stdout,
      /package views[^]*func Post\(/,
    );
  });

  it('shows every fault with its line and a caret, and leaves the output alone', () => {
    const { run, read, write } = project(SITE);
    run(BUILD);
    write('pages/about.4less', 'h2');
    write('pages/card.sakko', 'row {\r\n\ttext: "世界" ]\r\n}');
    write('pages/_layout.html', '<p>{{ a b }}');
    const { status, stderr } = run(BUILD);
    assert.deepEqual(stderr.split('\n'), [
      `${join('pages', '_layout.html')}:1:9: Expected the expression to end here.`,
      '<p>{{ a b }}',
      '        ^',
      `${join('pages', 'card.sakko')}:2:13: Expected an element or "}", but found "]".`,
      '\ttext: "世界" ]',
      '\t             ^',
      '',
    ]);
    assert.deepEqual([status, read('out/about.html')], [1, '<h1>A &amp; B</h1>']);
  });

  it('names the cause of each mistake', () => {
    const { run, read } = project({
      ...SITE,
      'a.4less': 'p',
      'a.html': '{{a}}',
      'bad.json': '{\n  "a": [1, oops]\n}',
      'list.json': '[]',
      'space.json': '{"a":\u00a01}',
      'go/a-b.html': '',
      'go/a_b.html': '',
      'old.4less': Buffer.from('p "é"', 'latin1'),
    });
    const MISTAKES = [
      ['build', 2, /command is "compile"/],
      ['compile a.4less', 2, /--to is needed/],
      ['compile a.4less --to ruby', 2, /cannot be "ruby"/],
      ['compile a.4less --to js --fast', 2, /--fast/],
      ['compile --to js', 2, /--from is needed/],
      ['compile pages --to js', 2, /need --out/],
      ['compile a.4less --to html --out a.html', 2, /--out names a folder/],
      ['compile pages/notes.txt --to js', 2, /Add --from/],
      ['compile a.4less --to js --data data.json', 2, /--data is for/],
      ['compile none.4less --to js', 1, /no file or folder none.4less/],
      ['compile a.4less --to html --data bad.json', 1, /^bad.json:2:12: This is not valid JSON/],
      ['compile a.4less --to html --data list.json', 1, /JSON object/],
      ['compile a.4less --to html --data space.json', 1, /^space.json:1:6: .*U\+00A0 \(a no-break space\)/],
      ['compile go --to go --out out', 1, /both declare the Go function AB/],
      ['compile old.4less --to js', 1, /^old.4less:1:4: .*UTF-8/],
      ['compile a.4less a.html --to js --out out', 1, /both be written/],
      ['compile a.html --to html --out .', 1, /replace its own source/],
    ];
    for (const [command, expected, message] of MISTAKES) {
      const { status, stdout, stderr } = run(command);
      assert.match(stderr, message);
      assert.deepEqual([status, stdout], [expected, ''], command);
    }
    assert.equal(read('a.html'), '{{a}}');
  });

  it('follows links, and names all that it passes over', () => {
    const { run, read, cwd } = project({
      ...SITE,
      'pages/.well-known/a.html': '',
      'common/terms.html': '{{ a }',
      'big.json': '{"id": 12345678901234567891}',
    });
    const LINKS = { legal: '../common', again: '.', gone: 'nowhere' };
    for (const [name, target] of Object.entries(LINKS)) symlinkSync(target, join(cwd, 'pages', name));
    const { status, stderr } = run(`${BUILD} --data big.json`);
    assert.deepEqual([status, read('out/legal/terms.html')], [0, '{{ a }']);
    for (const told of [
      /last --data counts, so "data.json"/,
      /with a dot: pages.\.well-known\./,
      /holds them: pages.again\./,
      /lead nowhere: pages.gone\./,
      /not templates: pages.notes\.txt\./,
      /terms.html:1:1: Warning: This "\{\{"/,
      /big.json:1:8: Warning: This number is read as 12345678901234567000/,
    ])
      assert.match(stderr, told);
  });

  it('gives Go no name that it would build only sometimes', () => {
    const names = ['download_windows', 'speed_test', 'app_js.v2', 'windows'];
    const { run, write, cwd } = project({
      ...Object.fromEntries(names.map((name) => [`pages/${name}.html`, 'a'])),
      'out/speed_test.go': 'package own',
    });
    write('out/download_windows.go', run('compile pages/download_windows.html --to go').stdout);
    assert.match(run('compile pages --to go --out out').stderr, /written as out.download_windows_page\.go/);
    assert.deepEqual(readdirSync(join(cwd, 'out')), [
      'app_js_page.v2.go',
      'download_windows_page.go',
      'speed_test.go',
      'speed_test_page.go',
      'windows.go',
    ]);
  });

  it('explains itself', () => {
    const { run } = project();
    assert.match(run('compile --help').stdout, /^Usage: mortise compile/);
    assert.equal(run('--version').stdout, `${version}\n`);
  });

  it('watches includes, data and new files, and outlives a fault', { timeout: 120_000 }, async (context) => {
    const { cwd, read, write } = project(SITE);
    const child = spawn(process.execPath, [program, ...BUILD.split(' '), '--watch'], { cwd });
    context.after(() => child.kill());
    let told = '';
    child.stderr.on('data', (chunk) => (told += chunk));
    const until = async (test) => {
      while (!test()) await sleep(25, undefined, { signal: context.signal });
    };
    const post = () => read('out/blog/post.html');
    await until(post);
    write('pages/_layout.html', '<else>');
    await until(() => told.includes('_layout.html:1:1'));
    assert.equal(post(), '<main>A &amp; B</main>');
    write('saved', '<slot @name="body"></slot>!');
    renameSync(join(cwd, 'saved'), join(cwd, 'pages/_layout.html'));
    await until(() => post() === 'A &amp; B!');
    write('data.json', '{ "title": "C" }');
    await until(() => post() === 'C!');
    write('pages/blog/new.4less', 'b');
    await until(() => read('out/blog/new.html') === '<b></b>');
  });
});
