// Type-checks samples against the packed package. Each is a module in given/, which has what they leave to the reader.
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { root } from './pages.mjs';

const given = fileURLToPath(new URL('given', import.meta.url));
export const GIVEN_NAMES = join(given, 'names.d.ts');

const { options } = ts.convertCompilerOptionsFromJson(
  {
    target: 'ES2022',
    module: 'Preserve',
    moduleDetection: 'force',
    lib: ['ES2023', 'DOM', 'DOM.Iterable'],
    types: [],
    // The hosts' own Zod is the version 3 that Astro brings.
    paths: { zod: [join(root, 'node_modules/zod')] },
    jsx: 'react-jsx',
    strict: true,
    allowJs: true,
    checkJs: true,
    noUncheckedSideEffectImports: true,
    skipLibCheck: true,
    noEmit: true,
  },
  given,
);

/** Each name that a sample declares, with a statement that imports it alone if it is an import. */
function declarationsIn({ code }) {
  const found = new Map();
  (function visit(node) {
    const from = ts.findAncestor(node, ts.isImportDeclaration)?.moduleSpecifier.getText();
    if (ts.isImportSpecifier(node)) found.set(node.name.text, `import { ${node.getText()} } from ${from};`);
    else if (ts.isNamespaceImport(node)) found.set(node.name.text, `import ${node.getText()} from ${from};`);
    else if (ts.isImportClause(node) && node.name) found.set(node.name.text, `import ${node.name.text} from ${from};`);
    else if (ts.isVariableDeclaration(node) || ts.isBindingElement(node)) found.set(node.name.getText(), '');
    ts.forEachChild(node, visit);
  })(ts.createSourceFile('sample.tsx', code, options.target, true));
  return found;
}

/** The sample, with the imports of those before it on its page. They come last, so that its lines keep their numbers. */
function withEarlierImports(sample, samples) {
  const earlier = samples.filter(({ path, line }) => path === sample.path && line < sample.line);
  const imports = new Map(earlier.flatMap((other) => [...declarationsIn(other)]).filter(([, statement]) => statement));
  for (const name of declarationsIn(sample).keys()) imports.delete(name);
  return [sample.code, ...imports.values()].join('\n');
}

/** Checks all the samples as one program, and gives a function from a sample to its faults. */
export function typeCheck(samples) {
  const fileOf = (sample) => join(given, `sample-${samples.indexOf(sample)}.${sample.language}`);
  const texts = new Map(samples.map((sample) => [fileOf(sample), withEarlierImports(sample, samples)]));
  const host = ts.createCompilerHost(options);
  host.readFile = (file) => texts.get(file) ?? ts.sys.readFile(file);
  const program = ts.createProgram([GIVEN_NAMES, join(given, 'templates.d.ts'), ...texts.keys()], options, host);

  return (sample) => {
    const file = program.getSourceFile(fileOf(sample));
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
      ({ start, messageText }) =>
        `Line ${sample.line + file.getLineAndCharacterOfPosition(start).line + 1}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`,
    );
  };
}
