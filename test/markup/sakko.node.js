import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import * as signals from 'mortise/component';
import { compile } from 'mortise/markup';
import {
  compileComponent,
  MarkupError,
  MODIFIER_MAP,
  parseModifiers,
  parseSakko,
  tokenize,
  transformAST,
} from 'mortise/markup/sakko';
import { assertFault, casesOf } from './support.mjs';

/** The cases hold code with its spaces squeezed out. */
const squeezed = (ast) =>
  JSON.parse(
    JSON.stringify(ast, (key, value) => (/^(expr|body|handler)$/.test(key) ? value.replaceAll(' ', '') : value)),
  );

describe('Sakko cases', () => {
  for (const { name, source, expect } of casesOf('sakko')) {
    it(name, () => {
      if (expect.error) return assert.throws(() => parseSakko(source), MarkupError);
      const actual = {
        ...(expect.ast && { ast: parseSakko(source) }),
        ...(expect.tokens && { tokens: tokenize(source) }),
      };
      assert.deepEqual(squeezed(actual), squeezed(expect));
    });
  }
});

describe('the Sakko parser', () => {
  const modifiersOf = (source) => parseSakko(source).children[0].modifiers;

  it('keeps code as it was written', () => {
    const code = 'if (!a && b / 2 === 1) x = `}${\'"\'}` // }\n  y = /[}\'"]/.test(z) ? "{q}" : $ /* } */';
    const source = `<c { @effect { ${code} } }>`;
    assert.equal(parseSakko(source).declarations[0].body, code);
    const foreign = tokenize(source).filter(({ type }) => type === 'CODE');
    assert.deepEqual(
      foreign.slice(0, 3).map(({ value }) => value),
      ['!', '&&', '/'],
    );
  });

  it('ends an expression where the next thing starts', () => {
    const { declarations, children } = parseSakko(`<c {
      @state { a = x == 1 b = async () => ({ c: 1, d }) $e = p.default\n имя = 1\n + 2 }
      @state f = [1, 2]
      divider
      @derived g = f.length @effect { } text: x
    }>`);
    assert.deepEqual(
      declarations[0].declarations.map(({ value }) => value),
      ['x == 1', 'async () => ({ c: 1, d })', 'p.default', '1\n + 2'],
    );
    assert.deepEqual(
      declarations.map(({ type }) => type),
      ['state', 'state', 'derived', 'effect'],
    );
    assert.deepEqual(
      children.map(({ name }) => name),
      ['divider', 'text'],
    );
  });

  it('reads responsive keys, numbers, a colon before braces and comments with brackets', () => {
    assert.deepEqual(parseModifiers(modifiersOf('// <a>\ngrid(md:cols 2 min -5 step 0.5): { }')), {
      'md:cols': '2',
      min: '-5',
      step: '0.5',
    });
    assert.equal(parseSakko('text: "\\{a}"').children[0].value, '{a}');
  });

  it('reads each spelling of the atcodes', () => {
    const bodies = modifiersOf(
      'a(@class:x @if=y) @if="f({z: 1})" @each i in a.b @each="j in [1]" @style "a: b" @style { c: "}" }',
    );
    assert.deepEqual(
      bodies.map(({ name, body }) => `${name} ${body}`),
      ['class x', 'if y', 'if f({z: 1})', 'each i in a.b', 'each j in [1]', 'style a: b', 'style c: "}"'],
    );
  });

  it('wraps a source with no root, and still locates its faults', () => {
    const { name, declarations } = parseSakko('\n\n  @state a = 1');
    assert.deepEqual([name, declarations[0].line, declarations[0].col], ['__sakko_wrapper__', 2, 1]);
    assertFault(() => parseSakko('\n\n  text: Привет'), '3:9', /double quotes/);
    assertFault(() => parseSakko('<a { }> b'), '1:9', /nothing after/);
    assertFault(() => parseSakko('a @click {\n  x = = 1 }'), '2:7', /not valid JavaScript/);
  });
});

describe('compileComponent', () => {
  const ast = parseSakko('<my-map { @state n = 1; other-thing: n }>');

  it('imports signals in three ways', async (context) => {
    const load = (code) => import(`data:text/javascript,${encodeURIComponent(code)}`);
    const exports = {};
    const require = (name) => (name === 'mortise/component' ? signals : assert.fail(name));
    new Function('require', 'exports', compileComponent(ast, { sairinImport: 'cjs' }))(require, exports);
    globalThis.Mortise = signals;
    context.after(() => delete globalThis.Mortise);
    const esm = compileComponent(ast, { sairinImport: 'esm', sairinModule: import.meta.resolve('mortise/component') });
    for (const module of [exports, await load(esm), await load(compileComponent(ast))])
      assert.deepEqual(Object.keys(module).sort(), ['MyMap', 'default', 'dispose', 'getSignal']);
  });

  it('refuses what cannot work', () => {
    const build = (source) => () => compileComponent(parseSakko(source));
    assertFault(build('@derived d = 1; a @click { d++ }'), '1:28', /derived/);
    assertFault(build('input @bind=who'), '1:13', /from @state/);
    assertFault(build('@state { a = 1 a = 2 }'), '1:20', /already declared/);
    assertFault(build('text: "a { b c }"'), '1:14', /expression to end/);
    assert.throws(() => compileComponent(ast, { sairinImport: 'amd' }), /global, esm or cjs/);
  });
});

describe('transformAST', () => {
  const first = (source) => transformAST(parseSakko(source))[0];

  it('gives the elements of the kit', () => {
    assert.deepEqual(first('button(accent): Save'), {
      type: 'mt-button',
      props: { variant: 'accent' },
      children: ['Save'],
    });
    assert.deepEqual(first('text(bold): "Hello"'), {
      type: 'mt-text',
      props: { weight: 'bold', content: 'Hello' },
      children: [],
    });
    assert.deepEqual(first('modal(title "T" open) [div]'), {
      type: 'mt-dialog',
      props: { heading: 'T', open: true },
      children: [{ type: 'div', props: {}, children: [] }],
    });
  });

  it('warns of an unknown name, and refuses what needs a component', (context) => {
    const warn = context.mock.method(console, 'warn', () => {});
    assert.equal(first('buton').type, 'mt-buton');
    assert.match(warn.mock.calls[0].arguments[0].message, /mt-buton/);
    assertFault(() => first('text(constructor)'), '1:6', /no flag/);
    assertFault(() => first('button @click go'), '1:15', /needs a component/);
  });

  it('lets later modifiers win', () => {
    const modifiers = [
      { type: 'pair', key: 'accent', value: '' },
      { type: 'flag', value: 'curved' },
      { type: 'flag', value: 'flat' },
    ];
    assert.deepEqual(parseModifiers(modifiers), { ...MODIFIER_MAP.accent, curved: false });
  });
});

describe('Sakko in the shared targets', () => {
  const source = '@derived d = n * 2; @state n = 2; text(@class:look @each x in xs @if="x > 1"): "{x}/{d}"';

  it('renders the first state', () => {
    const data = { xs: [1, 2], look: { a: true, b: false } };
    assert.equal(compile(source, { from: 'sakko', to: 'html', data }), '<mt-text class="a">2/4</mt-text>');
  });

  it('locates what a target cannot express', () => {
    assertFault(() => compile(source, { from: 'sakko', to: 'php' }), '1:32', /none for php/);
    assertFault(() => compile('button @click { }', { from: 'sakko', to: 'vue' }), '1:17', /live component/);
  });
});
