import { watchGuard, type Verdict } from './guard.ts';
import type { Level, Load, Loads } from './loads.ts';
import type { ActiveView } from './view-types.ts';

interface VisitHost {
  loads: Loads;
  /** Whether no later visit has begun. */
  isLatest(): boolean;
  /** Whether this view is on the page now. */
  isShowing(id: string): boolean;
  show(views: ActiveView[]): void;
  /** A guard or a redirect turned the visit away: to a URL, or with none. */
  divert(url: string | false, level: Level): void;
}

/** Takes the routes of one URL through their guards and loads, and keeps watching the guards. */
export class Visit {
  readonly #controller = new AbortController();
  readonly #guards: { verdict: Verdict }[] = [];
  readonly #loads: Load[] = [];
  readonly #url: string;
  readonly #host: VisitHost;
  #lastShown?: ActiveView;

  constructor(
    readonly levels: Level[],
    url: string,
    host: VisitHost,
  ) {
    this.#url = url;
    this.#host = host;
  }

  end(): void {
    this.#controller.abort();
  }

  /** Goes as far as it can without waiting. Whatever it waits for calls it again. */
  readonly advance = (): void => {
    const { levels } = this;
    const host = this.#host;
    let allowed = 0;
    let verdict: Verdict = true;
    while (host.isLatest() && allowed < levels.length && (verdict = this.#verdictAt(allowed)) === true) allowed++;
    if (!host.isLatest()) return;
    if (verdict === false || typeof verdict === 'string') return host.divert(verdict, levels[allowed]);

    const views = levels.slice(0, allowed).map((level, depth) => (this.#loads[depth] ??= this.#load(level)).view);
    if (verdict !== true) {
      const { view } = levels[allowed];
      views.push({ ...view, status: verdict ? 'error' : 'loading', props: { ...view.props, ...verdict } });
    }
    const depth = views.findIndex(({ status }) => status !== 'ready');
    if (depth >= 0) {
      const { id, status } = views[depth] as ActiveView & { status: 'loading' | 'error' };
      const component = levels[depth].node.chain.findLast(({ view }) => view[status])?.view[status];
      if (status === 'loading' && (!component || host.isShowing(id))) return;
      views.splice(depth, Infinity, { ...views[depth], component });
    }
    const last = views.at(-1);
    const isNews = !last || last.id !== this.#lastShown?.id || last.status !== this.#lastShown.status;
    this.#lastShown = last;
    if (isNews && host.isLatest()) host.show(views);
  };

  #verdictAt(depth: number): Verdict {
    const { node, props } = this.levels[depth];
    const { guard } = node.view;
    const redirect = depth === this.levels.length - 1 && node.view.redirect;
    if (!guard && !redirect) return true;
    const { signal } = this.#controller;
    const given = { ...props, url: this.#url, signal };
    const ask = () => (typeof redirect === 'function' ? redirect(given) : redirect) || !guard || guard(given);
    return (this.#guards[depth] ??= watchGuard(ask, signal, this.advance)).verdict;
  }

  #load(level: Level): Load {
    const load = this.#host.loads.get(level);
    if (load.view.status === 'loading') void load.done!.then(this.advance);
    return load;
  }
}
