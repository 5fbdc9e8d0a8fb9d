/**
 * A Rollup plugin for `css` templates. It writes each `token('…')` out, so that an element carries
 * only the tokens that it uses, and takes out comments and needless spaces. The literal minifier's
 * own CSS pass cannot keep several expressions in one value.
 */
export const minifyCss = (tokenVar) => ({
  name: 'minify-css',
  transform(source) {
    const code = source.replace(/\$\{token\('([\w.-]+)'\)\}/g, (_, name) => tokenVar(name));
    const parts = cssParts(this.parse(code)).sort((a, b) => b.start - a.start);
    return parts.reduce(
      (text, { start, end }) =>
        text.slice(0, start) + squeeze(text.slice(start, end), text[start - 1] === '`') + text.slice(end),
      code,
    );
  },
  // Rollup keeps the import of a `token` that is no longer called, and esbuild would warn users of it.
  renderChunk: (code) => code.replace(/^import '[./\w]*\/styles\.js';\n/m, ''),
});

function cssParts(node) {
  if (!node || typeof node !== 'object') return [];
  const own = node.type === 'TaggedTemplateExpression' && node.tag.name === 'css' ? node.quasi.quasis : [];
  return [...own, ...Object.values(node).flatMap(cssParts)];
}

const squeeze = (css, isFirst) =>
  (isFirst ? css.trimStart() : css)
    .replace(/\/\*.*?\*\//gs, '')
    .replace(/('[^']*')|\s*([{};,])\s*|(:)\s+|\s+/g, (_, quoted, mark, colon) => quoted ?? mark ?? colon ?? ' ')
    .replace(/='([a-z-]+)'\]/g, '=$1]')
    .replace(/(?<![\w.#])0(?=\.\d)| (?=!important)/g, '')
    .replaceAll(';}', '}');
