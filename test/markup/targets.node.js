import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { runInNewContext } from 'node:vm';
import * as fc from 'fast-check';
import manifest from 'mortise/custom-elements.json' with { type: 'json' };
import { compile, createRenderer, generate, toTree } from 'mortise/markup';
import { parseFragment } from 'parse5';
import { assertFault } from './support.mjs';

const to = (target, source, data) => compile(source, { from: 'tempile', to: target, data });
const html = (source, data) => to('html', source, data);
const AWKWARD = [
  '</script>',
  '<!--',
  '<script>',
  '"',
  "'",
  '`',
  '${',
  '\\',
  '\n',
  '\u2028',
  '*/',
  '&amp;',
  '</style>',
  ';',
  'é',
  '😀',
  ' ',
  'a',
];
const awkward = fc.array(fc.constantFrom(...AWKWARD)).map((pieces) => pieces.join(''));

describe('escaping', () => {
  it('gives any text back unchanged, at each position', () => {
    const script = `got = [{{v}}, "{{v}}", '{{v}}', \`{{v}}\`, /["]/ && {{v}}]; /* {{v}} */ // {{v}}`;
    const render = createRenderer(
      toTree(
        `<p title="{{v}}" onclick="got = ['{{v}}', {{v}}]">{{v}}</p><script>${script}</script><style>a{b:{{v}}}</style>`,
        { from: 'tempile' },
      ),
    );
    const run = (code) => [...runInNewContext(code)];
    const check = (v) => {
      const [p, code, style, ...others] = parseFragment(render({ v })).childNodes;
      assert.deepEqual([p.attrs[0].value, p.childNodes[0]?.value ?? '', others], [v, v, []]);
      assert.deepEqual([...run(p.attrs[1].value), ...run(code.childNodes[0].value)], Array(7).fill(v));
      assert.match(style.childNodes[0].value, /^a\{b:[^;{}<"'()]*\}$/);
    };
    fc.assert(fc.property(awkward, check), { seed: 1, numRuns: 150 });
  });

  it('lets no data choose a scheme that runs', () => {
    const href = (source, v) => parseFragment(html(source, { v })).childNodes[0].attrs[0].value;
    for (const v of [
      'javascript:go()',
      '\x01 JAVA\tSCRIPT:go()',
      'vbscript:go',
      'data:text/html,a',
      'data:image/svg+xml,a',
    ])
      assert.equal(href('<a href="{{v}}">', v), 'about:invalid');
    assert.equal(href('<form action="java{{v}}">', 'script:go()'), 'about:invalid');
    for (const v of ['/a?b=javascript:', 'mailto:a@example.com', 'data:image/png;base64,AA', 'app://open'])
      assert.equal(href('<img src="{{v}}">', v), v);
  });

  it('escapes a document in an attribute twice, and allows colours in styles', () => {
    assert.equal(
      html('<iframe srcdoc="{{v}}" style="color:{{c}}"></iframe>', { v: '<b>', c: 'rgb(1 2 3)' }),
      '<iframe srcdoc="&amp;lt;b&amp;gt;" style="color:rgb(1 2 3)"></iframe>',
    );
  });

  it('writes raw values, and switches boolean attributes', () => {
    assert.equal(
      html('<out @raw>v</out><input disabled="{{no}}" required="{{!no}}">', { v: '<b>', no: false }),
      '<b><input required="">',
    );
  });

  it("switches each of the kit's boolean attributes, and no other of them", () => {
    const elements = manifest.modules.flatMap(({ declarations }) => declarations.filter(({ tagName }) => tagName));
    const wrong = elements.flatMap(({ tagName, attributes = [] }) =>
      attributes
        .filter(({ name, type }) => {
          const isLeftOut = html(`<${tagName} ${name}="{{no}}"></${tagName}>`, { no: false }).startsWith(
            `<${tagName}>`,
          );
          return isLeftOut !== (type?.text === 'boolean');
        })
        .map(({ name }) => `${tagName}[${name}]`),
    );
    assert.ok(elements.length > 50);
    assert.deepEqual(wrong, []);
  });

  it('refuses a position that it cannot escape', () => {
    assertFault(() => html(`<script type="text/plain">it's {{v}}</script>`), '1:34', /cannot be escaped/);
    assertFault(() => html('<p {{v}}>'), '1:4', /not a name/);
    assertFault(() => compile('script "<" "/script>"', { from: '4less', to: 'js' }), '1:1', /end this element/);
  });
});

describe('targets', () => {
  it('write a JavaScript module that needs nothing else', async () => {
    const imports = '<import @js>import { sep } from "node:path/posix"</import>';
    const code = to(
      'js',
      `${imports}${imports}<logic @js>const { length } = xs // note</logic><logic @go>x := 1</logic><for @js="let i = 0; i < length; i++">{{ xs[i] + sep }}</for>{{ Math.max(...xs) }}{{Date}}`,
    );
    const { default: render } = await import(`data:text/javascript,${encodeURIComponent(code)}`);
    assert.equal(render({ xs: [1, 2], Date: 'today' }), '1/2/2today');
  });

  it('read names from the data, never from the globals of the host', () => {
    assert.equal(html('{{process.version}}|{{ typeof process }}|{{a.b.c}}|{{class}}', { class: 'c' }), '|undefined||c');
  });

  it('give the tree as JSON, which the other targets can read', () => {
    const source = '<if @js="!a.b"><p id="{{c}}">x</p></if>';
    assert.equal(generate(JSON.parse(to('json', source)), 'go'), to('go', source));
  });

  it('write Astro with text kept from becoming code', () => {
    assert.match(to('astro', '<a title="\\`">'), /<a title=\{"\\\\\\x60"\}>/);
    assert.match(to('astro', '<a title="&amp;lt;">'), /<a title=\{"&lt;"\}>/);
    const markup = to('astro', '<for @js="const x of xs"><if @js="x.on"><a id="{{x.id}}">{a}</a></if></for>').split(
      '---\n',
    )[2];
    assert.equal(
      markup,
      '{mt$list(xs).map((x) => <Fragment>{mt$truthy(x?.on) ? <Fragment><a id={mt$text(x?.id)}>&#123;a&#125;</a></Fragment> : null}</Fragment>)}\n',
    );
  });

  it('pass on code that may be their own', () => {
    assert.ok(
      to('php', '<logic @php>const rate = 2;</logic>{{ strlen($a) * rate + M_PI }}{{ $a->b }}{{ $a ? true : null }}'),
    );
    assert.ok(to('go', String.raw`{{ f("?", '?', '\'', '\x41', ${'`$`'}) }}`));
    assert.ok(to('vue', '<logic @js>const a = []; a.push(1)</logic>{{ a }}<logic @js>const b = a.length == 1</logic>'));
  });

  it('locate what they cannot express', () => {
    assertFault(() => to('go', '\n<if @js="a > 1">x</if>'), '2:10', /code for js but none for go/);
    assertFault(() => to('php', '<for @js="const a of f()">x</for>'), '1:11', /none for php/);
    assertFault(() => to('react', '<a onclick="go()">'), '1:1', /React cannot/);
    assertFault(() => to('vue', 'a<out @raw>b</out>'), '1:12', /whole content/);
    assertFault(() => to('astro', '<if @js="a"><logic @js>b()</logic></if>'), '1:24', /cannot run statements/);
    assertFault(() => to('php', '{{ a.trim() }}'), '1:4', /not PHP: "a" has no \$/);
    assertFault(() => to('go', '{{ a?.b }}'), '1:4', /not Go: it has "\?"/);
    assertFault(() => to('vue', '{{ a.length }}<logic @js>a.push(1)</logic>'), '1:26', /cannot change "a"/);
    assertFault(() => to('react', '<p>{{ key }}'), '1:7', /no prop called "key"/);
    assertFault(() => html('<import @js>import "a"</import>'), '1:13', /needs a module/);
    assert.throws(() => to('ruby', ''), /no target "ruby"/);
  });

  it('locate faults in JavaScript, as it compiles and as it runs', () => {
    assertFault(() => to('js', '{{a}}\n<p title="{{ a); b(c }}">'), '2:15', /expression to end/);
    assertFault(() => to('js', '<for @js=";;) a(); for (;;">x</for>'), '1:11', /one loop/);
    assertFault(() => to('js', '<logic @js>let a</logic><logic @js>let a</logic>'), '1:36', /already declared/);
    assertFault(() => html('{{ 1 + 1 }}\n{{ a.b() }}'), '2:4', /code failed/);
  });
});
