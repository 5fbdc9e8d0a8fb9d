// Reads the JavaScript that templates embed.
import { parse, parseExpressionAt, tokenizer, tokTypes } from 'acorn';
import type { AnyNode, Identifier, Node, Options, Pattern } from 'acorn';
import { ancestor, type AncestorVisitors } from 'acorn-walk';
import { messageOf } from '../../component/errors.ts';
import { namingCharacter } from './characters.ts';
import { fail, type Place } from './source.ts';

export const JS_OPTIONS: Options = {
  ecmaVersion: 'latest',
  sourceType: 'module',
  allowAwaitOutsideFunction: false,
  allowHashBang: false,
  preserveParens: true,
};

export interface Reference {
  name: string;
  end: number;
  /** It is both key and value, as in `{ count }`. */
  isShorthand: boolean;
  isWritten: boolean;
}

export interface Script {
  code: string;
  /** The names that it declares for the code after it, and whether each may be declared again. */
  declared: Map<string, boolean>;
  /** Each use of a name that it does not declare, in order. */
  free: Reference[];
  awaits: boolean;
}

/** Turns the parser's error into a located one. `place` is where the code starts, after `skipped` added characters. */
export function readingJs<T>(place: Place | undefined, read: () => T, skipped = 0): T {
  try {
    return read();
  } catch (error) {
    if (error instanceof RangeError) fail('The JavaScript is nested too deeply.', place);
    if (!(error instanceof SyntaxError)) throw error;
    const offset = Math.max(0, ((error as { pos?: number }).pos ?? 0) - skipped);
    const [at, problem] = [place?.plus(offset), messageOf(error).replace(/ \(\d+:\d+\)$/, '')];
    // The parser shows the character itself, which may be invisible.
    const [, character = ''] = /^Unexpected character '(.+)'$/su.exec(problem) ?? [];
    fail(`This is not valid JavaScript: ${namingCharacter(problem, character, 0)}.`, at);
  }
}

export function readExpression(code: string, place: Place | undefined): Script {
  return readingJs(place, () => {
    const node = parseExpressionAt(code, 0, JS_OPTIONS);
    const next = tokenizer(code.slice(node.end), JS_OPTIONS).getToken();
    if (next.type !== tokTypes.eof) fail('Expected the expression to end here.', place?.plus(node.end + next.start));
    // A comment at its end would swallow what is written after it.
    return analyse(node, code.slice(0, node.end));
  });
}

/** A `body` is a function's, so it may return and await. */
export function readStatements(code: string, place: Place | undefined, kind?: 'body' | 'imports'): Script {
  const isBody = kind === 'body';
  const options = { ...JS_OPTIONS, allowReturnOutsideFunction: isBody, allowAwaitOutsideFunction: isBody };
  return readingJs(place, () => {
    const program = parse(code, options);
    const stray = program.body.find(({ type }) => (kind === 'imports' ? /^Export/ : /^(Im|Ex)port/).test(type));
    if (stray) fail('An import or export cannot stand here.', place?.plus(stray.start));
    return analyse(program, code);
  });
}

/** Each statement of a block of imports, so that one that is repeated can be written once. */
export const splitStatements = (code: string, place: Place | undefined): string[] =>
  readingJs(place, () => parse(code, JS_OPTIONS).body.map(({ start, end }) => code.slice(start, end)));

/** What stands between the brackets of `for (…)`. */
export function readLoopHead(code: string, place: Place | undefined): Script {
  const read = () => {
    const whole = `for (${code});`;
    const { body } = parse(whole, JS_OPTIONS);
    const [node] = body;
    if (body.length > 1 || !('body' in node) || (node.body as AnyNode).start !== whole.length - 1)
      fail('Expected the head of one loop.', place);
    return analyse(node, code);
  };
  return readingJs(place, read, 'for ('.length);
}

function namesIn(pattern: Pattern | null | undefined): string[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [pattern.name];
    case 'ObjectPattern':
      return pattern.properties.flatMap((entry) => namesIn(entry.type === 'Property' ? entry.value : entry));
    case 'ArrayPattern':
      return pattern.elements.flatMap(namesIn);
    case 'RestElement':
      return namesIn(pattern.argument);
    case 'AssignmentPattern':
      return namesIn(pattern.left);
    default:
      return [];
  }
}

const isFunction = ({ type }: AnyNode) => /Function|StaticBlock/.test(type);
const isBlock = (node: AnyNode) => isFunction(node) || /^(Block|For.*|Switch)Statement$/.test(node.type);

function analyse(root: AnyNode, code: string): Script {
  const scopes = new Map<Node, Map<string, boolean>>([[root, new Map()]]);
  const declare = (scope: Node = root, names: string[], mayRepeat = false) => {
    if (!scopes.has(scope)) scopes.set(scope, new Map());
    for (const name of names) scopes.get(scope)!.set(name, mayRepeat);
  };
  const blockAround = (above: AnyNode[]) => above.slice(0, -1).findLast(isBlock);
  let awaits = false;
  const noteAwait = (above: AnyNode[]) => void (awaits ||= !above.some(isFunction));
  const declarations: AncestorVisitors<unknown> = {
    VariableDeclaration({ kind, declarations }, _, above) {
      const names = declarations.flatMap(({ id }) => namesIn(id));
      declare(kind === 'var' ? above.findLast(isFunction) : blockAround(above), names, kind === 'var');
    },
    Function(node, _, above) {
      declare(node, [...node.params.flatMap(namesIn), 'arguments']);
      declare(node.type === 'FunctionDeclaration' ? blockAround(above) : node, namesIn(node.id), true);
    },
    Class: (node, _, above) => declare(node.type === 'ClassDeclaration' ? blockAround(above) : node, namesIn(node.id)),
    CatchClause: (node) => declare(node, namesIn(node.param)),
    ImportDeclaration: ({ specifiers }) =>
      declare(
        root,
        specifiers.map(({ local }) => local.name),
      ),
    AwaitExpression: (_, __, above) => noteAwait(above),
    ForOfStatement: (node, _, above) => void (node.await && noteAwait(above)),
  };
  ancestor(root, declarations);

  const free: Reference[] = [];
  const use = (isPattern: boolean) => (node: Identifier, _: unknown, above: AnyNode[]) => {
    if (above.some((scope) => scopes.get(scope)?.has(node.name))) return;
    // The walker does not stop at the properties of a pattern, so they are sought from the object.
    const holder = above.slice(-3).findLast((each) => each.type === 'ObjectPattern' || each.type === 'Property');
    const properties = holder?.type === 'ObjectPattern' ? holder.properties : [holder];
    const isShorthand = properties.some(
      (each) => each?.type === 'Property' && each.shorthand && each.start === node.start,
    );
    const isWritten = isPattern || above.at(-2)?.type === 'UpdateExpression';
    free.push({ name: node.name, end: node.end, isShorthand, isWritten });
  };
  ancestor(root, { Identifier: use(false), VariablePattern: use(true) } as AncestorVisitors<unknown>);
  const declared = root.type.endsWith('Expression') ? new Map<string, boolean>() : scopes.get(root)!;
  return { code, declared, free: free.sort((a, b) => a.end - b.end), awaits };
}
