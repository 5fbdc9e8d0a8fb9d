import type { GenericSchema, InferInput, InferOutput } from 'valibot';
import type { Encoding } from './encodings.ts';

/** `'/users/:id'`, or `['/users/', v.string()]`. */
export type Pattern = string | readonly (string | GenericSchema)[];

export interface RouteOptions {
  /** An object schema for the named params. Those that it leaves out stay text. */
  params?: GenericSchema;
  searchParams?: GenericSchema;
  /** Search params that are written as one piece of text. */
  encodings?: Record<string, Encoding>;
  /** Where an invalid URL leads, for this route and those inside it. */
  errorRedirect?: string;
  /** Gives an invalid URL to the view, with `issues`, in place of a redirect. */
  showIssues?: boolean;
  children?: RouteConfig;
}

export interface RouteDefinition extends RouteOptions {
  /** Relative to the parent. A route with children and no path is a layout. */
  path?: Pattern;
  /** Matches at the parent's own path. */
  index?: boolean;
}

export interface RouteConfig {
  readonly [name: string]: Pattern | RouteDefinition | { definition: RouteDefinition };
}

/** Links take a schema's input, and matches give its output. */
export type Side = 'input' | 'output';

export type Flat<T> = { [K in keyof T]: T[K] } & {};
export type Nothing = Record<never, never>;

type Value<S, D extends Side> = S extends GenericSchema ? (D extends 'input' ? InferInput<S> : InferOutput<S>) : never;

export type DefinitionOf<R> = R extends Pattern ? { path: R } : R extends { definition: infer D } ? D : R;

type Named<P extends string> = string extends P
  ? Record<string, string | undefined>
  : P extends `${infer Head}/${infer Tail}`
    ? Named<Head> & Named<Tail>
    : P extends `:${infer Name}?`
      ? { [K in Name]?: string }
      : P extends `:${infer Name}`
        ? { [K in Name]: string }
        : P extends '*'
          ? { '*'?: string }
          : Nothing;

type Positional<P, D extends Side> = P extends readonly [infer Head, ...infer Tail]
  ? Head extends string
    ? Positional<Tail, D>
    : [Value<Head, D>, ...Positional<Tail, D>]
  : P extends readonly string[]
    ? []
    : P extends readonly (infer Part)[]
      ? Value<Part, D>[]
      : [];

type OwnParams<R, D extends Side> = R extends { path: infer P }
  ? P extends string
    ? R extends { params: infer S }
      ? Flat<Omit<Named<P>, keyof Value<S, D>> & Value<S, D>>
      : Flat<Named<P>>
    : Positional<P, D>
  : Nothing;

/** A route that shows issues may be reached with nothing valid. */
type Checked<R, D extends Side, T> = [R, D] extends [{ showIssues: true }, 'output'] ? Partial<T> : T;

/** What a route takes from a URL. `all` is what its children get as `parentParams`. */
export interface Scope {
  params: unknown;
  parentParams: unknown;
  searchParams: unknown;
  all: unknown;
}

export interface RootScope extends Scope {
  searchParams: Nothing;
  all: Nothing;
}

type Inherit<Own, All> = All extends unknown[]
  ? Own extends unknown[]
    ? { params: Own; parentParams: All; all: [...All, ...Own] }
    : { params: []; parentParams: All; all: All }
  : Own extends unknown[]
    ? [keyof All] extends [never]
      ? { params: Own; parentParams: []; all: Own extends [] ? All : Own }
      : { params: All; parentParams: All; all: All }
    : { params: Flat<All & Own>; parentParams: All; all: Flat<All & Own> };

type ParamsOf<R, D extends Side, Parent extends Scope, Key> =
  Inherit<Checked<R, D, OwnParams<R, D>>, Parent['all']> extends infer Params ? Params[Key & keyof Params] : never;

export type ScopeOf<R, D extends Side, Parent extends Scope = RootScope> = {
  params: ParamsOf<R, D, Parent, 'params'>;
  parentParams: ParamsOf<R, D, Parent, 'parentParams'>;
  all: ParamsOf<R, D, Parent, 'all'>;
  searchParams: Flat<
    Parent['searchParams'] & (R extends { searchParams: infer S } ? Checked<R, D, Value<S, D>> : Nothing)
  >;
};

/** Whether a link may leave this out. */
export type IsOptional<T> = T extends [infer Head, ...infer Tail]
  ? undefined extends Head
    ? IsOptional<Tail>
    : false
  : T extends unknown[]
    ? true
    : Nothing extends T
      ? true
      : false;
