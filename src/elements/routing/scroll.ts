import { descendantsOf } from '../../controls/dom.ts';
import { memberOf } from '../../controls/member-of.ts';
import { ancestorsOf, isMatch } from '../../controls/tree.ts';
import { isSamePath } from '../../router/url.ts';
import type { Page } from '../../router/view-types.ts';
import { findInside } from './scope.ts';

type Offset = [left: number, top: number];
/** The window's offset, then those of the boxes that are scrolled, each after its place in `boxesOf`. */
type Position = [...Offset, ...boxes: [place: number, ...Offset][]];

const STORAGE_KEY = 'mortise:scroll';
const MAX_POSITIONS = 100;
/** How long content may keep arriving before a position or a target is given up on. */
const PATIENCE_MS = 3000;

/** Those of this document, by index. Positions stay out of `history.state`, whose writes are rationed. */
const positions = new Map<number, [key: string, Position]>();

const keyOf = ({ index, location }: Page) => `${index} ${location.url}`;

/** Those of earlier documents and of other frames, the oldest first. */
function storedPositions(): [key: string, Position][] {
  try {
    return [...new Map(JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? '[]') as [string, Position][])];
  } catch {
    return [];
  }
}

/** What may scroll a router's view in the window's place: the elements around its innermost outlet, then those in it. */
function boxesOf(host: Element): { around: Element[]; all: Element[] } {
  const isOurs = (element: Element) =>
    isMatch(element, 'mt-outlet:has(*)') && ancestorsOf(element, 'mt-router')[0] === host;
  const outlet = [...descendantsOf(host)].findLast(isOurs) ?? host;
  const around = [...ancestorsOf(outlet).reverse(), outlet].filter((box) => box !== document.scrollingElement);
  return { around, all: [...around, ...descendantsOf(outlet)] };
}

export function rememberScroll(host: Element, page: Page): void {
  const position: Position = [scrollX, scrollY];
  boxesOf(host).all.forEach((box, place) => {
    const offset: Offset = [memberOf(box, 'scrollLeft'), memberOf(box, 'scrollTop')];
    if (offset.some(Boolean)) position.push([place, ...offset]);
  });
  positions.delete(page.index);
  positions.set(page.index, [keyOf(page), position]);
  if (positions.size > MAX_POSITIONS) positions.delete(positions.keys().next().value!);
}

/** Keeps the positions for after a reload. */
export function storeScroll(): void {
  const own = new Map(positions.values());
  const all = [...storedPositions().filter(([key]) => !own.has(key)), ...own];
  try {
    sessionStorage.setItem(STORAGE_KEY, JSON.stringify(all.slice(-MAX_POSITIONS)));
  } catch {
    // Storage is full or forbidden; a reload then starts at the top.
  }
}

export const documentLoad = (): PerformanceNavigationTiming | undefined =>
  performance.getEntriesByType('navigation')[0] as PerformanceNavigationTiming | undefined;

/** Where the user was, if this page is one that they have come back to. */
export function savedPosition(page: Page): Position | undefined {
  const { action, index, location } = page;
  if (action !== 'pop' && (action !== 'initial' || documentLoad()?.type === 'navigate')) return undefined;
  const stored = storedPositions().reverse();
  // A script may have tidied the entry's address, or wiped its index.
  const isAlike = ([key]: [string, Position]) => {
    const [at, url = ''] = String(key).split(' ');
    return isSamePath(url, location.url) && (Number(at) === index || action === 'initial');
  };
  const own = positions.get(index);
  if (own && (action === 'pop' || isAlike(own))) return own[1];
  return (stored.find(([key]) => key === keyOf(page)) ?? stored.find(isAlike))?.[1];
}

/** Scrolls the window and the boxes around the view; by default, to the top. Tells whether there was content enough. */
export function scrollToPosition(host: Element, [left, top, ...boxes]: Position = [0, 0]): boolean {
  const { around, all } = boxesOf(host);
  const move = (box: Element, [left, top]: Offset) => {
    memberOf(box, 'scroll').call<Element, [ScrollToOptions], void>(box, { left, top, behavior: 'instant' });
    return Math.abs(box.scrollTop - top) < 2;
  };
  for (const box of around) move(box, [0, 0]);
  const missed = boxes.filter(([place, ...offset]) => !all[place] || !move(all[place], offset));
  scrollTo({ left, top, behavior: 'instant' });
  return Math.abs(scrollY - top) < 2 && !missed.length;
}

/** The element that a fragment names, in the views' shadow roots too. */
export function targetOf(host: Element, hash: string): HTMLElement | undefined {
  const ids = [hash.slice(1)];
  try {
    ids.push(decodeURIComponent(ids[0]));
  } catch {
    // It can still be an id as it stands.
  }
  const isTarget = (element: Element) =>
    ids.includes(memberOf(element, 'id')) || (element.localName === 'a' && ids.includes(element.getAttribute('name')!));
  return findInside(host, isTarget) ?? ids.map((id) => document.getElementById(id)).find(Boolean) ?? undefined;
}

/** Repeats `attempt` as content arrives, until it succeeds, the user takes over or `signal` aborts. */
export function persist(attempt: () => boolean, signal: AbortSignal): void {
  if (attempt()) return;
  const trying = new AbortController();
  const stop = () => trying.abort();
  const timers = [setInterval(() => attempt() && stop(), 50), setTimeout(stop, PATIENCE_MS)];
  trying.signal.onabort = () => timers.forEach((timer) => clearTimeout(timer));
  signal.addEventListener('abort', stop, trying);
  for (const type of ['wheel', 'pointerdown', 'keydown'])
    addEventListener(type, stop, { signal: trying.signal, passive: true });
}
