import { toText } from '../schema/scalar.ts';
import { childValue, type Fields } from '../schema/values.ts';
import { readMatches } from './match.ts';
import { createNodes, type RouteNode } from './nodes.ts';
import { isParam, mistake, REST, type Segment } from './pattern.ts';
import { writeQuery } from './query.ts';
import type { DefinitionOf, Flat, IsOptional, RootScope, RouteConfig, Scope, ScopeOf } from './route-types.ts';
import { createTrie, findPath, type Trie } from './trie.ts';
import { isDots } from './url.ts';

interface LinkValues {
  params?: unknown;
  parentParams?: unknown;
  searchParams?: unknown;
  hash?: string;
}

type Member<Key extends string, T> = IsOptional<T> extends true ? { [K in Key]?: T } : { [K in Key]: T };

type LinkOptions<S extends Scope> = Flat<
  Member<'params', S['params']> &
    (S['parentParams'] extends unknown[] ? Member<'parentParams', S['parentParams']> : unknown) &
    Member<'searchParams', S['searchParams']> & { hash?: string }
>;

type Link<R, S extends Scope> = ((
  ...options: IsOptional<LinkOptions<S>> extends true ? [options?: LinkOptions<S>] : [options: LinkOptions<S>]
) => string) &
  (R extends { children: infer Children } ? Links<Children, S> : unknown);

export type Links<Config, Parent extends Scope = RootScope> = {
  readonly [Name in keyof Config]: Link<
    DefinitionOf<Config[Name]>,
    ScopeOf<DefinitionOf<Config[Name]>, 'input', Parent>
  >;
};

/** A function for each route that writes its URL: `links.settings.profile()`. */
export const createLinks = <const Config extends RouteConfig>(config: Config): Links<Config> =>
  addLinks({}, createNodes(config)) as Links<Config>;

function addLinks(target: object, nodes: Record<string, RouteNode>): object {
  for (const [key, node] of Object.entries(nodes)) {
    const value = addLinks((values?: LinkValues) => writeUrl(node, values), node.children);
    // A function's own `name` and `length` cannot be assigned to.
    Object.defineProperty(target, key, { value, enumerable: true });
  }
  return target;
}

const tries = new WeakMap<RouteNode, Trie>();

/** The trie of one route alone. */
export function trieOf(node: RouteNode): Trie {
  if (!tries.has(node)) tries.set(node, createTrie([node]));
  return tries.get(node)!;
}

export function writeUrl(node: RouteNode, { params, parentParams, searchParams, hash }: LinkValues = {}): string {
  const written: Segment[] = [];
  let position = 0;
  const parts = node.segments.flatMap((segment) => {
    if (!isParam(segment)) return (written.push(segment), encodeURI(segment).replace(/[/?#]/g, encodeURIComponent));
    const { key, isOptional } = segment;
    const isInherited = node.isPositional && !node.ownParams.includes(segment);
    const value = isInherited ? childValue(parentParams, position++) : childValue(params, key);
    if (value == null && isOptional) return [];
    const texts = key === REST ? toText(value).split('/') : [toText(value)];
    if (texts.some((text) => !text || isDots(text)))
      throw mistake(node.pattern, `the param "${key}" cannot be missing, empty, "." or ".."`);
    written.push(segment);
    return texts.map(encodeURIComponent);
  });
  const pathname = `/${parts.join('/')}`;

  // Reading it back shows a value that its schema refuses, or that would land in another param.
  const { ends, texts } = findPath(trieOf(node), pathname)!;
  if (written.some((segment, index) => segment !== ends[0].segments[index]))
    throw mistake(node.pattern, 'an optional param needs those before it');
  const { issues } = readMatches(ends[0], texts).matches.at(-1)!;
  if (issues) throw mistake(node.pattern, `a param is invalid (${issues[0].message})`, issues);

  const search = writeQuery(node.searchSchemas, (searchParams ?? {}) as Fields, node.encodings);
  return pathname + search + (hash ? `#${encodeURI(hash.replace(/^#/, ''))}` : '');
}
