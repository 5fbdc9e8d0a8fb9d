import { object, type GenericSchema } from 'valibot';
import { shapeOf, type Shape } from '../schema/valibot/shape.ts';
import { childOf } from '../schema/valibot/structure.ts';
import { describePattern, isParam, mistake, parsePattern, REST, type Param, type Segment } from './pattern.ts';
import type { Encodings } from './query.ts';
import type { RouteConfig, RouteDefinition } from './route-types.ts';
import type { RouteMeta, RouteView } from './view-types.ts';

/** One route of a config, with what it inherits. */
export interface RouteNode {
  /** The keys that lead to it, joined by dots. */
  name: string;
  pattern: string;
  definition: RouteDefinition;
  view: RouteView;
  /** From the outermost route to this one. */
  chain: RouteNode[];
  children: Record<string, RouteNode>;
  /** The whole path, the parents' part too. */
  segments: Segment[];
  ownParams: Param[];
  /** The schema of its own params. */
  shape?: Shape;
  isPositional: boolean;
  searchSchemas: GenericSchema[];
  encodings: Encodings;
  meta: RouteMeta;
}

/** Each doubles the ways to reach its route. */
const MAX_OPTIONALS = 16;

type Views = Record<string, RouteView | undefined>;

export function createNodes(
  config: RouteConfig = {},
  views: Views = {},
  parent?: RouteNode,
): Record<string, RouteNode> {
  return Object.fromEntries(
    Object.entries(config).map(([key, entry]) => {
      const isPattern = typeof entry === 'string' || Array.isArray(entry);
      const definition = isPattern ? { path: entry } : 'definition' in entry ? entry.definition : entry;
      return [
        key,
        createNode(definition as RouteDefinition, parent ? `${parent.name}.${key}` : key, views[key], parent),
      ];
    }),
  );
}

export function createNode(
  definition: RouteDefinition,
  name = '',
  view: RouteView = {},
  parent?: RouteNode,
): RouteNode {
  const { path = '', params, searchParams, children } = definition;
  const own = parsePattern(path);
  const segments = [...(parent?.segments ?? []), ...own];
  const pattern = `/${parent?.pattern ?? ''}/${describePattern(path)}`.replace(/\/+/g, '/').replace(/(.)\/$/, '$1');
  const [allParams, ownParams] = [segments.filter(isParam), own.filter(isParam)];
  const isPositional = allParams.length ? !!allParams[0].schema : typeof path !== 'string';

  if (allParams.some(({ schema }) => !schema === isPositional))
    throw mistake(pattern, 'with its parents, it takes params by name or by position, not both');
  if (allParams.some((param) => param.key === REST && param !== segments.at(-1)))
    throw mistake(pattern, '* must come last');
  if (allParams.filter(({ key, isOptional }) => isOptional && key !== REST).length > MAX_OPTIONALS)
    throw mistake(pattern, `it has more than ${MAX_OPTIONALS} optional params`);
  if (!isPositional && new Set(allParams.map(({ key }) => key)).size < allParams.length)
    throw mistake(pattern, 'two params have one name');
  if ([params, searchParams, ...ownParams.map(({ schema }) => schema)].some((s) => s && (s.async || !s['~run'])))
    throw mistake(
      pattern,
      'a URL takes Valibot schemas with no async part; for Zod or ArkType, call fromStandardSchema',
    );

  const schema = isPositional ? object(Object.fromEntries(ownParams.map(({ key, schema }) => [key, schema!]))) : params;
  const shape = schema && ownParams.length ? shapeOf(schema) : undefined;
  for (const param of ownParams) param.shape = shape && childOf(shape, param.key);
  const node: RouteNode = {
    name,
    pattern,
    definition,
    view,
    chain: [...(parent?.chain ?? [])],
    children: {},
    segments,
    ownParams,
    shape,
    isPositional,
    searchSchemas: (parent?.searchSchemas ?? []).concat(searchParams ?? []),
    encodings: { ...parent?.encodings, ...definition.encodings },
    meta: { ...parent?.meta, ...view.meta },
  };
  node.chain.push(node);
  node.children = createNodes(children, view.children, node);
  return node;
}

/** The routes that a URL can end at: all but the layouts. */
export const endsOf = (nodes: Record<string, RouteNode>): RouteNode[] =>
  Object.values(nodes).flatMap((node) => {
    const { path, index, children } = node.definition;
    return endsOf(node.children).concat(path === undefined && children && !index ? [] : node);
  });
