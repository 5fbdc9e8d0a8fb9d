import { batch } from '@preact/signals-core';
import { emit } from '../../component/events.ts';
import { revealElement } from '../../controls/reveal.ts';
import type { Router } from '../../router/router.ts';
import { isSamePath } from '../../router/url.ts';
import type { Page, RouteMatch, RouterLocation } from '../../router/view-types.ts';
import { word } from '../words.ts';
import { markCurrentLinks } from './links.ts';
import { rendered, scopeOf } from './scope.ts';
import { persist, rememberScroll, savedPosition, scrollToPosition, storeScroll, targetOf } from './scroll.ts';
import { focusTargetIn, forceFocus } from './view-focus.ts';

export interface NavigateDetail {
  location: RouterLocation;
  match: RouteMatch | null;
  status: Page['status'];
}

interface PresenterHost extends HTMLElement {
  viewTransitions: boolean;
  noScroll: boolean;
  noFocus: boolean;
}

/** Puts a router's pages on screen, and does what a page load would: title, scroll, focus. */
export class Presenter {
  readonly #host: PresenterHost;
  readonly #router: Router;
  readonly #announce: (text: string) => void;
  /** A memory router is a part of the page, and leaves the title and the scrolling alone. */
  readonly #ownsWindow: boolean;
  #showing = new AbortController();
  #scrolling = new AbortController();
  /** The last page that was more than a loading view, and the one that is taking its place. */
  #settled?: Page;
  #arriving?: Page;
  #originalTitle?: string;

  constructor(host: PresenterHost, router: Router, announce: (text: string) => void, signal: AbortSignal) {
    this.#host = host;
    this.#router = router;
    this.#announce = announce;
    this.#ownsWindow = router.history !== 'memory';
    signal.addEventListener('abort', () => {
      this.#showing.abort();
      this.#scrolling.abort();
    });
    if (!this.#ownsWindow || host.noScroll) return;
    history.scrollRestoration = 'manual';
    signal.addEventListener('abort', () => (history.scrollRestoration = 'auto'));
    const onHide = () => {
      this.#rememberScroll();
      storeScroll();
    };
    addEventListener('pagehide', onHide, { signal });
  }

  present(page: Page): void {
    this.#rememberScroll();
    // A page that updates its query or state while it is still arriving has arrived no less.
    const arriving = this.#arriving;
    if (arriving?.location.pathname === page.location.pathname && (page.action === 'reload' || page.scroll === false))
      page = { ...page, action: arriving.action, scroll: arriving.scroll };
    // The router may have been at work before it had this element.
    if (!this.#settled && !arriving) page = { ...page, action: 'initial' };
    // An outlet that a framework drew late has changed for the last page, not for this one.
    if (!arriving) scopeOf(this.#host).changed = undefined;
    this.#arriving = page;
    this.#showing.abort();
    if (page.action !== 'reload') this.#scrolling.abort();
    const { signal } = (this.#showing = new AbortController());
    const from = scopeOf(this.#host).page.peek();
    const isAnimated =
      this.#host.viewTransitions &&
      'startViewTransition' in document &&
      from?.views.length &&
      !isSamePath(from.location.url, page.location.url) &&
      !matchMedia('(prefers-reduced-motion)').matches;
    const show = () => this.#show(page, signal);
    // A transition that the next one cuts short rejects, which is no fault.
    if (isAnimated) document.startViewTransition(show).ready.catch(() => {});
    else void show();
  }

  #rememberScroll(): void {
    if (this.#ownsWindow && !this.#host.noScroll && this.#settled && !this.#arriving)
      rememberScroll(this.#host, this.#settled);
  }

  async #show(page: Page, signal: AbortSignal): Promise<void> {
    if (signal.aborted) return;
    const host = this.#host;
    const scope = scopeOf(host);
    const { location, match, status, action } = page;
    batch(() => {
      scope.page.value = page;
      scope.views.value = page.views;
    });
    await rendered(host);
    if (signal.aborted) return;
    markCurrentLinks(host, this.#router);
    if (status === 'loading') return;

    const [previous, outlet] = [this.#settled, scope.changed];
    this.#settled = page;
    this.#arriving = undefined;
    const title = this.#titleOf(page);
    if (this.#ownsWindow) this.#setTitle(title);
    if (status !== 'outside') {
      const isNewPath = !!previous && !isSamePath(previous.location.url, location.url);
      // Routes that come late are still the first load, but a retry must not leave focus on a button that has gone.
      const mayFocus = !!previous && !host.noFocus && (action !== 'reload' || previous.status === 'error');
      const isNewView = outlet?.isConnected && previous && (isNewPath || (mayFocus && previous.status === 'error'));
      const target = isNewView && mayFocus ? focusTargetIn(outlet) : undefined;
      if (isNewView) {
        const enter = () => forceFocus(target ?? outlet);
        const hasEntered = mayFocus && enter();
        this.#announce(hasEntered && target ? '' : (title ?? location.pathname));
        // The drawer that held the link may be about to close.
        if (mayFocus && !hasEntered) persist(enter, signal);
      }
      if (action !== 'reload') this.#scroll(page, isNewPath, mayFocus, target);
    }
    emit<NavigateDetail>(host, 'mt-navigate', { location, match, status }, { bubbles: false });
  }

  #titleOf({ match, views, status }: Page): string | undefined {
    if (status === 'not-found') return word(this.#host, 'notFound');
    if (status === 'error') return word(this.#host, 'loadFailed');
    const title = match?.meta.title;
    try {
      return typeof title === 'function' ? title(views.at(-1)!.props) : title;
    } catch (error) {
      console.error(error);
    }
  }

  /** A router with no titles never touches the document's. */
  #setTitle(title: string | undefined): void {
    if (title !== undefined) this.#originalTitle ??= document.title;
    if (this.#originalTitle !== undefined) document.title = title ?? this.#originalTitle;
  }

  #scroll(page: Page, isNewPath: boolean, mayFocus: boolean, focused?: Element): void {
    const host = this.#host;
    if (host.noScroll || page.scroll === false) return;
    const { signal } = (this.#scrolling = new AbortController());
    const { hash } = page.location;
    const saved = this.#ownsWindow && savedPosition(page);
    const reveal = () => {
      const target = hash ? targetOf(host, hash) : undefined;
      if (target) revealElement(target);
      return target;
    };
    // The position was taken with the fragment's target unfolded.
    if (saved) return persist(() => (reveal(), scrollToPosition(host, saved)), signal);
    if (this.#ownsWindow && (isNewPath || page.scroll || /^#top$/i.test(hash))) scrollToPosition(host);
    if (!hash && focused?.hasAttribute('autofocus')) focused.scrollIntoView({ block: 'nearest' });
    if (!hash) return;
    persist(() => {
      const target = reveal();
      target?.scrollIntoView();
      if (target && mayFocus) persist(() => forceFocus(target), signal);
      return !!target;
    }, signal);
  }
}
