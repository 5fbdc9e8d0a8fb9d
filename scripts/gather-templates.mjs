import { simple } from 'acorn-walk';

/** Inside the script's own scope, and before all its modules. */
const PLACE = '/* The templates. */';

/**
 * A Rollup plugin that moves the text of each tagged template without expressions, which most style sheets are, to the
 * top of the script. Gzip looks back only 32 kB, and they share far more with each other than with the code around them.
 */
export const gatherTemplates = {
  name: 'gather-templates',
  renderChunk(code) {
    const templates = [];
    simple(this.parse(code), {
      TaggedTemplateExpression: ({ quasi }) => quasi.expressions.length || templates.push(quasi),
    });
    templates.sort((a, b) => a.start - b.start);
    const table = templates.map(({ start, end }) => `stringsOf${code.slice(start, end)}`);
    const calls = templates.reduceRight(
      (text, { start, end }, index) => `${text.slice(0, start)}(TEMPLATES[${index}])${text.slice(end)}`,
      code,
    );
    return calls.replace(PLACE, () => `const stringsOf = (strings) => strings, TEMPLATES = [${table}];`);
  },
  intro: () => PLACE,
};
