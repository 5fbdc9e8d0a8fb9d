import { effect, untracked } from '@preact/signals-core';
import { css, html, type PropertyDeclarations, type TemplateResult } from 'lit';
import { MtBase } from '../../component/base.ts';
import { define } from '../../component/define.ts';
import { awaitsHydration } from '../../component/hydration.ts';
import { reflected } from '../../component/reflected.ts';
import { reportMistake } from '../../component/report.ts';
import { isMatch } from '../../controls/tree.ts';
import type { HistoryKind } from '../../router/history/history.ts';
import type { RouteConfig } from '../../router/route-types.ts';
import { Router } from '../../router/router.ts';
import { announcerStyles } from '../announcer.styles.ts';
import { followLinks, markCurrentLinks } from './links.ts';
import './mt-outlet.ts';
import { ROUTE_CHANGE } from './mt-route.ts';
import { Presenter, type NavigateDetail } from './presenter.ts';
import { RouteReader } from './route-reader.ts';
import { scopeOf } from './scope.ts';
import { documentLoad } from './scroll.ts';

/** A router with any routes. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- a router's type depends on its config both ways
type AnyRouter = Router<any>;

const SETTINGS = ['base', 'history', 'initial-url'];

/**
 * Routes the links and GET forms inside it, and shows the current route in its `mt-outlet`.
 *
 * @tag mt-router
 * @slot - The page: links, an `mt-outlet`, and the `mt-route` elements.
 * @cssstate navigating - A navigation is waiting for a guard, code or data.
 * @fires {CustomEvent<NavigateDetail>} mt-navigate - A page has rendered. It does not bubble.
 */
export class MtRouter extends MtBase {
  static override styles = [
    announcerStyles,
    css`
      :host(:not([hidden])) {
        display: block;
      }
    `,
  ];
  static override properties: PropertyDeclarations = {
    base: reflected(''),
    history: reflected('browser'),
    initialUrl: reflected('/', 'initial-url'),
    errorRedirect: reflected('', 'error-redirect'),
    external: reflected(''),
    viewTransitions: reflected(false, 'view-transitions'),
    noPreload: reflected(false, 'no-preload'),
    noScroll: reflected(false, 'no-scroll'),
    noFocus: reflected(false, 'no-focus'),
    context: { attribute: false },
  };

  /** The path that the app lives under. */
  declare base: string;
  /** Where the current URL is kept. */
  declare history: HistoryKind;
  /** Where a memory history starts. */
  declare initialUrl: string;
  /** Where an invalid URL leads if its route does not say. */
  declare errorRedirect: string;
  /** Paths that the server answers, with all below them, such as `/api /logout`. */
  declare external: string;
  /** Animates a change of path, where the browser can and the user does not mind motion. */
  declare viewTransitions: boolean;
  /** Loads nothing for a link that is only hovered or focused. */
  declare noPreload: boolean;
  /** Leaves scrolling to the page. */
  declare noScroll: boolean;
  /** Announces a new page in place of moving focus to it. */
  declare noFocus: boolean;
  /** Handed to every guard, preload and view. */
  declare context: unknown;

  readonly #internals = this.attachInternals();
  readonly #reader = new RouteReader(
    () => this.#own!,
    () => this.#schedule(true),
  );
  readonly #observer = new MutationObserver((records) => this.#notice(records));
  #given?: Router;
  #own?: Router;
  #attached?: { router: Router; root: Node; controller: AbortController };
  #areRoutesStale = true;
  #announcement = '';

  constructor() {
    super();
    this.addEventListener(ROUTE_CHANGE, () => this.#schedule(true));
    // Lit would rescue a value set before the upgrade, but it also reads its properties, which would start the router.
    if (Object.hasOwn(this, 'router')) {
      const early = this.router;
      Reflect.deleteProperty(this, 'router');
      this.router = early;
    }
  }

  /** The router that the `mt-route` elements make up. Set it to use one from `createRouter` in their place. */
  get router(): Router {
    return this.#given ?? untracked(() => this.#build());
  }

  set router(router: AnyRouter | null | undefined) {
    if (router && typeof router.navigate !== 'function') throw new TypeError('Expected a router from createRouter.');
    this.#given = (router as Router | null) ?? undefined;
    if (router) this.#discardOwn();
    this.#schedule();
  }

  override attributeChangedCallback(attribute: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(attribute, old, value);
    if (old === value || !this.#own || !SETTINGS.includes(attribute)) return;
    this.#discardOwn();
    this.#schedule();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#observer.observe(this, { childList: true, subtree: true, attributeFilter: ['href', 'aria-current'] });
    this.#schedule();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#schedule();
  }

  /** Later, so that a move is no change, and a guard that a script sets along with its route is in time. */
  #schedule(areRoutesStale = false): void {
    this.#areRoutesStale ||= areRoutesStale;
    // Until the page's scripts have run, routes and guards may be missing.
    if (document.readyState === 'complete' || documentLoad()?.domContentLoadedEventStart) queueMicrotask(this.#sync);
    else document.addEventListener('DOMContentLoaded', this.#sync, { once: true });
  }

  readonly #sync = (): void => {
    if (this.isConnected && awaitsHydration(this, this.#sync)) return;
    let router: Router | undefined;
    try {
      router = this.isConnected ? this.router : undefined;
    } catch (error) {
      reportMistake(this, error);
    }
    if (router === this.#attached?.router && this.getRootNode() === this.#attached?.root) return;
    this.#attached?.controller.abort();
    this.#attached = undefined;
    if (router) return this.#attach(router);
    this.#observer.disconnect();
    this.#reader.stop();
    this.#own?.stop();
    this.#areRoutesStale = true;
  };

  #build(): Router {
    this.#notice(this.#observer.takeRecords());
    const { base, history, initialUrl } = this;
    const read = () => this;
    this.#own ??= new Router<RouteConfig>({}, undefined, {
      base,
      history,
      initialUrl,
      get context() {
        return read().context;
      },
      get errorRedirect() {
        return read().errorRedirect || undefined;
      },
    });
    if (this.#areRoutesStale) {
      this.#areRoutesStale = false;
      const { config, views } = this.#reader.read(this);
      void this.#own.setRoutes(config, views);
    }
    return this.#own;
  }

  #discardOwn(): void {
    this.#own?.stop();
    this.#own = undefined;
    this.#areRoutesStale = true;
  }

  #attach(router: Router): void {
    const controller = new AbortController();
    const { signal } = controller;
    this.#attached = { router, root: this.getRootNode(), controller };
    router.start();
    scopeOf(this).router.value = router;
    followLinks(this, router, signal);
    const announce = (text: string) => {
      this.#announcement = text;
      this.requestUpdate();
    };
    const presenter = new Presenter(this, router, announce, signal);
    const stops = [
      router.page.subscribe((page) => presenter.present(page)),
      effect(() => void this.#internals.states[router.isNavigating.value ? 'add' : 'delete']('navigating')),
    ];
    for (const stop of stops) signal.addEventListener('abort', stop);
  }

  #notice(records: MutationRecord[]): void {
    const touches = (selector: string) =>
      records.some(({ addedNodes, removedNodes }) =>
        [...addedNodes, ...removedNodes].some((node) => isMatch(node, `${selector},:has(${selector})`)),
      );
    // Routes inside a view belong to a router of that view's own.
    const isOurs = (target: Node) => this.closest.call(target, 'mt-outlet,mt-router') === this;
    const hasNewLinks = records.some(({ type }) => type === 'attributes') || touches('a');
    records = records.filter(({ target }) => isOurs(target));
    if (touches('mt-route') || records.some(({ target }) => (target as Element).localName === 'mt-route'))
      this.#schedule(true);
    if (hasNewLinks && this.#attached) markCurrentLinks(this, this.#attached.router);
  }

  protected override render(): TemplateResult {
    return html`<slot></slot>
      <div class="announcer" role="status">${this.#announcement}</div>`;
  }
}

define('mt-router', MtRouter);

declare global {
  interface HTMLElementTagNameMap {
    'mt-router': MtRouter;
  }
  interface HTMLElementEventMap {
    'mt-navigate': CustomEvent<NavigateDetail>;
  }
}
