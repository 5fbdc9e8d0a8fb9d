import { signal, type Signal } from '@preact/signals-core';
import { descendantsOf } from '../../controls/dom.ts';
import type { Router } from '../../router/router.ts';
import type { ActiveView, Page } from '../../router/view-types.ts';

/** What an `mt-router` or an `mt-outlet` hands down to the elements inside it. */
export interface Scope {
  router: Signal<Router | undefined>;
  /** The page that is on screen, which a view transition holds back for a frame. */
  page: Signal<Page | undefined>;
  /** The views that are left for the outlets below. */
  views: Signal<ActiveView[]>;
  /** The outermost outlet that has taken a new view since focus last moved. */
  changed?: HTMLElement;
}

const scopes = new WeakMap<Element, Scope>();

/** It exists before its element is upgraded, so the order of definitions does not matter. */
export function scopeOf(element: Element): Scope {
  if (!scopes.has(element)) scopes.set(element, { router: signal(), page: signal(), views: signal([]) });
  return scopes.get(element)!;
}

export function findInside(root: ParentNode, test: (element: Element) => boolean): HTMLElement | undefined {
  for (const element of descendantsOf(root)) if (test(element)) return element as HTMLElement;
}

/** Waits until the Lit elements inside `root` have rendered, and those that they rendered. */
export async function rendered(root: Element): Promise<void> {
  const seen = new Set<Element>();
  // Inside a batch, elements hear of a signal's change only when that ends.
  await Promise.resolve();
  for (;;) {
    const busy = [...descendantsOf(root)].filter(
      (element) => (element as { isUpdatePending?: boolean }).isUpdatePending && !seen.has(element),
    );
    if (!busy.length) return;
    // Once each, so that an element that never rests cannot hold the page up.
    for (const element of busy) seen.add(element);
    await Promise.allSettled(
      busy.map((element) => Promise.resolve((element as { updateComplete?: unknown }).updateComplete)),
    );
  }
}
