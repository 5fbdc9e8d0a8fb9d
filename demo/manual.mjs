// Turns README.md and docs/ into the data of the demo's manual.
import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { Marked, Renderer } from 'marked';

const root = new URL('..', import.meta.url);
const read = (file) => readFileSync(new URL(file, root), 'utf8');

/** The README is the first page. The reference is left out, since the demo has a page for each element. */
export const manualPages = () => [
  'index',
  ...readdirSync(new URL('docs', root)).flatMap((file) => /^(?!elements\.)(.+)\.md$/.exec(file)?.[1] ?? []),
];

/** Where the demo has what a link in `file` leads to; undefined for the repository's other files. */
function addressOf(link, file) {
  if (/^(\w+:|#)/.test(link)) return link;
  const [, path, hash] = /^([^#]*)(.*)/.exec(posix.join(posix.dirname(file), link));
  if (path === 'README.md') return `/manual${hash}`;
  if (path === 'docs/elements.md') return hash.startsWith('#mt-') ? `/elements/${hash.slice(4)}` : '/elements';
  if (path.startsWith('docs/')) return path.endsWith('.md') ? `/manual/${path.slice(5, -3)}${hash}` : `/${path}`;
}

/** As GitHub makes it, so that one link serves both. */
const idOf = (heading) =>
  heading
    .toLowerCase()
    .replace(/&\w+;|&#\d+;|[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-');

function markdownFor(file) {
  const plain = new Renderer();
  const renderer = {
    heading: (text, level, source) => `<h${level} id="${idOf(source)}">${text}</h${level}>`,
    html: (text) => text.replace(/(?<=<img src=")[^"]+/g, (link) => addressOf(link, file)),
    link(link, title, text) {
      const address = addressOf(link, file);
      return address ? plain.link(address, title, text) : text;
    },
    // A wide table scrolls, also by keyboard.
    table: (head, body) =>
      `<div class="table" tabindex="0">${plain.table(head.replaceAll('<th></th>', '<td></td>'), body)}</div>`,
  };
  return new Marked({ renderer });
}

/** The rows of the README's table of pages, as `[title, [[name, address], …]]`. */
function contents() {
  const { rows } = new Marked().lexer(read('README.md').split('\n## Manual\n')[1]).find(({ type }) => type === 'table');
  const linkOf = ({ type, text, href }) => (type === 'link' ? [[text, addressOf(href, 'README.md')]] : []);
  return rows.map(([need, pages]) => [need.text, pages.tokens.flatMap(linkOf)]);
}

/** A page's blocks are HTML, or `{ code, language, isLive }` for a sample. A fence marks a live one as `html live`. */
export function manualPage(name) {
  const file = name === 'index' ? 'README.md' : `docs/${name}.md`;
  const markdown = markdownFor(file);
  const tokens = markdown.lexer(read(file));
  const blocks = tokens.map((token) => {
    if (token.type !== 'code') return markdown.parser([token], markdown.defaults);
    const [language, flag] = token.lang.split(' ');
    return { code: token.text, language, isLive: flag === 'live' };
  });
  return { title: tokens[0].text, blocks: blocks.filter(Boolean), contents: contents() };
}
