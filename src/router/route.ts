import { object, optional, type GenericSchema, type ObjectSchema, type OptionalSchema } from 'valibot';
import { shapeOf } from '../schema/valibot/shape.ts';
import type { Issue } from '../schema/valibot/types.ts';
import { trieOf, writeUrl } from './links.ts';
import { resolveUrl } from './match.ts';
import { createNode } from './nodes.ts';
import type { IsOptional, Nothing, Pattern, RouteDefinition, RouteOptions, ScopeOf } from './route-types.ts';
import { splitUrl } from './url.ts';

export interface URLParseContext {
  pattern: string;
  url: string;
  /** What the schemas refused; empty if the URL is not this route's. */
  issues: Issue[];
}

export class URLParseError extends Error {
  override name = 'URLParseError';

  constructor(
    readonly context: URLParseContext,
    cause?: unknown,
  ) {
    const reason = context.issues[0]?.message ?? (cause as Error | undefined)?.message ?? 'The path differs';
    super(`The URL does not fit "${context.pattern}". ${reason}`, { cause });
  }
}

type PathArguments<Params, Search> =
  IsOptional<Search> extends false
    ? [params: Params, searchParams: Search, hash?: string]
    : IsOptional<Params> extends true
      ? [params?: Params, searchParams?: Search, hash?: string]
      : [params: Params, searchParams?: Search, hash?: string];

type Parsed<D> = {
  params: ScopeOf<Omit<D, 'showIssues'>, 'output'>['params'];
  searchParams: ScopeOf<Omit<D, 'showIssues'>, 'output'>['searchParams'];
};

export interface Route<D extends RouteDefinition = RouteDefinition> {
  readonly pattern: string;
  readonly definition: D;
  /** Writes a URL. Throws on params that `match` would not give back. */
  readonly path: (...args: PathArguments<ScopeOf<D, 'input'>['params'], ScopeOf<D, 'input'>['searchParams']>) => string;
  readonly match: (url: string | URL) => Parsed<D> | null;
  /** As `match`, but throws a `URLParseError`. */
  readonly parse: (url: string | URL) => Parsed<D>;
  /** As `match`, for the path alone: the query is not read. */
  readonly matchPath: (url: string | URL) => { params: Parsed<D>['params']; pathname: string; pattern: string } | null;
  /** The params of the path alone. Throws a `URLParseError`. */
  readonly parseURLParams: (url: string | URL) => Parsed<D>['params'];
}

/** One route, to use alone or as an entry of a router's config. */
export function createRoute<const P extends Pattern, const Options extends RouteOptions = Nothing>(
  path: P,
  options?: Options,
): Route<Options & { path: P }>;
export function createRoute(path: Pattern, options?: RouteOptions): unknown {
  const definition = { ...options, path };
  const node = createNode(definition);
  const { pattern } = node;
  const read = (url: string | URL, isPathOnly?: boolean) => {
    try {
      const match = resolveUrl(trieOf(node), String(url), isPathOnly)?.matches[0];
      if (!match || match.issues) return { issues: match?.issues ?? [] };
      return { parsed: { params: match.params, searchParams: match.searchParams } };
    } catch (cause) {
      return { issues: [], cause };
    }
  };
  const parse = (url: string | URL, isPathOnly?: boolean) => {
    const { parsed, issues, cause } = read(url, isPathOnly);
    if (parsed) return parsed;
    throw new URLParseError({ pattern, url: String(url), issues }, cause);
  };
  return {
    pattern,
    definition,
    path: (params: unknown, searchParams: unknown, hash?: string) => writeUrl(node, { params, searchParams, hash }),
    match: (url: string | URL) => read(url).parsed ?? null,
    parse: (url: string | URL) => parse(url),
    matchPath(url: string | URL) {
      const { parsed } = read(url, true);
      return parsed ? { params: parsed.params, pathname: splitUrl(String(url)).pathname, pattern } : null;
    },
    parseURLParams: (url: string | URL) => parse(url, true).params,
  };
}

type Optional<S extends GenericSchema> = S extends { type: 'optional' | 'exact_optional' | 'nullish' }
  ? S
  : OptionalSchema<S, undefined>;

/** An object schema whose entries are all optional. One that already is keeps its default. */
export function optionalSearchParams<Entries extends Record<string, GenericSchema>>(
  entries: Entries,
): ObjectSchema<{ [K in keyof Entries]: Optional<Entries[K]> }, undefined>;
export function optionalSearchParams(entries: Record<string, GenericSchema>): GenericSchema {
  const loosen = (schema: GenericSchema) => (shapeOf(schema).omissible ? schema : optional(schema));
  return object(Object.fromEntries(Object.entries(entries).map(([key, schema]) => [key, loosen(schema)])));
}
