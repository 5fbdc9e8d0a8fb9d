import type { Page } from '../../router/view-types.ts';
import { findInside } from './scope.ts';

type Position = [left: number, top: number];

const STORAGE_KEY = 'mortise:scroll';
const MAX_POSITIONS = 100;
/** How long content may keep arriving before a position or a target is given up on. */
const PATIENCE_MS = 3000;

let positions: Map<string, Position> | undefined;

const keyOf = ({ index, location }: Page) => `${index} ${location.url}`;

/** Positions stay out of `history.state`, whose writes are rationed. */
function known(): Map<string, Position> {
  try {
    return (positions ??= new Map(JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? '[]') as [string, Position][]));
  } catch {
    return (positions = new Map<string, Position>());
  }
}

export function rememberScroll(page: Page): void {
  const all = known();
  all.delete(keyOf(page));
  all.set(keyOf(page), [scrollX, scrollY]);
  if (all.size > MAX_POSITIONS) all.delete(all.keys().next().value!);
}

/** Keeps the positions for after a reload. */
export function storeScroll(): void {
  try {
    sessionStorage.setItem(STORAGE_KEY, JSON.stringify([...known()]));
  } catch {
    // Storage is full or forbidden; a reload then starts at the top.
  }
}

export const documentLoad = (): PerformanceNavigationTiming | undefined =>
  performance.getEntriesByType('navigation')[0] as PerformanceNavigationTiming | undefined;

/** Where the user was, if this page is one that they have come back to. */
export function savedPosition(page: Page): Position | undefined {
  const isReturn = page.action === 'pop' || (page.action === 'initial' && documentLoad()?.type !== 'navigate');
  return isReturn ? known().get(keyOf(page)) : undefined;
}

/** Tells whether the page was long enough. */
export function scrollToPosition([left, top]: Position): boolean {
  scrollTo({ left, top, behavior: 'instant' });
  return Math.abs(scrollY - top) < 2;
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
    ids.includes(element.id) || (element.localName === 'a' && ids.includes(element.getAttribute('name')!));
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
