import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { compile } from 'mortise/markup';
import { assertFault } from './support.mjs';

function warningsOf(source, from = 'tempile') {
  const warnings = [];
  const onWarning = ({ line, column, reason }) => warnings.push(`${line}:${column} ${reason}`);
  compile(source, { from, to: 'js', includes: () => '<if @js="a"><slot @name="main"></slot></if>', onWarning });
  return warnings;
}

describe('a warning', () => {
  const WARNINGS = {
    'content that no slot takes': [
      '<include @path="a"><content @name="mian">x</content></include>',
      /^1:20 .*no slot "mian"/,
    ],
    'braces that are not closed': ['<p>\n a {{ name }</p>', /^2:4 This "\{\{" starts no value/],
    'braces around prose': ['<p title="{{ not\n code }}">', /^1:11 This "\{\{"/],
    'an @ on an element': ['<a @click="go">', /^1:4 <a> takes no @click/],
    'a plain attribute on a tag of its own': ['<out raw>a</out>', /^1:6 <out> takes no raw/],
    'a repeated attribute': ['<p class="a" class="b">', /^1:14 This second "class"/],
    'a tag that HTML drops': ['<p>a</p><td>b</td>', /^1:9 HTML allows no <td> here/],
    'a slot that seems closed': ['<slot @name="a" />b', /^1:1 "\/>" does not close <slot>/],
    'a tag in a script': ['<script>go(<out>a</out>)</script>', /^1:12 A tag is only text here/],
    'curly quotes': ['<p class=“a”>', /^1:4 "“" \(U\+201C, a curly quote\)/],
    'a no-break space in a tag': ['<input\u00a0disabled>', /^1:1 .*U\+00A0 \(a no-break space\)/],
    "a variable in 4less's text": ['p "Hello $name"', /^1:3 Only an attribute reads variables/, '4less'],
  };
  for (const [name, [source, expected, from]] of Object.entries(WARNINGS)) {
    it(`tells of ${name}`, () => {
      const [first, ...others] = warningsOf(source, from);
      assert.match(first ?? '', expected);
      assert.deepEqual(others, []);
    });
  }

  it('is not given for a sound page', () => {
    const page = `<!doctype html><html><head><title><out>a</out></title></head><body>{{ "{{" }}<br/><svg><path/></svg>
      <table><tr><td>a<td>b</table><script>if (a) {{ b() }\n}</script>
      <include @path="a"><content @name="main">x</content></include></body></html>`;
    assert.deepEqual([...warningsOf(page), ...warningsOf('p "$5"', '4less')], []);
  });
});

describe('a character that is refused', () => {
  const REFUSED = [
    ['4less', 'p \u200b"a"', '1:3', /U\+200B \(a zero-width space\)/],
    ['4less', 'p “a”', '1:3', /"“" \(U\+201C, a curly quote\)/],
    ['sakko', 'text:\u2060 a', '1:6', /U\+2060 \(an invisible character\)/],
    ['tempile', '{{ a +\u200b b }}', '1:7', /U\+200B/],
    ['tempile', '{{ a \u200b+ b }}', '1:6', /U\+200B/],
    ['tempile', '<if\u00a0@js="a">b</if>', '1:1', /U\+00A0/],
  ];
  for (const [from, source, place, reason] of REFUSED)
    it(`is named in ${from}: ${encodeURI(source)}`, () =>
      assertFault(() => compile(source, { from, to: 'js' }), place, reason));
});
