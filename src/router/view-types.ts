import type { Issue, MaybePromise } from '../schema/valibot/types.ts';
import type { Fields } from '../schema/values.ts';
import type { NavigationState } from './history/session.ts';
import type { DefinitionOf, Flat, RootScope, Scope, ScopeOf, Side } from './route-types.ts';
import type { SetSearchParams } from './update-types.ts';
import type { UrlParts } from './url.ts';

/** The scope of a route that the compiler knows nothing about, such as one from HTML. */
export interface AnyScope extends Scope {
  params: Fields;
  parentParams: Fields;
  searchParams: Fields;
}

/** Whatever a page keeps about a route. A child's is merged over its parent's. */
export interface RouteMeta<Props = ViewProps> {
  title?: string | ((props: Props) => string);
  [key: string]: unknown;
}

export interface RouteMatch<S extends Scope = AnyScope, Name = string> {
  /** The route's keys in the config, joined by dots. */
  name: Name;
  pattern: string;
  params: S['params'];
  parentParams: S['parentParams'];
  searchParams: S['searchParams'];
  meta: RouteMeta;
  /** Only with `showIssues`. */
  issues?: Issue[];
  parent?: RouteMatch;
}

export interface RouteProps<S extends Scope = AnyScope, Context = unknown> extends RouteMatch<S> {
  context: Context;
}

export interface ViewProps<S extends Scope = AnyScope, Context = unknown> extends RouteProps<S, Context> {
  /** What `preload` gave. */
  data?: unknown;
  /** In an error view: what was thrown. */
  error?: unknown;
  /** In a view function: an outlet for the child route. */
  children?: unknown;
  /** Changes the query, as the router's does, for as long as this route shows. */
  setSearchParams: SetSearchParams<S['searchParams']>;
}

/** A `preload` that is written apart from its route. */
export type PreloadFunction<Params = Fields, Search = Fields, ParentParams = Fields, Context = unknown> = (
  props: Omit<RouteMatch, keyof Scope> & {
    params: Params;
    /** `never` stands for a route with none. */
    searchParams: [Search] extends [never] ? unknown : Search;
    parentParams: ParentParams;
    context: [Context] extends [void] ? unknown : Context;
    signal: AbortSignal;
  },
) => unknown;

/** A tag name, or a function that gives a Lit template or a node. */
export type View<Props = ViewProps> = string | ((props: Props) => unknown);

/** `true` allows, a URL redirects, and anything else refuses. */
export type GuardResult = boolean | string | { allowed?: boolean; isLoading?: boolean; redirectTo?: string };

export interface RouteView<S extends Scope = AnyScope, Context = unknown> {
  /** A view, or a function with no parameters that imports one. */
  component?: View<ViewProps<S, Context>>;
  /** Shows while this route, or one inside it, waits for a guard, its code or its data. */
  loading?: View<ViewProps<S, Context>>;
  /** Shows when this route, or one inside it, fails. */
  error?: View<ViewProps<S, Context>>;
  /** Runs again whenever a signal that it read changes. */
  guard?: (props: RouteProps<S, Context> & { url: string; signal: AbortSignal }) => MaybePromise<GuardResult>;
  /** Applies where the URL ends at this route. A function may give nothing, to stay. */
  redirect?: string | ((props: RouteProps<S, Context> & { url: string }) => string | false | undefined);
  preload?: (props: RouteProps<S, Context> & { signal: AbortSignal }) => unknown;
  meta?: RouteMeta<ViewProps<S, Context>>;
  children?: Record<string, RouteView>;
}

type ViewsFor<R, S extends Scope, Context> = Omit<RouteView<S, Context>, 'children'> & {
  children?: R extends { children: infer Children } ? RouteViews<Children, Context, S> : never;
};

export type RouteViews<Config, Context = unknown, Parent extends Scope = RootScope> = string extends keyof Config
  ? Record<string, RouteView<AnyScope, Context>>
  : {
      [Name in keyof Config]?: ViewsFor<
        DefinitionOf<Config[Name]>,
        ScopeOf<DefinitionOf<Config[Name]>, 'output', Parent>,
        Context
      >;
    };

type MatchesFor<R, D extends Side, S extends Scope, Name extends string> =
  Flat<RouteMatch<S, Name>> | (R extends { children: infer Children } ? MatchOf<Children, D, S, `${Name}.`> : never);

/** The match of any route of a config. Its `name` tells which. */
export type MatchOf<
  Config,
  D extends Side = 'output',
  Parent extends Scope = RootScope,
  Prefix extends string = '',
> = string extends keyof Config
  ? RouteMatch
  : {
      [Name in keyof Config & string]: MatchesFor<
        DefinitionOf<Config[Name]>,
        D,
        ScopeOf<DefinitionOf<Config[Name]>, D, Parent>,
        `${Prefix}${Name}`
      >;
    }[keyof Config & string];

export interface RouterLocation extends UrlParts {
  /** Path, query and fragment, relative to the base. */
  url: string;
  state: NavigationState;
}

/** What one outlet shows. */
export interface ActiveView {
  /** The same for as long as the route and its part of the path are. */
  id: string;
  status: 'ready' | 'loading' | 'error';
  component?: View;
  props: ViewProps;
  /** What to show if `component` throws, the nearest first. */
  errorViews?: View[];
}

/** Everything that a renderer needs. */
export interface Page {
  location: RouterLocation;
  match: RouteMatch | null;
  /** From the outermost route inwards, up to the first that is not ready. */
  views: ActiveView[];
  /** `outside`: the address is not under the router's base. */
  status: ActiveView['status'] | 'not-found' | 'outside';
  action: 'initial' | 'push' | 'replace' | 'pop' | 'reload';
  /** The place of its entry in the history. */
  index: number;
  /** The `scroll` option of the navigation. */
  scroll?: boolean;
}
