import { keysOf, restOf } from '../schema/valibot/structure.ts';
import { shapeOf } from '../schema/valibot/shape.ts';
import type { MaybePromise } from '../schema/valibot/types.ts';
import type { Resolution } from './match.ts';
import type { RouteNode } from './nodes.ts';
import { isParam, mistake, REST } from './pattern.ts';
import { groupQuery } from './query.ts';
import type { ActiveView, RouteProps, View, ViewProps } from './view-types.ts';

/** How long what was loaded for a hovered link stays good. */
const PRELOAD_MS = 30_000;

/** One route of the chain that a URL matched. */
export interface Level {
  node: RouteNode;
  props: RouteProps;
  /** Its view, before any code or data has come. */
  view: ActiveView;
  /** The route and its part of the path. */
  id: string;
  /** The id, and the part of the query that the route reads. */
  key: string;
}

/** The code and data of one level. */
export interface Load {
  view: ActiveView;
  done?: Promise<unknown>;
  controller: AbortController;
  startedAt: number;
}

export function levelsOf(
  { node: leaf, segments, texts, matches }: Resolution,
  search: string,
  context: unknown,
  setterFor: (id: string) => ViewProps['setSearchParams'],
): Level[] {
  const entries = leaf.searchSchemas.length ? [...groupQuery(search)] : [];
  return leaf.chain.map((node, depth) => {
    const own = segments.filter((segment) => isParam(segment) && node.segments.includes(segment));
    const values = own.map((param) => {
      const index = segments.indexOf(param);
      return isParam(param) && param.key === REST ? texts.slice(index) : texts[index];
    });
    const id = JSON.stringify([node.name, values]);
    const shapes = node.searchSchemas.map(shapeOf);
    const read = entries.filter(([key]) =>
      shapes.some((shape) => shape.kind !== 'object' || restOf(shape) || keysOf(shape).includes(key)),
    );
    const props = { ...matches[depth], context };
    const errorViews = node.chain.flatMap(({ view }) => view.error ?? []).reverse();
    const view: ActiveView = { id, status: 'loading', errorViews, props: { ...props, setSearchParams: setterFor(id) } };
    return { node, props, view, id, key: id + JSON.stringify(read) };
  });
}

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as Partial<PromiseLike<unknown>> | undefined)?.then === 'function';

/** The loads in use: those of the page that shows, the one on its way, and the link under the pointer. */
export class Loads {
  readonly #byKey = new Map<string, Load>();

  /** Starts the load of a level, unless one is under way or has succeeded. */
  get(level: Level): Load {
    let load = this.#byKey.get(level.key);
    if (!load || load.view.status === 'error') this.#byKey.set(level.key, (load = startLoad(level)));
    return load;
  }

  /** Aborts and forgets all but those of `levels`, and those of `ahead` that are still good. */
  keep(levels: Level[], ahead: Level[] = []): void {
    for (const [key, load] of this.#byKey) {
      const isIn = (level: Level) => level.key === key;
      if (levels.some(isIn) || (ahead.some(isIn) && Date.now() - load.startedAt < PRELOAD_MS)) continue;
      this.#byKey.delete(key);
      load.controller.abort();
    }
  }
}

function startLoad({ node, props, view }: Level): Load {
  const load: Load = { view, controller: new AbortController(), startedAt: Date.now() };
  const succeed = ([data, component]: unknown[]) =>
    (load.view = { ...view, status: 'ready', component: component as View, props: { ...view.props, data } });
  const fail = (error: unknown) => (load.view = { ...view, status: 'error', props: { ...view.props, error } });
  try {
    const data = props.issues ? undefined : node.view.preload?.({ ...props, signal: load.controller.signal });
    const parts = [data, viewOf(node)];
    if (parts.some(isThenable)) load.done = Promise.all(parts).then(succeed, fail);
    else succeed(parts);
  } catch (error) {
    fail(error);
  }
  return load;
}

const views = new WeakMap<Exclude<View, string>, MaybePromise<View>>();

/** Only calling a function with no parameters tells whether it is a view or imports one. */
function viewOf({ view: { component }, pattern }: RouteNode): MaybePromise<View | undefined> {
  if (typeof component !== 'function' || component.length) return component;
  if (views.has(component)) return views.get(component);
  let result: unknown;
  try {
    result = (component as () => unknown)();
  } catch {
    // It is a view, and will fail again where that can be shown.
  }
  if (!isThenable(result)) return (views.set(component, component), component);
  const view = Promise.resolve(result).then((module) => {
    const exports = module as { default?: unknown; Component?: unknown } | undefined;
    const found = exports?.default ?? exports?.Component ?? module;
    if (!/string|function/.test(typeof found))
      throw mistake(
        pattern,
        'its module needs a default export, or one named Component: a tag name or a view function',
      );
    views.set(component, found as View);
    return found as View;
  });
  views.set(component, view);
  view.catch(() => views.delete(component));
  return view;
}
