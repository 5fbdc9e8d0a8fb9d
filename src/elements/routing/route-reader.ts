import { looseObject, type GenericSchema } from 'valibot';
import { reportMistake } from '../../component/report.ts';
import { jsonEncoding, listEncoding, objectEncoding, type Encoding } from '../../router/encodings.ts';
import { createNode, type RouteNode } from '../../router/nodes.ts';
import { createRoute } from '../../router/route.ts';
import type { RouteDefinition } from '../../router/route-types.ts';
import type { Router } from '../../router/router.ts';
import { splitUrl } from '../../router/url.ts';
import type { RouteView, View, ViewProps } from '../../router/view-types.ts';
import { SchemaSource } from '../schema-source.ts';
import { MtRoute } from './mt-route.ts';
import { fetchFragment, fileUrl, importHook, importModule, lazyGuard } from './route-files.ts';
import { markupView, textAt } from './views.ts';

const ENCODINGS: Record<string, (() => Encoding) | undefined> = {
  json: jsonEncoding,
  list: listEncoding,
  object: objectEncoding,
};
const ANY_QUERY = /* @__PURE__ */ looseObject({});
/** How long a visit waits for a schema that may yet be registered. */
const SCHEMA_WAIT_MS = 3000;

export interface Routes {
  config: Record<string, RouteDefinition>;
  views: Record<string, RouteView>;
}

/** What is kept about one `mt-route` from one reading to the next, so that its view stays on the page. */
interface Memory {
  id: string;
  sources: [params: SchemaSource, searchParams: SchemaSource];
  kept: Map<string, unknown>;
  mistake?: string;
}

let count = 0;

/** Turns the `mt-route` elements of a router into its config and views. */
export class RouteReader {
  #memories = new Map<MtRoute, Memory>();
  readonly #getRouter: () => Router;
  readonly #onChange: () => void;

  /** `onChange` asks for another reading, since a schema that was missing may have come. */
  constructor(getRouter: () => Router, onChange: () => void) {
    this.#getRouter = getRouter;
    this.#onChange = onChange;
  }

  read(host: Element): Routes {
    const routes = [...host.querySelectorAll('mt-route')].filter((route) => route.closest('mt-router') === host);
    const childrenOf = new Map<Element, MtRoute[]>();
    for (const route of routes) {
      if (!(route instanceof MtRoute)) customElements.upgrade(route);
      const parent = route.parentElement!.closest('mt-route,mt-router')!;
      if (!childrenOf.get(parent)?.push(route)) childrenOf.set(parent, [route]);
    }
    this.stop(new Set(routes));

    const readInside = (owner: Element, parent?: RouteNode): Routes => {
      const { config, views }: Routes = { config: {}, views: {} };
      for (const route of childrenOf.get(owner) ?? []) {
        const memory = this.#memoryOf(route);
        try {
          const [definition, view] = this.#describe(route, memory, childrenOf.has(route), parent);
          // Each is tried alone, so that one bad pattern leaves the other routes working.
          const inner = readInside(route, createNode(definition, '', view, parent));
          const key = route.name && !(route.name in config) ? route.name : memory.id;
          config[key] = childrenOf.has(route) ? { ...definition, children: inner.config } : definition;
          views[key] = { ...view, children: inner.views };
        } catch (error) {
          if (memory.mistake !== String(error)) reportMistake(route, error);
          memory.mistake = String(error);
        }
      }
      return { config, views };
    };
    return readInside(host);
  }

  /** Stops waiting for the schemas of all routes but these. */
  stop(staying?: Set<MtRoute>): void {
    for (const [route, { sources }] of this.#memories) {
      if (staying?.has(route)) continue;
      for (const source of sources) source.stop();
      if (staying) this.#memories.delete(route);
    }
  }

  #memoryOf(route: MtRoute): Memory {
    const source = () => new SchemaSource(route, this.#onChange);
    if (!this.#memories.has(route))
      this.#memories.set(route, { id: `route-${++count}`, sources: [source(), source()], kept: new Map() });
    return this.#memories.get(route)!;
  }

  #describe(route: MtRoute, memory: Memory, hasChildren: boolean, parent?: RouteNode): [RouteDefinition, RouteView] {
    const references = [route.params, route.searchParams];
    const schemas = references.map((given, at) => (given ? memory.sources[at].resolve(given) : undefined));
    const [params, searchParams] = schemas as (GenericSchema | undefined)[];
    const isSchemaMissing = references.some((given, at) => given && !schemas[at]);
    const locate = (reference: string) => fileUrl(reference, this.#getRouter());
    const keep = <T>(key: string, create: () => T) => {
      if (!memory.kept.has(key)) memory.kept.set(key, create());
      return memory.kept.get(key) as T;
    };
    const { guard, preload, redirect, pageTitle, module, src, element } = route;
    const own = route.component ?? (element || templateView(route, ':not([slot])'));

    const definition: RouteDefinition = {
      path: route.hasAttribute('path') ? route.path : undefined,
      index: route.index,
      params,
      // With no schema to say otherwise, a page gets the whole query as text.
      searchParams: searchParams ?? (hasChildren || parent?.searchSchemas.length ? undefined : ANY_QUERY),
      encodings: typeof route.encodings === 'string' ? parseEncodings(route.encodings) : route.encodings,
      errorRedirect: route.errorRedirect || undefined,
      showIssues: route.showIssues,
    };
    const loadView = async () => {
      const [exports, markup] = await Promise.all([
        module && importModule(locate(module)),
        src && keep(`src ${src}`, () => retrying(() => fetchFragment(locate(src))))(),
      ]);
      return markup ? (props: ViewProps) => markupView(markup, props) : (own ?? exports);
    };
    const view: RouteView = {
      component: module || src ? loadView : own,
      loading: templateView(route, '[slot=loading]'),
      error: templateView(route, '[slot=error]'),
      guard: isSchemaMissing
        ? awaitSchema
        : typeof guard === 'string'
          ? (keep(`guard ${guard}`, () => lazyGuard(() => locate(guard))) as RouteView['guard'])
          : guard,
      preload:
        typeof preload === 'string' ? async (props) => (await importHook(locate(preload)))(props as never) : preload,
      redirect: isSchemaMissing ? undefined : typeof redirect === 'string' ? redirectTo(redirect) : redirect,
      meta: { ...route.dataset, ...(pageTitle && { title: titleOf(pageTitle) }), ...route.meta },
    };
    return [definition, view];
  }
}

function templateView(route: MtRoute, selector: string): View | undefined {
  const template = route.querySelector<HTMLTemplateElement>(`:scope>template${selector}`);
  return template ? (props) => markupView(template.content, props) : undefined;
}

/** Keeps the first success of `load`. */
function retrying<T>(load: () => Promise<T>): () => Promise<T> {
  let loaded: T | undefined;
  return async () => (loaded ??= await load());
}

function parseEncodings(text: string): Record<string, Encoding> {
  const entries = (text.match(/\S+/g) ?? []).map((entry) => {
    const [, key, kind] = /^(.+):(json|list|object)$/.exec(entry) ?? [];
    if (!key) throw new TypeError(`"${entry}" is not an encoding. Write name:json, name:list or name:object.`);
    return [key, ENCODINGS[kind]!()] as const;
  });
  return Object.fromEntries(entries);
}

/** A view must never get params that were meant to be checked and were not. */
const awaitSchema = () =>
  new Promise<never>((_, reject) =>
    setTimeout(reject, SCHEMA_WAIT_MS, new Error('The schema of this route is missing.')),
  );

/** Fills in the params. The query and the fragment carry over unless the target has its own. */
function redirectTo(target: string): RouteView['redirect'] {
  if (/^([a-z][\w+.-]*:|[/\\]{2})/i.test(target))
    throw new TypeError(`The redirect "${target}" is outside the app. Give a path, such as "/about".`);
  // The mark of an optional param is not the start of a query.
  const [, pattern, rest] = /^((?::[\w-]+\?(?=[/?#]|$)|[^?#])*)(.*)/s.exec(target)!;
  const { path } = createRoute(pattern);
  return ({ params, url }) => {
    const [from, to] = [splitUrl(url), splitUrl(rest)];
    return path(params as Record<string, string>) + (to.search || from.search) + (to.hash || from.hash);
  };
}

const titleOf = (text: string) =>
  text.includes('{')
    ? (props: ViewProps) => text.replace(/\{([^}]+)\}/g, (_, name: string) => textAt(props, name))
    : text;
