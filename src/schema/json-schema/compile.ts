import * as v from 'valibot';
import { MAX_DEPTH } from '../limits.ts';
import { accepts, piped } from '../valibot/build.ts';
import { childValue } from '../values.ts';
import { allOf, conditional, not, oneOf, oneOfValues, uniqueItems } from './combinators.ts';
import { assertKeywords, JsonSchemaError, type Keywords } from './keywords.ts';
import { typedParts } from './typed.ts';

/** A JSON Schema of draft 2020-12 or draft-07. */
export type JsonSchema = boolean | Readonly<Record<string, unknown>>;

interface Document {
  root: unknown;
  isDraft7: boolean;
  /** Each target of a `$ref`; undefined while it is being compiled. */
  targets: Map<unknown, v.GenericSchema | undefined>;
  /** The targets that each target applies to its own value. A cycle here would never end. */
  applies: Map<unknown, Set<unknown>>;
  afterwards: (() => void)[];
}

interface Place {
  document: Document;
  pointer: string;
  depth: number;
  /** The target whose own value this node judges, if it is not a child's. */
  owner?: unknown;
  /** Under a nested `$id`, where `#` no longer means the root. */
  isEmbedded?: boolean;
}

/**
 * Compiles a JSON Schema to a Valibot schema. Throws for a keyword that it cannot judge, and says
 * where that stands. `Value` is the type of a valid value, which JSON cannot tell TypeScript.
 */
export function fromJsonSchema<Value = unknown>(jsonSchema: JsonSchema): v.GenericSchema<Value> {
  const isDraft7 = /draft-0[4-7]/.test(String(childValue(jsonSchema, '$schema')));
  const document: Document = { root: jsonSchema, isDraft7, targets: new Map(), applies: new Map(), afterwards: [] };
  const schema = compileTarget(jsonSchema, { document, pointer: '#', depth: 0 });
  for (const task of document.afterwards) task();
  return schema as v.GenericSchema<Value>;
}

function compileTarget(target: unknown, place: Place): v.GenericSchema {
  const { targets } = place.document;
  if (!targets.has(target)) {
    targets.set(target, undefined);
    targets.set(target, compile(target, { ...place, owner: target }));
  }
  return targets.get(target) ?? v.lazy(() => targets.get(target)!);
}

function compile(node: unknown, place: Place): v.GenericSchema {
  if (typeof node === 'boolean') return node ? v.unknown() : v.never();
  const { document, pointer, depth } = place;
  if (depth > MAX_DEPTH) throw new JsonSchemaError(pointer, `the nesting is over the limit of ${MAX_DEPTH}.`);
  assertKeywords(node, pointer);
  if (node !== document.root && startsResource(node)) place = { ...place, isEmbedded: true };

  const referred = node.$ref === undefined ? [] : [compileRef(node.$ref, place)];
  // Draft-07 ignores whatever stands beside a `$ref`.
  const own = referred.length && document.isDraft7 ? [] : ownParts(node, place);
  const { title, description, default: initial, 'x-widget': widget = node.format } = node;
  return piped(allOf([...referred, ...own]), [
    title !== undefined && v.title(title),
    description !== undefined && v.description(description),
    initial !== undefined && v.metadata({ default: initial }),
    ('x-widget' in node || /^(password|textarea|color|tel)$/.test(String(widget))) && v.metadata({ widget }),
  ]);
}

const startsResource = (node: unknown) => {
  const id = childValue(node, '$id');
  return typeof id === 'string' && /^[^#]/.test(id);
};

function ownParts(node: Keywords, place: Place): v.GenericSchema[] {
  const below = (keys: (string | number)[]): Place => ({
    ...place,
    pointer: [place.pointer, ...keys.map((key) => String(key).replaceAll('~', '~0').replaceAll('/', '~1'))].join('/'),
    depth: place.depth + 1,
  });
  const at = (keyword: keyof Keywords) => compile(node[keyword] ?? true, below([keyword]));
  const each = (keyword: 'allOf' | 'anyOf' | 'oneOf') =>
    node[keyword]?.map((member, index) => compile(member, below([keyword, index]))) ?? [];
  const having = (required: string[]) => compile({ type: 'object', required }, place);
  const typed = typedParts(node, place.pointer, {
    compile: (child, ...keys) => compile(child, { ...below(keys), owner: undefined }),
    afterwards: (task) => place.document.afterwards.push(task),
  });
  const [anyOptions, oneOptions] = [each('anyOf'), each('oneOf')];
  const alternatives = [node.anyOf && v.union(anyOptions), node.oneOf && oneOf(oneOptions)];
  const parts = [
    ...(offersValues(node, typed) ? [] : withValues(node, typed)),
    ...each('allOf'),
    ...alternatives,
    node.uniqueItems && uniqueItems(),
    node.not !== undefined && not(at('not')),
    node.if !== undefined && conditional(at('if'), at('then'), at('else')),
    ...Object.entries({ ...node.dependencies, ...node.dependentRequired }).map(([key, others]) =>
      conditional(having([key]), having(others), v.unknown()),
    ),
  ];
  return parts.filter((part) => !!part);
}

/** `{ type, oneOf: [{ const, title }, …] }` is a labelled choice, to which the type adds nothing. */
function offersValues(node: Keywords, typed: v.GenericSchema[]): boolean {
  const values = (node.oneOf ?? node.anyOf)?.map((option) => childValue(option, 'const'));
  const isAccepted = (value: unknown) => isPrimitive(value) && typed.every((part) => accepts(part, value));
  return !node.enum && node.const === undefined && !!values?.every(isAccepted);
}

const isPrimitive = (value: unknown) => value === null || /string|number|boolean/.test(typeof value);

/** Plain values are sifted through the typed parts now, which leaves one list to choose from. */
function withValues(node: Keywords, typed: v.GenericSchema[]): v.GenericSchema[] {
  const [values, ...others] = [node.enum, node.const !== undefined && [node.const]].filter((list) => !!list);
  if (!values) return typed;
  if (!values.every(isPrimitive)) return [...typed, ...[values, ...others].map(oneOfValues)];
  const sieves = [...typed, ...others.map(oneOfValues)];
  return [oneOfValues(values.filter((value) => sieves.every((sieve) => accepts(sieve, value))))];
}

function compileRef(ref: string, place: Place): v.GenericSchema {
  const { document, pointer, owner } = place;
  const refuse = (problem: string) => new JsonSchemaError(pointer, `"$ref" ${problem}`);
  if (place.isEmbedded || !/^#(\/|$)/.test(ref) || /%(?![\da-f]{2})/i.test(ref)) {
    throw refuse('must be a local pointer, such as "#/$defs/name", and not under a nested "$id".');
  }
  let target = document.root;
  let isEmbedded = false;
  for (const token of decodeURIComponent(ref).split('/').slice(1)) {
    target = childValue(target, token.replaceAll('~1', '/').replaceAll('~0', '~'));
    isEmbedded ||= startsResource(target);
  }
  if (target === undefined) throw refuse(`points to ${ref}, which does not exist.`);
  if (owner !== undefined) {
    if (reaches(document.applies, target, owner))
      throw refuse('leads back to itself without entering a property or item.');
    document.applies.set(owner, new Set(document.applies.get(owner)).add(target));
  }
  return compileTarget(target, { document, pointer: ref, depth: place.depth + 1, isEmbedded });
}

function reaches(applies: Document['applies'], from: unknown, to: unknown): boolean {
  const found = new Set([from]);
  for (const target of found) for (const next of applies.get(target) ?? []) found.add(next);
  return found.has(to);
}
