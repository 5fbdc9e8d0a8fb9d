// Reads the manual: its pages, and their samples, links and anchors.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../../..', import.meta.url));

const FENCED = /^ *(`{3,}|~{3,})(.*)\n([^]*?)^ *\1$/gm;
const docs = readdirSync(join(root, 'docs')).filter((file) => file.endsWith('.md'));

export const readPage = (path) => ({ path, text: readFileSync(join(root, path), 'utf8') });

export const PAGES = ['README.md', ...docs.map((file) => `docs/${file}`)].map(readPage);

export const samplesOf = ({ path, text }) =>
  [...text.matchAll(FENCED)].map(({ 2: info, 3: code, index }) => ({
    path,
    line: text.slice(0, index).split('\n').length,
    // The demo runs a sample whose fence says `html live`.
    language: info.replace(/(?<=^html) live$/, ''),
    code,
  }));

export function linksOf({ text }) {
  const prose = text.replace(FENCED, '').replace(/`[^`\n]*`/g, '');
  return [...prose.matchAll(/(?:\]\(|^\[.+\]: +|\b(?:src|href)=")([^\s)"]+)/gm)].map(([, target]) => target);
}

/** The ids that GitHub gives to a page's headings. */
export function anchorsOf({ text }) {
  const names = [...text.replace(FENCED, '').matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
  return names.map((name, index) => {
    const earlier = names.slice(0, index).filter((other) => other === name).length;
    return earlier ? `${name}-${earlier}` : name;
  });
}
