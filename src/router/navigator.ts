import { batch, signal, untracked } from '@preact/signals-core';
import { LimitError } from '../schema/limits.ts';
import type { RouterHistory } from './history/history.ts';
import type { Move, NavigationState, Session } from './history/session.ts';
import { levelsOf, Loads, type Level } from './loads.ts';
import { resolveUrl } from './match.ts';
import type { RouteNode } from './nodes.ts';
import type { Trie } from './trie.ts';
import { isSamePage, isSamePath, normalizeUrl, splitUrl } from './url.ts';
import type { ActiveView, Page, RouterLocation, ViewProps } from './view-types.ts';
import { Visit } from './visit.ts';

const MAX_REDIRECTS = 20;

let globalErrorRedirect = '/';

/** Where an invalid URL leads if neither its route nor its router says. */
export function setGlobalErrorRedirect(url: string): void {
  globalErrorRedirect = normalizeUrl(url);
}

/** Where one navigation is going. Its redirects change the URL. */
export interface Trip extends Pick<Page, 'action' | 'scroll'> {
  /** Undefined outside the base. */
  url: string | undefined;
  state: NavigationState;
  /** Whether the history already has an entry for it, which any redirect then replaces. */
  hasEntry?: boolean;
  isQueryUpdate?: boolean;
  redirects?: number;
}

interface Leg {
  trip: Trip;
  visit: Visit;
  /** Present until it has arrived or been given up. */
  finish?: (hasArrived: boolean | Promise<boolean>) => void;
}

export const locationOf = (url: string, state: NavigationState): RouterLocation => ({ url, ...splitUrl(url), state });

/** Runs navigations, the latest alone, and keeps the history and the page in step. */
export class Navigator {
  readonly page = signal<Page | undefined>(undefined);
  readonly isNavigating = signal(false);
  trie: Trie = {};
  session: Session;
  /** The navigation that began last, and the one whose page shows. */
  latest?: Leg;
  shown?: Leg;
  finished = Promise.resolve(true);
  readonly #loads = new Loads();
  #ahead?: Level[];

  constructor(
    readonly history: RouterHistory,
    readonly options: { context?: unknown; errorRedirect?: string },
    readonly setSearchParams: ViewProps['setSearchParams'],
  ) {
    this.session = history.open();
  }

  /** The URL that the history is at. Another script may tidy its query and fragment, but a path is ours to change. */
  get here(): string | undefined {
    const live = this.history.toUrl(this.history.open().entry.address);
    const own = (this.latest?.trip.hasEntry ? this.latest : this.shown)?.trip.url;
    return own && !(live && isSamePath(live, own)) ? own : live;
  }

  /** Goes to where the session is. */
  readonly follow = (action: Move | 'initial' | 'reload'): Promise<boolean> => {
    const { address, state } = this.session.entry;
    return this.go({ url: this.history.toUrl(address), state, action, hasEntry: true });
  };

  /** Drops all that was loaded, and starts the latest navigation again. */
  reload(): Promise<boolean> {
    this.#loads.keep([]);
    return this.latest?.finish ? this.#continue(this.latest, {}) : this.follow('reload');
  }

  go(trip: Trip, failure?: { error: unknown }): Promise<boolean> {
    let leg!: Leg;
    const finished = new Promise<boolean>((finish) => (leg = { trip, finish } as Leg));
    this.finished = finished;
    untracked(() => batch(() => this.#begin(leg, failure)));
    return finished;
  }

  /** Loads a URL ahead of its visit, down to the first guard that has not let the user in. */
  preload(url: string): Promise<unknown> {
    const levels = this.#plan(url).levels ?? [];
    const end = levels.findIndex(({ node, id }) => node.view.guard && !this.#isShowing(id));
    this.#ahead = end < 0 ? levels : levels.slice(0, end);
    this.#sweep();
    return Promise.all(this.#ahead.map((level) => Promise.resolve(this.#loads.get(level).done)));
  }

  /** Gives up whatever is under way, and stops watching guards. */
  halt(): void {
    this.#drop(this.latest);
    this.shown?.visit.end();
    this.latest = this.shown = this.#ahead = undefined;
    this.#sweep();
    this.isNavigating.value = false;
  }

  /** A view that has gone must not write to the query of the next. */
  readonly #setterFor =
    (id: string): ViewProps['setSearchParams'] =>
    async (...change) =>
      !!this.latest?.visit.levels.some((level) => level.id === id) && this.setSearchParams(...change);

  #plan(url: string | undefined): { levels?: Level[]; invalid?: RouteNode; failure?: { error: unknown } } {
    try {
      const found = url === undefined ? undefined : resolveUrl(this.trie, url);
      if (found?.invalid && !found.invalid.definition.showIssues) return { invalid: found.invalid };
      return { levels: found && levelsOf(found, splitUrl(url!).search, this.options.context, this.#setterFor) };
    } catch (error) {
      return { failure: { error } };
    }
  }

  #begin(leg: Leg, givenFailure?: { error: unknown }): void {
    const { url = '/', redirects = 0 } = leg.trip;
    if (redirects > MAX_REDIRECTS) givenFailure ??= { error: new LimitError('The number of redirects', MAX_REDIRECTS) };
    const { levels = [], invalid, failure } = givenFailure ? { failure: givenFailure } : this.#plan(leg.trip.url);
    const previous = this.latest;
    // Before this visit has a claim to a preload that has expired.
    this.#sweep();
    leg.visit = new Visit(levels, url, {
      loads: this.#loads,
      isLatest: () => this.latest === leg,
      isShowing: (id) => this.#isShowing(id),
      show: (views) => this.#show(leg, views),
      divert: (to, { node }) => {
        if (to || leg.trip.hasEntry) this.#redirect(leg, to || this.#errorRedirectOf(node));
        else this.#abandon(leg);
      },
    });
    this.latest = leg;
    this.#drop(previous);
    this.#sweep();
    this.isNavigating.value = true;
    if (invalid) this.#redirect(leg, this.#errorRedirectOf(invalid));
    else if (failure) this.#show(leg, [{ id: url, status: 'error', props: failure as ViewProps }]);
    else leg.visit.advance();
  }

  #errorRedirectOf({ chain }: RouteNode): string {
    const own = chain.findLast(({ definition }) => definition.errorRedirect)?.definition.errorRedirect;
    return own ?? this.options.errorRedirect ?? globalErrorRedirect;
  }

  #redirect(leg: Leg, to: string): void {
    const { trip, finish } = leg;
    // A guard that changes its mind later starts a navigation of its own.
    const changes: Partial<Trip> = finish ? {} : { action: 'replace', scroll: undefined };
    changes.redirects = finish ? (trip.redirects ?? 0) + 1 : 1;
    try {
      void this.#continue(leg, { ...changes, url: normalizeUrl(to, trip.url), isQueryUpdate: false });
    } catch (error) {
      void this.#continue(leg, changes, { error });
    }
  }

  /** Whoever waits for `leg` waits for its successor. */
  #continue(leg: Leg, changes: Partial<Trip>, failure?: { error: unknown }): Promise<boolean> {
    const { finish } = leg;
    leg.finish = undefined;
    const finished = this.go({ ...leg.trip, ...changes }, failure);
    finish?.(finished);
    return finished;
  }

  /** Stays on the page that shows. */
  #abandon(leg: Leg): void {
    this.latest = this.shown;
    this.#drop(leg);
    this.#sweep();
    this.isNavigating.value = false;
    // The navigation that this one cut short may have moved the history already.
    const page = this.page.peek();
    if (!this.shown || page?.status === 'loading' || page?.index !== this.session.entry.index) void this.follow('pop');
    else if (this.shown.visit.levels.length) this.shown.visit.advance();
  }

  #drop(leg: Leg | undefined): void {
    leg?.finish?.(false);
    if (leg) leg.finish = undefined;
    if (leg !== this.shown) leg?.visit.end();
  }

  #show(leg: Leg, views: ActiveView[]): void {
    const { trip, visit, finish } = leg;
    const status = views.at(-1)?.status ?? (trip.url === undefined ? 'outside' : 'not-found');
    try {
      this.#write(trip);
    } catch (error) {
      // Such as a state that cannot be cloned. If the history has moved already, there is no page to stay on.
      finish?.(Promise.reject(error as Error));
      if (!trip.hasEntry) return this.#abandon(leg);
    }
    if (this.latest !== leg) return;
    if (this.shown !== leg) this.shown?.visit.end();
    this.shown = leg;
    const isOver = status !== 'loading';
    if (isOver) {
      finish?.(status !== 'error');
      leg.finish = this.#ahead = undefined;
      this.#sweep();
    }
    const { index, state } = this.session.entry;
    const match = visit.levels.at(-1)?.props ?? null;
    const { url = '/', action, scroll } = trip;
    batch(() => {
      this.page.value = { location: locationOf(url, state), match, views, status, action, index, scroll };
      this.isNavigating.value = !isOver;
    });
  }

  #write(trip: Trip): void {
    const { session, history } = this;
    const { url, state, action, hasEntry, isQueryUpdate, redirects } = trip;
    const current = history.toUrl(history.open().entry.address);
    if (url === undefined || (hasEntry && (url === current || !redirects))) return;
    const isHere = !!current && isSamePage(url, current) && splitUrl(url).hash === splitUrl(current).hash;
    const isPush = action === 'push' && !hasEntry && !isHere;
    const isLeaving = isPush || (!hasEntry && current && !isSamePath(url, current));
    const prevPath = isLeaving ? current : session.entry.state.prevPath;
    const next = prevPath ? { ...state, prevPath } : state;
    // A click on the link to this very page need not spend one of the browser's rationed writes.
    session.write(history.toAddress(url), next, isPush, this.follow, isQueryUpdate || isHere);
    trip.hasEntry = true;
  }

  #isShowing(id: string): boolean {
    return !!this.page.peek()?.views.some((view) => view.id === id && view.status === 'ready');
  }

  #sweep(): void {
    const isShownDone = this.page.peek()?.status !== 'loading' || this.shown === this.latest;
    const users = [isShownDone ? this.shown?.visit : undefined, this.latest?.visit];
    this.#loads.keep(
      users.flatMap((user) => user?.levels ?? []),
      this.#ahead,
    );
  }
}
