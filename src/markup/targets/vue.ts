import type { TreeNode } from '../core/tree.ts';
import { refuseRaw } from './escaping.ts';
import { escapeBraces, escapeText, html } from './helpers.ts';
import { JsWriter } from './js-writer.ts';
import { plainElement, writeSingleFile, type Dialect } from './single-file.ts';

const directive = (name: string, code: string) => `${name}="${html(code)}"`;

const VUE: Dialect = {
  name: 'Vue',
  directives: /^v-/,
  buildsElements: true,
  fixed: (text) => `"${html(text)}"`,
  // A `}}` in the code would end it. Vue decodes character references here.
  value: (code) => `{{ ${escapeBraces(escapeText(code))} }}`,
  raw: (_, node) => refuseRaw('Vue', node),
  note: () => '',
  bound: (name, code) => directive(`:${name}`, code),
  spread: (code) => directive('v-bind', code),
  element(tag, attributes, content) {
    // Vue's compiler drops the first two, and has its own meaning for the third.
    const isTaken = /^(script|style|slot)$/.test(tag);
    // On a server, `<component>` ignores `v-html`.
    const all =
      'html' in content ? `${attributes} ${directive(isTaken ? ':innerHTML' : 'v-html', content.html)}` : attributes;
    const children = 'html' in content ? '' : content.children;
    return isTaken ? plainElement('component', ` :is="'${tag}'"${all}`, children) : plainElement(tag, all, children);
  },
  condition: (branches) =>
    branches
      .map(({ test, children }, index) => {
        const head = test ? directive(index ? 'v-else-if' : 'v-if', test) : 'v-else';
        return `<template ${head}>${children}</template>`;
      })
      .join(''),
  loop: (binding, list, children) => `<template ${directive('v-for', `${binding} in ${list}`)}>${children}</template>`,
};

/** A single-file component, with the data as its props. */
export function toVue(tree: TreeNode[]): string {
  const js = new JsWriter('$attrs');
  const { script, markup } = writeSingleFile(tree, js, VUE);
  js.refuseProps('Vue', /^(key|ref|ref_for|ref_key|\$.*)$/);
  // Vue's templates see the other globals by themselves.
  const unseen = ['URL', 'URLSearchParams', 'structuredClone'].filter((name) => js.globals.has(name));
  const globals = unseen.length ? `const { ${unseen.join(', ')} } = globalThis;\n` : '';
  const props = js.names.length ? `const { ${js.names.join(', ')} } = defineProps(${JSON.stringify(js.names)});\n` : '';
  const setup = `${js.preamble}${globals}defineOptions({ inheritAttrs: false });\n${props}${script}`;
  return `<script setup>\n${setup.replace(/<(?=\/script)/gi, '<\\')}</script>\n\n<template>${markup}</template>\n`;
}
