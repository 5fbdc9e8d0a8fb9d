import type { Place } from '../core/source.ts';
import type { TreeNode } from '../core/tree.ts';
import { astroString, astroValue } from './helpers.ts';
import { JsWriter } from './js-writer.ts';
import { plainElement, writeSingleFile, type Dialect } from './single-file.ts';

const fragment = (children: string) => `<Fragment>${children}</Fragment>`;

const ASTRO: Dialect = {
  name: 'Astro',
  directives: /^(set|is|client|server|define|class|transition):|^slot$/,
  fixed: astroValue,
  value: (code) => `{${code}}`,
  raw: (code) => `<Fragment set:html={${code}} />`,
  note: ({ type, html }) => (type === 'doctype' ? html : ''),
  bound: (name, code) => `${name}={${code}}`,
  spread: (code) => `{...${code}}`,
  element(tag, attributes, content) {
    // Astro would bundle the first two, and has its own meaning for the third.
    const all = /^(script|style|slot)$/.test(tag) ? `${attributes} is:inline` : attributes;
    return 'html' in content
      ? plainElement(tag, `${all} set:html={${content.html}}`, '')
      : plainElement(tag, all, content.children);
  },
  condition(branches) {
    const chain = branches.map(({ test, children }) =>
      test ? `${test} ? ${fragment(children)} : ` : fragment(children),
    );
    return `{${chain.join('')}${branches.at(-1)?.test ? 'null' : ''}}`;
  },
  loop: (binding, list, children) => `{${list}.map((${binding}) => ${fragment(children)})}`,
};

const ESCAPED: Partial<Record<string, string>> = {
  n: '0a',
  r: '0d',
  t: '09',
  f: '0c',
  '\\': '5c',
  '"': '22',
  "'": '27',
};

/** Astro's scanner misses a closing quote that comes straight after an escape such as `\n`. */
const withLongEscapes = (code: string) =>
  code.replace(/\\(.)(?=(["'`]?))/g, (escape, mark: string, quote: string) =>
    quote && ESCAPED[mark] ? `\\x${ESCAPED[mark]}` : escape,
  );

class AstroWriter extends JsWriter {
  override string(text: string): string {
    return withLongEscapes(astroString(text));
  }

  protected override native(code: string, place?: Place): string {
    return withLongEscapes(super.native(code, place));
  }
}

/** A component, with the data as its props. */
export function toAstro(tree: TreeNode[]): string {
  const js = new AstroWriter('Astro.props');
  const { script, markup } = writeSingleFile(tree, js, ASTRO);
  return `---\n${js.preamble}${js.unpacking && `${js.unpacking}\n`}${script}---\n${markup}\n`;
}
