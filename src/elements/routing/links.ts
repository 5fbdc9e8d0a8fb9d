import { descendantsOf } from '../../controls/dom.ts';
import { memberOf } from '../../controls/member-of.ts';
import { ancestorsOf, isMatch } from '../../controls/tree.ts';
import type { Router } from '../../router/router.ts';
import type { NavigateOptions } from '../../router/update-types.ts';
import { isSamePath, pathKey, splitUrl } from '../../router/url.ts';
import { settingOf, toQuery } from '../submit-settings.ts';
import { scopeOf } from './scope.ts';

const LINK = 'a[href],area[href]';
/** A pointer that only crosses a link loads nothing. */
const HOVER_MS = 50;

/** The URL that a router has for an address on the page, if the address is its to handle. */
function urlIn(host: Element, router: Router, href: string): string | undefined {
  const current = router.location.peek().url;
  // Any other fragment is a place in the current view, whatever the history.
  if (href[0] === '#' && (router.history !== 'hash' || href[1] !== '/'))
    return router.page.peek().status === 'outside' ? undefined : href;
  // No <base> bends the link of a hash history, nor the parent's, which a `srcdoc` frame has.
  const page = href[0] === '#' ? location.href : document.baseURI;
  const from = router.history === 'memory' ? new URL(router.href(current), location.href) : page;
  let address: URL;
  try {
    address = new URL(href, from);
  } catch {
    return undefined;
  }
  if (address.protocol !== location.protocol || address.host !== location.host) return undefined;
  const url = router.urlOf(address.pathname + address.search + address.hash);
  const isUnder = (prefix: string) =>
    `/${pathKey(splitUrl(url!).pathname)}/`.startsWith(`/${pathKey(prefix)}/`.replace('//', '/'));
  return url && host.getAttribute('external')?.match(/\S+/g)?.some(isUnder) ? undefined : url;
}

/** The URL of a link or form, if `host` is the nearest router around it that has one. */
function claim(host: Element, element: Element, href: string, target: string | null): string | undefined {
  target ??= document.querySelector('base[target]')?.getAttribute('target') ?? '';
  if (!/^(_self)?$/i.test(target) || isMatch(element, '[download],[rel~=external i]')) return undefined;
  for (const candidate of ancestorsOf(element, 'mt-router')) {
    const router = scopeOf(candidate).router.peek();
    const url = router && urlIn(candidate, router, href);
    if (url) return candidate === host ? url : undefined;
  }
}

const urlOfLink = (host: Element, link?: Element) =>
  link && claim(host, link, link.getAttribute('href')!, link.getAttribute('target'));

const linkOf = (event: Event) => event.composedPath().find((node): node is Element => isMatch(node, LINK));

/** The URL that a GET form asks for. */
function urlOfForm(host: Element, router: Router, { target, submitter }: SubmitEvent): string | undefined {
  const form = target as HTMLFormElement;
  const read = (name: string) => settingOf(form, submitter, name);
  if (/^(post|dialog)$/i.test(read('method') ?? '')) return undefined;
  const url = claim(host, form, read('action') || router.href(router.location.peek().pathname), read('target'));
  if (!url) return undefined;
  const query = toQuery(new FormData(form, submitter));
  const { pathname, hash } = splitUrl(url);
  return `${pathname}?${String(query)}${hash}`;
}

/** Routes the links and GET forms inside `host`, and preloads a link that is hovered or focused. */
export function followLinks(host: HTMLElement, router: Router, signal: AbortSignal): void {
  const on = <E extends Event>(target: EventTarget, type: string, listener: (event: E) => void) =>
    target.addEventListener(type, listener as EventListener, { signal });
  const go = (event: Event, url?: string, options?: NavigateOptions) => {
    if (!url) return;
    event.preventDefault();
    void router.navigate(url, options);
  };
  const onSubmit = (event: SubmitEvent) => event.defaultPrevented || go(event, urlOfForm(host, router, event));

  // At the root, so that the page's own handlers on the way there can cancel first.
  const root = host.getRootNode();
  on(root, 'submit', onSubmit);
  on(root, 'click', (event: MouseEvent) => {
    if (event.defaultPrevented || event.button || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey)
      return;
    const link = linkOf(event);
    // An empty fragment stands for the top.
    const scroll = link?.matches('[href$="#"]') || undefined;
    go(event, urlOfLink(host, link), { replace: link?.hasAttribute('data-replace'), scroll });
  });

  let timer: ReturnType<typeof setTimeout> | undefined;
  const cancel = () => clearTimeout(timer);
  const notice = (event: Event) => {
    // A submit event stays in its shadow root, but the click or key that causes it comes out.
    const [target] = event.composedPath() as Node[];
    const inner = memberOf(target, 'getRootNode').call(target);
    if (inner instanceof ShadowRoot && inner.querySelector('form')) on(inner, 'submit', onSubmit);
    cancel();
    const url = event.type !== 'click' && !host.hasAttribute('no-preload') && urlOfLink(host, linkOf(event));
    if (url) timer = setTimeout(() => void router.preload(url), HOVER_MS);
  };
  for (const type of ['pointerover', 'focusin', 'click']) on(host, type, notice);
  for (const type of ['pointerout', 'focusout']) on(host, type, cancel);
  signal.addEventListener('abort', cancel);
}

/** Gives `aria-current` to the links to this page. A link with a query needs the page to have those values. */
export function markCurrentLinks(host: Element, router: Router): void {
  const { location, status } = router.page.peek();
  const query = new URLSearchParams(location.search);
  for (const link of descendantsOf(host)) {
    // Any other value is the author's own.
    if (!isMatch(link, LINK) || (link.getAttribute('aria-current') ?? 'page') !== 'page') continue;
    const url = urlOfLink(host, link);
    if (!url) continue;
    const { pathname, search, hash } = splitUrl(url);
    const isCurrent =
      status !== 'outside' &&
      !hash &&
      isSamePath(pathname, location.pathname) &&
      [...new URLSearchParams(search)].every(([name, value]) => query.getAll(name).includes(value));
    if (!isCurrent) link.removeAttribute('aria-current');
    else if (!link.hasAttribute('aria-current')) link.setAttribute('aria-current', 'page');
  }
}
