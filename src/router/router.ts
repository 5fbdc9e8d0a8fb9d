import { computed, effect, untracked, type ReadonlySignal } from '@preact/signals-core';
import { andThen } from '../schema/valibot/run.ts';
import type { MaybePromise } from '../schema/valibot/types.ts';
import type { Fields } from '../schema/values.ts';
import { createHistory, type HistoryKind } from './history/history.ts';
import type { NavigationState } from './history/session.ts';
import { resolveUrl } from './match.ts';
import { locationOf, Navigator, type Trip } from './navigator.ts';
import { createNodes, endsOf } from './nodes.ts';
import { updateQuery } from './query-update.ts';
import type { Encodings } from './query.ts';
import type { RouteConfig, Side } from './route-types.ts';
import { createTrie, findPath } from './trie.ts';
import type { NavigateOptions, SearchParamsOptions, SearchUpdate, UrlUpdateType } from './update-types.ts';
import { isSamePage, isSamePath, normalizeUrl, splitUrl, type UrlParts } from './url.ts';
import type { MatchOf, Page, RouterLocation, RouteView, RouteViews } from './view-types.ts';

export interface RouterOptions<Context = unknown> {
  /** The path that the app lives under. */
  base?: string;
  /** Default `browser`, or `memory` where there is no browser. */
  history?: HistoryKind;
  /** Where a memory history starts. */
  initialUrl?: string;
  /** Handed to every guard, preload and view. */
  context?: Context;
  /** Where an invalid URL leads if its route does not say. */
  errorRedirect?: string;
}

export interface Departure {
  from: RouterLocation;
  /** Null if it leads out of this router. */
  to: (UrlParts & { url: string }) | null;
  /** The document is being left. Only the browser may ask the user then, and it waits for no promise. */
  isUnload: boolean;
}

/** Whether to stay. */
export type Blocker = (departure: Departure) => MaybePromise<boolean>;

type SearchOf<Match> = Match extends { searchParams: infer Search } ? Search : never;
type KeysOf<T> = T extends unknown ? keyof T : never;
type ValuesOf<T, Key> = T extends unknown ? T[Key & keyof T] : never;

/** The search params of all the routes, since any may be the current one. */
type AnySearch<Config, D extends Side, Search = SearchOf<MatchOf<Config, D>>> = [KeysOf<Search>] extends [never]
  ? Fields
  : { [Key in KeysOf<Search>]: ValuesOf<Search, Key> };

/** An update may also hold a param's input, which is written as it is. */
type WithInput<Search, Input> = { [Key in keyof Search | keyof Input]: ValuesOf<Search | Input, Key> };

export class Router<Config extends RouteConfig = RouteConfig> {
  /** The route that shows, or null if the URL has none. */
  readonly current = computed(() => {
    const { match, location } = this.page.value;
    return match && ({ ...match, ...location } as MatchOf<Config> & RouterLocation);
  });
  readonly location: ReadonlySignal<RouterLocation> = computed(() => this.page.value.location);
  /** What to render. `mt-router` reads this. */
  readonly page: ReadonlySignal<Page> = computed(() => {
    const { page, session, history } = this.#started;
    const { address, state, index } = session.entry;
    const location = () => locationOf(history.toUrl(address) ?? '/', state);
    return page.value ?? { location: location(), match: null, views: [], status: 'loading', action: 'initial', index };
  });
  readonly isNavigating: ReadonlySignal<boolean> = computed(() => this.#started.isNavigating.value);
  readonly base: string;
  readonly history: HistoryKind;

  readonly #navigator: Navigator;
  #hasStarted = false;
  /** Counts requests, so that one which waited for a blocker can tell that it is out of date. */
  #turn = 0;

  constructor(config: Config, views?: unknown, options: RouterOptions = {}) {
    const { history = 'history' in globalThis ? 'browser' : 'memory', base = '', initialUrl = '/' } = options;
    this.#navigator = new Navigator(createHistory(history, base, initialUrl), options, (update, how) =>
      this.setSearchParams<Fields>(update as SearchUpdate<Fields, never>, how),
    );
    this.base = this.#navigator.history.base;
    this.history = history;
    void this.setRoutes(config, views as RouteViews<Config>);
    // Not at once: guards and views may refer to the variable that is about to hold this router.
    queueMicrotask(() => this.#started);
  }

  get #started(): Navigator {
    if (!this.#hasStarted) this.start();
    return this.#navigator;
  }

  /** Settles as the latest navigation does, which at first is that to the opening URL. */
  get ready(): Promise<boolean> {
    return this.#started.finished;
  }

  /** The encodings of the route that shows. */
  get encodings(): Encodings {
    return this.#started.shown?.visit.levels.at(-1)?.node.encodings ?? {};
  }

  /** The route of a URL, with no guard or redirect applied. Null if it has none, or is invalid. */
  match(url: string): MatchOf<Config> | null {
    try {
      const found = resolveUrl(this.#navigator.trie, url);
      const isUsable = found && (!found.invalid || found.invalid.definition.showIssues);
      return isUsable ? (found.matches[found.matches.length - 1] as MatchOf<Config>) : null;
    } catch {
      return null;
    }
  }

  /** The address for an `<a href>`. */
  href(url: string): string {
    const normal = this.#normalize(url);
    return this.history === 'hash' ? `#${normal}` : this.base + normal;
  }

  /** The reverse of `href`, for a path with its query and fragment. Undefined if no route has its shape. */
  urlOf(address: string): string | undefined {
    const url = this.#navigator.history.toUrl(address);
    return url && findPath(this.#navigator.trie, splitUrl(url).pathname) && url;
  }

  /** Resolves to whether it arrived: not if it was blocked, refused, overtaken or failed. */
  async navigate(url: string, { replace, state = {}, scroll }: NavigateOptions = {}): Promise<boolean> {
    void this.#started;
    return this.#request({ url: this.#normalize(url), state, scroll, action: replace ? 'replace' : 'push' });
  }

  /** Changes the query of the page that shows. `undefined` removes a value. */
  async setSearchParams<Search = AnySearch<Config, 'output'>>(
    update: SearchUpdate<NoInfer<Search>, WithInput<NoInfer<Search>, AnySearch<Config, 'input'>>>,
    options: SearchParamsOptions | UrlUpdateType = {},
  ): Promise<boolean> {
    if (typeof options === 'string') options = { replace: options[0] === 'r', merge: options.endsWith('In') };
    const { replace, merge = true, state, scroll = false } = options;
    const navigator = this.#started;
    const { location, status } = this.page.peek();
    // Updates add up while one is loading, but never reach or hold up another page.
    const { trip, visit, finish } = navigator.latest ?? {};
    const { pathname, search, hash } = splitUrl((finish ? trip?.url : trip && navigator.here) ?? '');
    if (!trip || !isSamePath(pathname, location.pathname) || status === 'outside') return false;
    const query = untracked(() => updateQuery(visit!.levels.at(-1)?.node, search, update as Fields, merge));
    // An update that overtakes a push still owes the history that entry.
    const isPush = !replace || (finish && trip.action === 'push' && !trip.hasEntry);
    return navigator.go({
      url: normalizeUrl(pathname + query + hash),
      state: state ?? location.state,
      action: isPush ? 'push' : 'replace',
      scroll,
      isQueryUpdate: true,
    });
  }

  /** Replaces the state of the current entry, without navigating. */
  replaceState(state: NavigationState): void {
    const { history, session, page, follow } = this.#started;
    const { address, state: old } = history.open().entry;
    const next = old.prevPath ? { ...state, prevPath: old.prevPath } : state;
    session.write(address, next, false, follow, true);
    const shown = page.peek();
    if (shown) page.value = { ...shown, action: 'reload', location: { ...shown.location, state: next } };
  }

  /** Moves through the history: -1 is Back. */
  go(delta: number): void {
    if (delta) this.#started.session.go(delta);
  }

  /** Asks `shouldBlock` before the page is left, until the function that this returns is called. */
  block(shouldBlock: Blocker): () => void {
    const { session, history } = this.#started;
    return session.block((address) => {
      const from = this.location.peek();
      const url = address === null ? undefined : history.toUrl(address);
      const isStaying = url && [from.url, this.#navigator.here].some((own) => own && isSamePage(url, own));
      const to = url ? { url, ...splitUrl(url) } : null;
      return !isStaying && untracked(() => shouldBlock({ from, to, isUnload: address === null }));
    });
  }

  /** Goes to `url` each time that `condition`, which reads signals, turns true. Returns a function that stops it. */
  redirectWhen(url: string, condition: () => unknown, { replace = true }: { replace?: boolean } = {}): () => void {
    const navigator = this.#started;
    const target = this.#normalize(url);
    const isDue = computed(() => !!condition());
    let seen = navigator.shown;
    return effect(() => {
      // If a navigation turned it true, this redirect is one more of that navigation's.
      const redirects = navigator.shown === seen ? 1 : (navigator.shown?.trip.redirects ?? 0) + 1;
      seen = navigator.shown;
      if (isDue.value) void navigator.go({ url: target, state: {}, action: replace ? 'replace' : 'push', redirects });
    });
  }

  /** Loads the code and data of a URL ahead of a visit. It never rejects for a failed load. */
  async preload(url: string): Promise<void> {
    await untracked(() => this.#started.preload(this.#normalize(url)));
  }

  /** Runs the guards and preloads of the current URL again, and any import that failed. */
  reload(): Promise<boolean> {
    return this.#started.reload();
  }

  /** Replaces all the routes, and matches the current URL against the new ones. */
  setRoutes(config: Config, views?: RouteViews<Config>): Promise<boolean> | undefined {
    const navigator = this.#navigator;
    navigator.trie = createTrie(endsOf(createNodes(config, views as Record<string, RouteView>)));
    return navigator.session.listeners.has(navigator.follow) ? navigator.reload() : undefined;
  }

  /** Follows the history again after `stop`. A new router starts by itself. */
  start(): void {
    const navigator = this.#navigator;
    this.#hasStarted = true;
    if (navigator.session.listeners.has(navigator.follow)) return;
    navigator.history.open().listeners.add(navigator.follow);
    void navigator.follow('initial');
  }

  /** Lets go of the history, and gives up any navigation under way. */
  stop(): void {
    const navigator = this.#navigator;
    this.#hasStarted = true;
    navigator.session.listeners.delete(navigator.follow);
    navigator.halt();
  }

  #normalize(url: string): string {
    return normalizeUrl(url, /^[?#]/.test(url) ? this.#navigator.here : '/');
  }

  #request(trip: Trip): MaybePromise<boolean> {
    const navigator = this.#navigator;
    const turn = ++this.#turn;
    const isAllowed = navigator.session.mayLeave(navigator.history.toAddress(trip.url!));
    return andThen(isAllowed, (mayGo) => mayGo && turn === this.#turn && navigator.go(trip));
  }
}

/** A router for `config`, with what each route shows and loads under the same keys in `views`. */
export const createRouter = <const Config extends RouteConfig, Context = undefined>(
  config: Config,
  views?: NoInfer<RouteViews<Config, Context>>,
  options?: RouterOptions<Context>,
): Router<Config> => new Router(config, views, options);
