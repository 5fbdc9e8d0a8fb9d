import { branchOf } from '../schema/branch.ts';
import { decodeUrl } from '../schema/decode-url.ts';
import { probe } from '../schema/valibot/run.ts';
import type { Shape } from '../schema/valibot/shape.ts';
import { childOf } from '../schema/valibot/structure.ts';
import type { Dataset, Issue } from '../schema/valibot/types.ts';
import type { Fields } from '../schema/values.ts';
import type { RouteNode } from './nodes.ts';
import { REST, type Param } from './pattern.ts';
import { readQuery } from './query.ts';
import { findPath, type Endpoint, type Trie } from './trie.ts';
import { splitUrl } from './url.ts';
import type { RouteMatch } from './view-types.ts';

export interface Resolution extends Endpoint {
  /** The decoded segments of the path. */
  texts: string[];
  /** One for each route of `node.chain`. */
  matches: RouteMatch[];
  /** The outermost route that refused its part of the URL. */
  invalid?: RouteNode;
}

/** Finds the route of a URL and reads its params. Throws where a schema does, or the query is over a limit. */
export function resolveUrl(trie: Trie, url: string, isPathOnly?: boolean): Resolution | undefined {
  const { pathname, search } = splitUrl(url);
  const found = findPath(trie, pathname);
  if (!found) return undefined;
  const { ends, texts } = found;
  const end = (ends.length > 1 && ends.find((other) => !readMatches(other, texts).invalid)) || ends[0];
  return readMatches(end, texts, isPathOnly ? undefined : search);
}

/** Without `search`, only the path is read. */
export function readMatches({ node: leaf, segments }: Endpoint, texts: string[], search?: string): Resolution {
  const matches: RouteMatch[] = [];
  let parent: RouteMatch | undefined;
  let invalid: RouteNode | undefined;
  for (const node of leaf.chain) {
    const { name, pattern, meta, shape, isPositional, definition } = node;
    let own: Fields = {};
    let issues: Issue[] | undefined;
    for (const param of node.ownParams) {
      const index = segments.indexOf(param);
      const text = param.key === REST ? texts.slice(index).join('/') : index >= 0 && texts[index];
      if (text) own[param.key] = text;
    }
    if (shape) {
      const dataset = readParams(shape, node.ownParams, own);
      issues = dataset.issues;
      own = issues ? {} : Object.assign(own, dataset.value);
    }
    let searchParams = parent?.searchParams ?? {};
    if (definition.searchParams && search !== undefined) {
      const reading = readQuery(definition.searchParams, search, node.encodings, true);
      if (reading.issues) issues = (issues ?? []).concat(reading.issues);
      else searchParams = { ...searchParams, ...(reading.value as Fields) };
    }
    if (issues) invalid ??= node;
    if (parent?.issues) issues = parent.issues.concat(issues ?? []);

    const parentParams = isPositional
      ? listOf(parent?.parentParams).concat(listOf(parent?.params))
      : { ...parent?.params };
    const params = isPositional
      ? node.ownParams.map(({ key }) => own[key])
      : parent
        ? { ...parentParams, ...own }
        : own;
    matches.push((parent = { name, pattern, params, parentParams, searchParams, meta, issues, parent } as RouteMatch));
  }
  return { node: leaf, segments, texts, matches, invalid };
}

const listOf = (params: unknown): unknown[] => (Array.isArray(params) ? params : []);

/** Types the texts in place, and checks them. */
function readParams(shape: Shape, declared: Param[], params: Fields): Dataset {
  for (const { key, shape: child = childOf(branchOf(shape, params), key) } of declared) {
    const text = params[key] as string | undefined;
    // Text stays exact, and a plain id needs none of the codec's care.
    if (text && child && child.kind !== 'string')
      params[key] = child.kind === 'number' && /^\d{1,15}$/.test(text) ? Number(text) : decodeUrl(child, text);
  }
  return probe(shape.schema, params) as Dataset;
}
