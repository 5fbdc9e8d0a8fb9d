import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import {
  AstroGenerator,
  BaseGenerator,
  compile,
  expandComponents,
  generate,
  JsonGenerator,
  parse,
  ParseError,
  ReactGenerator,
  VueGenerator,
} from 'mortise/markup/4less';
import { assertFault, casesOf } from './support.mjs';

const GENERATORS = { react: ReactGenerator, vue: VueGenerator, astro: AstroGenerator };
const write = (source, name, options) => generate(parse(source), new GENERATORS[name](options));

describe('4less cases', () => {
  for (const { name, source, vars, expect } of casesOf('4less')) {
    it(name, () => {
      if (expect.error) {
        const isThere = ({ errors: [{ line, col }] }) => line === expect.line && col === expect.col;
        return assert.throws(
          () => compile(source, vars),
          (error) => error instanceof ParseError && isThere(error),
        );
      }
      const actual = (key) =>
        key === 'html' ? compile(source, vars) : key === 'ast' ? parse(source) : write(source, key);
      assert.deepEqual(Object.fromEntries(Object.keys(expect).map((key) => [key, actual(key)])), expect);
    });
  }
});

describe('4less', () => {
  const vars = { n: 0, x: 'X', xs: ['a', 'b'], user: { name: 'Åsa', admin: true, tags: ['t'] } };
  const RENDERS = {
    'takes a variable as a value': ['a title:$x', '<a title="X"></a>'],
    'reads dotted variables': ['p ${user.name} title:"${user.name}!"', '<p title="Åsa!">Åsa</p>'],
    'loops and branches on dotted paths': ['if user.admin: for t in ${user.tags}: b $t', '<b>t</b>'],
    'takes numbers': ['p 7 $n min:-1.5 if n: b', '<p min="-1.5">70</p>'],
    'takes a keyword as a key': ['label for:"a" if:"b"', '<label for="a" if="b"></label>'],
    'takes else after a call': ['component C { b } if n: C else: i', '<i></i>'],
    'keeps text before children': ['p "a" { b }', '<p>a<b></b></p>'],
    'merges class and id': ['p.a#i class:"b" id:"j"', '<p id="j" class="a b"></p>'],
    'passes variables as props': [
      'component C { for t in list: b $t ${who.name} } C list:$xs who:$user',
      '<b>aÅsa</b><b>bÅsa</b>',
    ],
    'shows props to conditions': ['component C { if on: b else: i } C on:"1" C on:""', '<b></b><i></i>'],
    'lets a loop shadow a prop': ['component C { for x in xs: b $x } C x:"p"', '<b>a</b><b>b</b>'],
    'keeps a passed variable from a loop of the same name': [
      'component C { for x in xs: b $t $x } C t:$x',
      '<b>Xa</b><b>Xb</b>',
    ],
    'restores an outer loop variable': [
      'for x in xs: p { for x in xs: i b $x }',
      '<p><i></i><i></i><b>a</b></p><p><i></i><i></i><b>b</b></p>',
    ],
    'reads nothing from prototypes': ['p $constructor __proto__:"a"', '<p __proto__="a">{{constructor}}</p>'],
  };
  for (const [name, [source, html]] of Object.entries(RENDERS))
    it(name, () => assert.equal(compile(source, vars), html));

  it('never makes a javascript: URL from data', () => {
    const React = { createElement: (_, props) => props.href };
    const hrefOf = new Function('React', 'a', 'b', `return ${write('a href:"$a$b"', 'react')}`);
    for (const [a, b] of [
      ['javascript:go()', ''],
      [' \tJaVa', 'scr\nipt:go()'],
    ]) {
      assert.equal(compile('a href:"$a$b"', { a, b }), '<a href="about:invalid"></a>');
      assert.equal(hrefOf(React, a, b), 'about:invalid');
    }
    assert.equal(hrefOf(React, 'https://', 'example.com'), 'https://example.com');
    for (const name of ['vue', 'astro']) assert.match(write('a href:$a', name), /about:invalid/);
  });

  it('keeps text from becoming code', () => {
    const React = { createElement: (_, props) => props };
    const props = new Function('React', 'x', `return ${write('a data-a:"`${1}\\$x"', 'react')}`)(React, '!');
    assert.deepEqual(props, { 'data-a': '`${1}\\!' });
    assert.equal(write('p "{" "{ a }}"', 'vue'), '<p>&#123;{ a }}</p>');
    assert.equal(write('p "{a}"', 'astro'), '<p>&#123;a&#125;</p>');
  });

  it('writes empty input, void loops and options', () => {
    assert.equal(write('', 'react'), 'React.createElement(React.Fragment, null)');
    assert.equal(write('for x in xs: br', 'vue'), '<br v-for="x in xs" :key="x"/>');
    assert.equal(write('a b', 'astro', { frontmatter: 'F', fragment: false }), '---\nF\n---\n<a></a><b></b>');
  });

  it('hands the expanded tree to any generator, and leaves the AST alone', () => {
    class Tags extends BaseGenerator {
      generate = (nodes) => nodes.map(({ tag }) => tag).join();
    }
    const source = 'component C { a $t b } C t:"x"';
    const ast = parse(source);
    assert.equal(generate(ast, new Tags()), 'a,b');
    assert.equal(generate(ast, new JsonGenerator(0)), JSON.stringify(expandComponents(ast)));
    assert.deepEqual(ast, parse(source));
  });

  it('locates what it refuses', () => {
    assertFault(() => compile('p\r\n\tbr "x"'), '2:2', /cannot have content/);
    assertFault(() => compile('component C { a b }\nif x: C'), '2:7', /one element/);
    assertFault(() => compile('component A { A }\nA'), '1:15', /circular: A → A/);
  });
});

describe('4less as people type it', () => {
  it('takes any space between tokens, and a variable in any script', () => {
    const source = 'p\u00a0$नाम\u3000title:"${prénom} $a日本"';
    assert.equal(compile(source, { नाम: 'Asha', prénom: 'Zoé', a: '1' }), '<p title="Zoé 1日本">Asha</p>');
  });
});
