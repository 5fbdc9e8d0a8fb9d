// Templates with their data. Each target must give the page that the JavaScript target gives, or refuse at a place.
const each = (item, list, body) => `<for @js="const ${item} of ${list}">${body}</for>`;
const NUMBERS = [0.00005, -1.25e-6, 1e-7, -1.5e-9, 1e15, 1.5e17, 123456789012345680000, 1e21, 1.25e100, 0.1, -3];

/** A row is `[source, data, the targets that refuse it]`. */
export const TABLE = {
  'keeps spaces at the edges of blocks': [
    `<p>Hello<if @js="name"> <b>{{ name }}</b></if>: ${each('tag', 'tags', '<i>{{ tag }}</i> ')}</p>`,
    { name: 'Ada', tags: ['red', 'green'] },
  ],
  'keeps line breaks and runs of spaces': [
    '<p style="white-space: pre-wrap"> <b>a</b>\n<b>b</b>  c\t<!-- d --> e <i> </i>\u00a0</p><pre>\n\n a\n</pre>',
  ],
  'keeps a line break that data starts with': [
    `<textarea>{{ note }}</textarea><pre>{{ none }}{{ note }}</pre><pre><if @js="note">\nb</if></pre><pre>{{ plain }}</pre>`,
    { note: '\nDear Ada', plain: 'a\n' },
  ],
  'keeps the names of attributes': [
    `<form hx-post="/save" x-on:submit.prevent="go" :class="c" v-if="no" accept-charset="utf-8" key="k" ref="r" children="c"></form>
    <svg viewBox="0 0 1 1"><path stroke-width="2" fill-rule="evenodd" up-target="a"></path><use xlink:href="#a"></use></svg>`,
  ],
  'keeps attributes whose words a property would misread': [
    `<mt-card draggable="false" spellcheck="false" translate="no" hidden="until-found"></mt-card>
    <p draggable="false" spellcheck="false" hidden="until-found" contenteditable="false" style="color: red !important"></p>
    <a download href="/a"><img ismap alt="" width="50%"></a><input type="submit" value="Go">`,
  ],
  'selects options': [
    `<form><mt-select name="a"><option>S</option><option selected>M</option></mt-select>
    <select name="b"><option>S</option><option selected="{{ yes }}">M</option><option selected="{{ no }}">L</option></select>
    <mt-combobox name="c"><option>S</option><option selected="{{ yes }}">M</option></mt-combobox></form>`,
    { yes: true, no: false },
  ],
  'resets fields to what the template says': [
    `<form><input name="a" value="x"><mt-input name="b" value="{{ text }}"></mt-input><mt-textarea name="c" value="x"></mt-textarea>
    <mt-number name="d" value="3"></mt-number><mt-slider name="e" value="30"></mt-slider><textarea name="f">{{ text }}</textarea>
    <mt-checkbox name="g" checked></mt-checkbox><mt-switch name="h" value="y" checked="{{ yes }}"></mt-switch>
    <mt-checkbox name="i" checked="{{ no }}"></mt-checkbox><input type="checkbox" name="j" checked="{{ yes }}">
    <mt-select name="k" value="M"><option>S</option><option>M</option></mt-select>
    <mt-radio-group name="l" value="2"><mt-radio value="1">1</mt-radio><mt-radio value="2">2</mt-radio></mt-radio-group>
    <mt-toggle name="m" pressed>B</mt-toggle></form>`,
    { text: 'x', yes: true, no: false },
  ],
  'reads a style as CSS does': [`<p style="COLOR: red; /* float: left; */ --myVar: 1; content: 'a;b'"></p>`],
  'gives a value only where HTML reads one': [
    `<form><input type="{{ type }}" value="Go"><select name="a" value="b"><option>a</option><option>b</option></select>
    <mt-slider name="b" value="{{ n }}" max="200"></mt-slider><mt-checkbox indeterminate></mt-checkbox></form>`,
    { type: 'submit', n: 150 },
  ],
  'keeps what is in a noscript inert': ['<noscript><b>{{ name }}</b></noscript>', { name: 'Ada' }],
  "reads names that are a target's own": [
    `{{ style }}{{ children }}{{ slots }}{{ onSale }}{{ w }}{{ data }}{{ class }}${each('len', 'list', '<pre>{{ len }}</pre>')}`,
    { style: 1, children: 2, slots: 3, onSale: 4, w: 5, data: 6, class: '7', list: [8] },
  ],
  'fills a template': [
    `<template id="t"><h1 title="{{ name }}">{{ name }} &#123;a}</h1>${each('n', 'list', '<if @js="n"><i>{{ n }}</i></if>')}</template>`,
    { name: '<"Ada">', list: [0, 1] },
  ],
  'gives bare rows a body': [
    `<table><thead><tr><th>N</th></tr></thead>${each('n', 'list', '<tr><td>{{ n }}</td></tr>')}</table><p>After</p>`,
    { list: [1, 2] },
  ],
  'writes values in a title and a textarea': [
    '<svg><title><out>name</out></title></svg><textarea><b> &amp; <out>name</out></textarea>',
    { name: 'A & <B>' },
  ],
  'writes numbers and lists': [
    `${each('n', 'numbers', '{{ n }};')}{{ mixed }}`,
    { numbers: NUMBERS, mixed: [1, ['a', null], true] },
  ],
  'measures and indexes text': [
    '<if @js="note.length">{{ note.length }} {{ note.1 }}</if><if @js="!none.length">none</if>{{ note.9 }}',
    { note: 'aé😀', none: '' },
  ],
  'tests values': [
    each('n', 'values', '<if @js="n">y<else>n</else></if>'),
    { values: [0, '0', '', [], [0], null, 0.5, 'false'] },
  ],
  'reads names in any script': [
    `{{ नाम }} {{ ผู้ใช้.ชื่อ }} ${each('पंक्ति', 'सूची', '{{ पंक्ति }}')}`,
    { नाम: 'Asha', ผู้ใช้: { ชื่อ: 'Dao' }, सूची: [1, 2] },
  ],
  'reads a wrapped path': ['<p title="{{\n  user.name\n}}">{{ user\n  .name }}</p>', { user: { name: 'Ada' } }],
  'stops at an empty branch': ['<if @js="no">a<elseif @js="yes"></elseif><else>b</else></if>.', { yes: true }],
  "sees JavaScript's globals": [`{{ new URLSearchParams({ q: name }) + '' }}`, { name: 'a b' }, ['php', 'go']],
  'has operators in one language': [`{{ count > 1 ? 'many' : 'one' }}`, { count: 2 }, ['php', 'go']],
  'ends strings with escapes': [
    String.raw`<p title='{{ "a\t" }}'>{{ "b\n" }}<i>{{ "c\\" }}</i>\</p><p>{{ "d\"" }}</p>`,
  ],
  'nests blocks in formatting, lists and selects': [
    `<b><if @js="yes"><a href="/">{{ name }}</a></if></b><select>${each('n', 'list', '<option value="{{ n }}">{{ n }} x</option>')}</select>
    <table><tbody>${each('n', 'list', '<tr><td><b>{{ n }}</b></td><if @js="yes"><td>a</td></if></tr>')}</tbody></table><p>After {{ name }}</p>`,
    { yes: true, name: 'Ada', list: [1, 2] },
  ],
  'keeps empty values and the words true and false': [
    `<p title="{{ none }}" data-on="{{ yes }}" aria-hidden="{{ no }}" lang=""></p><mt-card data-on="{{ no }}" title="{{ none }}"></mt-card>
    <input value="{{ none }}" maxlength="{{ n }}" readonly="{{ yes }}" list="l" form="f"><ol start="{{ n }}" reversed><li value="0"></li></ol>
    <details open="{{ yes }}"><summary>a</summary></details><button popovertarget="p" popovertargetaction="show" value="">b</button>`,
    { yes: true, no: false, n: 0 },
  ],
  'runs statements in order': [
    '<logic @js>let n = 1</logic><logic @php>$n = 1;</logic><logic @go>n := 1</logic>{{ n }}<logic @js>n++</logic><logic @php>$n++;</logic><logic @go>n++</logic>{{ n }}',
    {},
    ['vue', 'astro'],
  ],
  'reads data called key': ['{{ key }}', { key: 'k' }, ['react', 'vue']],
};
