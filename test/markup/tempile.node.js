import assert from 'node:assert/strict';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { compile } from 'mortise/markup';
import { MarkupError, Node, NodeType, parse } from 'mortise/markup/tempile';
import { assertFault, casesOf, folderWith } from './support.mjs';

function resolved(source, files) {
  const root = parse(source, 'main.html');
  if (files) {
    root.resolveIncludes(typeof files === 'string' ? files : (path) => files[path]);
    root.matchSlotsAndContents();
  }
  return root;
}
const plain = (root) =>
  JSON.parse(JSON.stringify(root, (key, value) => (/^(pos|ctxId)$/.test(key) ? undefined : value)));
const html = (source, files = {}) =>
  compile(source, {
    fileName: 'main.html',
    to: 'html',
    includes: (path) => files[path],
    data: { xs: [1, 2], yes: true },
  });

describe('Tempile cases', () => {
  for (const { name, source, files, expect } of casesOf('tempile')) {
    it(name, () => {
      if (expect.error) assert.throws(() => resolved(source, files), MarkupError);
      else assert.deepEqual(plain(resolved(source, files)), expect.ast);
    });
  }
});

describe('Tempile', () => {
  const each = (body) => `<for @js="const x of xs">${body}</for>`;
  const RENDERS = {
    'loops over rows': [
      `<table>${each('<tr><td>{{x}}')}</table>`,
      '<table><tr><td>1</td></tr><tr><td>2</td></tr></table>',
    ],
    'loops over cells': [
      `<table><tr>${each('<td><out>x</out></td>')}</table>`,
      '<table><tbody><tr><td>1</td><td>2</td></tr></tbody></table>',
    ],
    'loops over options': [
      `<select>${each('<option>{{x}}')}</select>`,
      '<select><option>1</option><option>2</option></select>',
    ],
    'loops in SVG': [
      `<svg viewBox="0 0 1 1">${each('<use xlink:href="#{{x}}"/>')}</svg>`,
      '<svg viewBox="0 0 1 1"><use xlink:href="#1"></use><use xlink:href="#2"></use></svg>',
    ],
    'keeps an if that has only an else': ['<if @js="no"><else>b</else></if>', 'b'],
    'closes its tags with those around them': ['<div><if @js="no">a<else>b</div>c', '<div>b</div>c'],
    'keeps the children of template and noscript': [
      '<template><b>a</b></template><noscript><b>b</b></noscript>',
      '<template><b>a</b></template><noscript><b>b</b></noscript>',
    ],
    'allows a comment in code': ['<out>yes<!-- why --></out>', 'true'],
    'keeps the newline that starts a pre': ['<pre>\n\na</pre>', '<pre>\n\na</pre>'],
    'stops at an empty branch': ['<if @js="no">a<elseif @js="yes"></elseif><elseif @js="yes">b</elseif></if>', ''],
    'reads a value that is wrapped': ['<p title="{{\n1 +\n2}}">{{ yes\n ? "a b"\n : 0 }}</p>', '<p title="3">a b</p>'],
    'leaves wrapped braces that hold no value': ['{{ a\n{{yes}} {{\ncolor: 1 }}', '{{ a\ntrue {{\ncolor: 1 }}'],
    'tells a wrapped value in a script from a block': [
      '<script>if (a) {{\ngo()\n}} b = {{\nyes\n}}</script>',
      '<script>if (a) {{\ngo()\n}} b = true</script>',
    ],
    'takes an ampersand in code as it stands': [
      `<logic @js>const not = 1, copy = yes &&not;</logic><out @raw>'?a&region&lt=1'</out>{{ yes&&copy }}<if @js="yes&&not">!</if>`,
      '?a&region&lt=11!',
    ],
    'still reads references in code and in text': [
      `{{ 1 &lt 2 &amp;&amp; '&copy;' }} &copy <a title="{{yes}} &copy">`,
      '© © <a title="true ©"></a>',
    ],
    'takes its tags in a title and a textarea, and no others': [
      `<title><b>&amp;</if> <if @js="yes"><out>1 &lt; 2</out></if></title><textarea>\n<slot></slot>${each('<out>x</out>')}</textarea><i></i>`,
      '<title>&lt;b&gt;&amp;&lt;/if&gt; true</title><textarea>&lt;slot&gt;&lt;/slot&gt;12</textarea><i></i>',
    ],
    'keeps the newline that data starts a textarea with': [
      '<textarea>{{ "\\na" }}</textarea><textarea>{{yes}}</textarea>',
      '<textarea>\n\na</textarea><textarea>true</textarea>',
    ],
    'writes literal braces': ['{{ "{{" }} a }}', '{{ a }}'],
  };
  for (const [name, [source, expected]] of Object.entries(RENDERS))
    it(name, () => assert.equal(html(source), expected));

  it('compiles a whole document, with its own tags or with literal ones', () => {
    const page =
      '<!DOCTYPE html><html lang="fi"><head><title>true</title></head><body class="a"><p>b</p></body></html>';
    const files = { page: page.replace('true', '{{yes}}').replace('</p>', '') };
    assert.equal(html('<include @path="page"></include>', files), page);
    const own = page
      .replace('!DOCTYPE html>', 'tempile @doctype></tempile>')
      .replace(/<(html|head|body)/g, '<tempile @$1');
    assert.equal(html(own.replace(/\/(html|head|body)/g, '/tempile')), page);
  });

  it('gives every node and attribute its position', () => {
    const [p] = parse('<p\r\n id="a">x<table><tr></table>', 'a.html').children;
    assert.deepEqual(p.attrs[0].pos, {
      fileName: 'a.html',
      startLine: 2,
      startCol: 2,
      startOffset: 5,
      endLine: 2,
      endCol: 8,
      endOffset: 11,
    });
    const all = (node) => [node, ...node.getChildren().flatMap(all)];
    const nodes = parse('<if @js="a"><table><tr></table><!--c--><out>b</out></if>', 'a.html').children.flatMap(all);
    assert.deepEqual(
      nodes.map(({ type }) => type),
      [NodeType.If, 'element', 'element', 'element', 'comment', 'out'],
    );
    assert.deepEqual(
      nodes.map((node) => node instanceof Node && node.pos.startCol),
      [1, 13, 13, 20, 32, 40],
    );
    assert.equal(nodes[0].pos.endOffset, 56);
  });

  it('replaces defaults, in every slot of a name and in every branch', () => {
    const files = {
      l: '<slot @name="a">no</slot><if @js="no"><else><slot @name="a"></slot><include @path="p"></include></else></if>',
      p: '<slot @name="a">own</slot>',
    };
    assert.equal(html('<include @path="l"><content @name="a">A</content></include>', files), 'AAown');
  });

  it('fills a slot in a title', () => {
    const files = { l: '<head><title><slot @name="a">Home</slot> | Site</title></head>' };
    const pages = ['', '<content @name="a">{{yes}}</content>'].map((given) =>
      html(`<include @path="l">${given}</include>`, files),
    );
    assert.deepEqual(pages, ['<head><title>Home | Site</title></head>', '<head><title>true | Site</title></head>']);
  });

  it('passes content through a chain of layouts, and into a table', () => {
    const files = {
      inner: '<include @path="outer"><content @name="a"><slot @name="a"></slot></content></include>',
      outer: '<table><slot @name="a"></slot></table>',
    };
    assert.equal(
      html('<include @path="inner"><content @name="a"><tr><td>A</content></include>', files),
      '<table><tr><td>A</td></tr></table>',
    );
  });

  it('refuses a cycle anywhere, but not a file of the same name elsewhere', () => {
    const files = {
      a: '<include @path="b"></include>',
      b: '\n<include @path="./x/../a"></include>',
      'x/main.html': 'fine',
    };
    assertFault(() => html('<include @path="a"></include>', files), 'b:2:1', /circular: main.html → a → b → a/);
    assert.equal(html('<include @path="x/main.html"></include>', files), 'fine');
  });

  it('reads a directory, and nothing outside it', () => {
    const folder = folderWith({ 'base/a.html': Buffer.from('\uFEFFé', 'utf16le'), 'other.html': 'other' });
    const base = join(folder, 'base');
    symlinkSync(join(folder, 'other.html'), join(base, 'link.html'));
    const include = (path) => resolved(`\n <include @path="${path}"></include>`, base);
    assert.equal(include('/a.html').children[1].data, 'é');
    for (const path of ['../other.html', 'x\\..\\..\\other.html', 'link.html'])
      assertFault(() => include(path), '2:2', /outside the base/);
    assertFault(() => include('none.html'), '2:2', /no file .*none.html/);
  });

  it('resolves once, and asks for that before slots', () => {
    const root = parse('<include @path="a"></include>');
    assertFault(() => root.matchSlotsAndContents(), '1:1', /resolveIncludes/);
    for (const text of ['first', 'second']) root.resolveIncludes(() => text);
    assert.deepEqual(
      root.children[0].children.map(({ data }) => data),
      ['first'],
    );
  });
});
