import type { RouteNode } from './nodes.ts';
import { isParam, REST, type Segment } from './pattern.ts';
import { segmentsOf } from './url.ts';

/** One way to reach a route: its segments, with each optional param either there or not. */
export interface Endpoint {
  node: RouteNode;
  segments: Segment[];
}

export interface Trie {
  fixed?: Map<string, Trie>;
  param?: Trie;
  rest?: Trie;
  /** The routes that end here, the most specific first. */
  ends?: Endpoint[];
}

interface Found {
  /** Routes of one shape, which only their schemas can tell apart. */
  ends: Endpoint[];
  texts: string[];
}

export function createTrie(nodes: RouteNode[]): Trie {
  const root: Trie = {};
  const grown = new Set<Endpoint[]>();
  const add = (at: Trie, node: RouteNode, index: number, segments: Segment[]) => {
    const segment = node.segments[index] as Segment | undefined;
    if (segment === undefined) {
      grown.add((at.ends ??= []));
      return void at.ends.push({ node, segments });
    }
    add(branchFor(at, segment), node, index + 1, [...segments, segment]);
    if (isParam(segment) && segment.isOptional && segment.key !== REST) add(at, node, index + 1, segments);
  };
  for (const node of nodes) {
    add(root, node, 0, []);
    for (const ends of grown) ends.sort((a, b) => (a.node === b.node ? 0 : bySpecificity(a, b)));
    grown.clear();
  }
  return root;
}

function branchFor(at: Trie, segment: Segment): Trie {
  if (isParam(segment)) return (at[segment.key === REST ? 'rest' : 'param'] ??= {});
  if (!(at.fixed ??= new Map()).has(segment)) at.fixed.set(segment, {});
  return at.fixed.get(segment)!;
}

/** A child before its parent, fewer optional params before more, and narrow schemas before any text. */
const bySpecificity = ({ node: a }: Endpoint, { node: b }: Endpoint) =>
  Number(b.chain.includes(a)) - Number(a.chain.includes(b)) ||
  optionalsOf(a) - optionalsOf(b) ||
  narrowness(b) - narrowness(a) ||
  b.chain.length - a.chain.length;

const optionalsOf = (node: RouteNode) => node.segments.filter((part) => isParam(part) && part.isOptional).length;

const narrowness = (node: RouteNode) =>
  node.segments.filter(isParam).filter(({ shape }) => shape && (shape.kind !== 'string' || shape.steps.length)).length;

/** At each segment, fixed text beats a param, and a param beats `*`. */
export function findPath(root: Trie, pathname: string): Found | undefined {
  const texts = segmentsOf(pathname);
  // A malformed path is for the catch-all alone.
  const ends = texts ? walk(root, texts, 0) : root.rest?.ends;
  return ends && { ends, texts: texts ?? [pathname.slice(1)] };
}

function walk(at: Trie | undefined, texts: string[], index: number): Endpoint[] | undefined {
  if (!at) return undefined;
  const ends =
    index < texts.length
      ? (walk(at.fixed?.get(texts[index]), texts, index + 1) ?? walk(at.param, texts, index + 1))
      : at.ends;
  return ends ?? at.rest?.ends;
}
