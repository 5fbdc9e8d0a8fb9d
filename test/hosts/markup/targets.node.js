import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { compile } from 'mortise/markup';
import { parseFragment } from 'parse5';
import { renderIn, run, runGo, TARGETS } from './hosts.mjs';

/** A page as a browser would hold it, less what React and Vue change: comments, white space and attribute order. */
function shapeOf(html) {
  const attribute = ({ name, value }) =>
    `${name}=${name === 'style' ? value.replace(/\s*;?$/, '') : name === 'class' ? value.trim() : value}`;
  const shape = ({ childNodes }) =>
    childNodes
      .reduce(
        (all, node) => {
          if (node.tagName) return [...all, [node.tagName, node.attrs.map(attribute).sort(), shape(node)], ''];
          return all.with(-1, all.at(-1) + (node.value ?? ''));
        },
        [''],
      )
      .map((node) => (typeof node === 'string' ? node.replace(/\s+/g, ' ').trim() : node))
      .filter(Boolean);
  return shape(parseFragment(html));
}

const AWKWARD = `</script></style><!-- "a" 'b' \`c\` \${d} {{e}} \\ &amp; ?> é😀;`;
const person = (name, admin, tags) => ({ name, admin, tags, age: 1234567, share: 0.25 });
const INPUTS = [
  {
    title: AWKWARD,
    link: ' JaVa\tScript:go()',
    on: true,
    colour: 'red;}',
    body: '<b>raw</b>',
    type: 'T',
    people: [person(AWKWARD, true, ['x', 'y']), person('Åsa', false, [])],
  },
  { title: '0', link: 'data:image/png;base64,AA', on: false, colour: 'rgb(1, 2, 3)', body: '', type: null, people: [] },
];

const PORTABLE = {
  tempile: String.raw`<!-- a note -->
<mt-card class="a {{type}}" title="{{title}}" data-fixed="'&quot;\ ${'`'} ?> ${'$'}{a} $b">
  <h1>{{title}} {{ missing.deeply }} '" \ ${'`'} ?&gt; &lt;?php ${'$'}{a} { b } %s &lt;/template&gt;${'\uFEFF'}|</h1>
  <a href="{{link}}" style="color:{{colour}}">{{people.length}} {{on}} {{people.0.name}}</a>
  <label for="a">A <input id="a" type="checkbox" disabled="{{on}}" value="{{title}}"></label>
  <mt-button disabled="{{!on}}" hidden>B</mt-button>
  <table><tbody>
    <for @js="const person of people"><tr>
      <td colspan="2">{{person.name}} {{person.age}} {{person.share}}</td>
      <if @js="person.admin"><td>admin</td><elseif @go="!on"><td>off</td></elseif><else><td>guest</td></else></if>
      <for @go="_, title := range person.tags"><td>{{title}}</td></for>
      <for @js="const person of person.tags"><td>{{person}}</td></for>
    </tr></for>
  </tbody></table>
  <select><for @php="$people as $type"><option>{{type.name}}</option></for></select>{{type}}
  <div><out @raw>body</out></div>
  <textarea>{{title}}</textarea>
  <svg viewBox="0 0 1 1"><path stroke-width="{{people.length}}"></path></svg>
  <script>go({{title}}, "{{title}}", {{on}}, 1 < 2)</script>
  <style>a > b { color: {{colour}} }</style>
</mt-card>`,
  '4less': `component Name { b $who " {{ a }} " }
    ul.list { for my-person in people: li title:$title { if my-person.admin: i "*" else: br Name who:$title } }
    for person in people: p \${person.name} if !on: a "Go" href:$link`,
  sakko: `card(accent) { heading: "{title}!"; text(@each person in people @if="!person.admin"): "{person.name}"; badge @if=on @style "color:red": On }`,
};

const NATIVE = `<import @go>"strings"</import><import @php>use function strtoupper as up;</import>
<div><logic @js>const size = people.length; const loud = (text) => text.toUpperCase() + "}}</"</logic></div>
<logic @php>$size = count($people); $loud = fn ($text) => up($text) . '}}</';</logic>
<logic @go>size := len(data["people"].([]any))
var names = []string{strings.ToUpper("a") + "}}</"}</logic>
<if @js="size > 1" @php="$size > 1" @go="size > 1">many<else>few</else></if>
<for @js="let i = 0; i < size; i++" @php="$i = 0; $i < $size; $i++" @go="i := 0; i < size; i++"><i>{{i}}</i></for>
<for @js="const name of [loud('a')]" @php="[$loud('a')] as $name" @go="_, name := range names">
  <if @js="name.length > 0" @php="strlen($name) > 0" @go="len(name) > 0"><b>{{name}}</b></if>
</for>{{ 1 + 2 }}`
  .replaceAll('}}</"', '}}&lt;/"')
  .replaceAll("}}</'", "}}&lt;/'");

for (const to of TARGETS) {
  describe(`the ${to} target`, () => {
    async function compare(context, source, from) {
      const complaints = ['warn', 'error'].map((method) => context.mock.method(console, method));
      const expected = INPUTS.map((data) => compile(source, { from, to: 'html', data }));
      const pages = await renderIn(to, source, from, INPUTS);
      // The targets that write strings agree to the byte.
      const view = /react|vue/.test(to) ? shapeOf : String;
      assert.deepEqual(pages.map(view), expected.map(view));
      assert.deepEqual(
        complaints.map(({ mock }) => mock.callCount()),
        [0, 0],
      );
      return pages;
    }

    for (const [from, source] of Object.entries(PORTABLE)) {
      it(`renders the same page from ${from}`, async (context) => {
        const [page] = await compare(context, source, from);
        assert.match(page, /Åsa/);
        assert.doesNotMatch(page, /JaVa/);
      });
    }

    it('runs code of its own language', async (context) => {
      const [page] = await compare(context, NATIVE, 'tempile');
      assert.deepEqual(shapeOf(page).slice(1), ['many', ['i', [], ['0']], ['i', [], ['1']], ['b', [], ['A}}</']], '3']);
    });
  });
}

describe('generated code', () => {
  const source = '<for @js="const person of people">{{person.name}}{{person.boss.name}};</for>';

  it('is formatted as gofmt would', () => {
    const files = Object.fromEntries(
      Object.entries(PORTABLE).map(([from, text]) => [`${from}.go`, compile(text, { from, to: 'go' })]),
    );
    assert.equal(run(files, 'gofmt', ['-d', '.']), '');
  });

  it("reads Go's structs, shares a package, and returns the writer's error", () => {
    const page = (name) => compile(source, { from: 'tempile', to: 'go', name, package: 'main' });
    const main = `package main
import ("fmt"; "os")
type Person struct { Name string; Boss *Person }
func main() {
  data := map[string]any{"people": []Person{{"A", &Person{Name: "B"}}, {"C", nil}}}
  One(os.Stdout, data)
  fmt.Print(Two((*os.File)(nil), data) != nil)
}`;
    assert.equal(runGo({ 'one.go': page('one'), 'two.go': page('two'), 'main.go': main }), 'AB;C;true');
  });

  it("reads PHP's objects", () => {
    const main = `<?php echo (require 'page.php')(['people' => new ArrayIterator([(object) ['name' => 'A', 'boss' => ['name' => 'B']]])]);`;
    assert.equal(
      run({ 'page.php': compile(source, { from: 'tempile', to: 'php' }), 'main.php': main }, 'php', ['main.php']),
      'AB;',
    );
  });

  it("writes and tests PHP's own kinds of value", () => {
    const page = `<for @js="const a of all">{{a}};</for><for @js="const a of tests"><if @js="a">{{a.length}}<else>-</else></if></for>{{bag.name}}`;
    const main = `<?php enum Status: string { case Draft = 'draft'; } enum Suit { case Hearts; }
      class Bag extends ArrayObject { public $name = 'B'; }
      echo (require 'page.php')([
        'all' => [Status::Draft, Suit::Hearts, 3.0, -0.0, NAN, -INF, 1.5e17, fn () => 1],
        'tests' => [new ArrayObject([]), new ArrayObject([1]), new SplFixedArray(2), NAN],
        'bag' => new Bag(),
      ]);`;
    assert.equal(
      run({ 'page.php': compile(page, { from: 'tempile', to: 'php' }), 'main.php': main }, 'php', ['main.php']),
      'draft;Hearts;3;0;NaN;-Infinity;150000000000000000;;-12-B',
    );
  });

  it("writes and tests Go's own kinds of value", () => {
    const page = `{{user.city}}|{{user.first_name}}|{{byId.7}}|{{bytes}}|{{far}}|<for @js="const a of tests"><if @js="a">y<else>n</else></if></for>`;
    const main = `package main
import ("encoding/json"; "math"; "os")
type Address struct{ City string }
type User struct { *Address; FirstName string \`json:"first_name,omitempty"\` }
func main() {
  Page(os.Stdout, map[string]any{"user": User{FirstName: "A"}, "byId": map[int]string{7: "B"}, "bytes": []byte("C"),
    "far": math.Inf(1), "tests": []any{json.Number("0"), json.Number("2"), math.NaN(), math.Copysign(0, -1)}})
}`;
    const code = compile(page, { from: 'tempile', to: 'go', name: 'page', package: 'main' });
    assert.equal(runGo({ 'page.go': code, 'main.go': main }), '|A|B|C|Infinity|nynn');
  });

  it('comes from the installed command', () => {
    const command = new URL('../node_modules/.bin/mortise', import.meta.url).pathname;
    assert.equal(run({ 'a.4less': 'p "Hi"' }, command, ['compile', 'a.4less', '--to', 'html']), '<p>Hi</p>\n');
  });
});
