// Lit's directives, made to follow signals.
import { computed, untracked, type ReadonlySignal } from '@preact/signals-core';
import { nothing } from 'lit';
import { choose as litChoose } from 'lit/directives/choose.js';
import { classMap } from 'lit/directives/class-map.js';
import { guard } from 'lit/directives/guard.js';
import { repeat } from 'lit/directives/repeat.js';
import { unsafeHTML } from 'lit/directives/unsafe-html.js';
import { until as litUntil } from 'lit/directives/until.js';
import { ComponentError, messageOf } from '../errors.ts';
import { effect, read, type Reactive } from '../lifecycle.ts';
import { isSignal } from '../signal-property.ts';
import { asContent } from './html.ts';
import { toKebab } from '../utilities.ts';
import { attach, follow, type Directive } from './parts.ts';

type View = () => unknown;
type Branch = readonly [condition: Reactive<unknown>, view: View];

const readAll = <T>(map: Record<string, Reactive<T>>) =>
  Object.fromEntries(Object.entries(map).map(([name, source]) => [name, read(source)]));

/** Shows the view that `pick` gives. It is not built again while the choice stays the same. */
function showPicked(pick: () => View | undefined): Directive {
  const picked = computed(pick);
  return follow(() => asContent(picked.value?.() ?? nothing));
}

export const when = (condition: Reactive<unknown>, then: View, otherwise?: View): Directive =>
  showPicked(() => (read(condition) ? then : otherwise));

/** Shows the first `[condition, view]` that holds. A view on its own is the fallback. */
export const match = (...branches: (Branch | View)[]): Directive =>
  showPicked(() => {
    const found = branches.find((branch) => typeof branch === 'function' || read(branch[0]));
    return typeof found === 'function' ? found : found?.[1];
  });

/** Shows the view of the `[value, view]` whose value is the source's. */
export function choose<T>(source: Reactive<T>, cases: readonly (readonly [T, View])[], otherwise?: View): Directive {
  const views = cases.map(([value, view]): [T, () => View] => [value, () => view]);
  return showPicked(() => litChoose(read(source), views) ?? otherwise);
}

export interface EachOptions<T> {
  /** Tells the items apart, so that each keeps its elements when the list changes. */
  key?: (item: T, index: number) => unknown;
  /** Leaves out the items for which it is false. */
  select?: (item: T, index: number) => unknown;
}

type ItemView<T> = (item: T, index: number) => unknown;

/** Shows a view for each item, or `empty` for none. A list that can change needs a `key`. */
export function each<T>(source: readonly T[], view: ItemView<T>, empty?: View, options?: EachOptions<T>): Directive;
export function each<T>(
  source: ReadonlySignal<readonly T[]> | (() => readonly T[]),
  view: ItemView<T>,
  empty: View | undefined,
  options: EachOptions<T> & Required<Pick<EachOptions<T>, 'key'>>,
): Directive;
export function each<T>(
  source: Reactive<readonly T[]>,
  view: ItemView<T>,
  empty?: View,
  { key, select = () => true }: EachOptions<T> = {},
): Directive {
  if (!key && (isSignal(source) || typeof source === 'function')) {
    throw new ComponentError('binding', 'each() needs a key for a list that can change', {
      suggestion: 'Pass { key: (item) => item.id } as its fourth argument',
    });
  }
  return follow(() => {
    const items = read(source).filter(select);
    // Built here rather than by Lit later, so that the signals that they read are followed.
    const views = items.map((item, index) => asContent(view(item, index)));
    if (!items.length) return asContent(empty?.() ?? nothing);
    return key ? repeat(items, key, (_, index) => views[index]) : views;
  });
}

/** For `class=${…}`. */
export const classes = (map: Record<string, Reactive<unknown>>): Directive =>
  follow(() => classMap(readAll(map) as Record<string, boolean>));

/** For `style=${…}`. Lit's `styleMap` starts with an attribute, which a strict CSP refuses. */
export const style = (map: Record<string, Reactive<string | number | null | undefined>>): Directive =>
  attach(map, ({ style: declaration }) => {
    for (const [key, source] of Object.entries(map)) {
      const name = key.startsWith('--') ? key : toKebab(key);
      effect(() => {
        const [value, priority] = String(read(source) ?? '').split(/\s*!(?=important$)/);
        declaration.setProperty(name, value, priority);
        return () => declaration.removeProperty(name);
      });
    }
  });

/** Builds the view again only when one of `dependencies` changes. */
export const memo = (dependencies: readonly Reactive<unknown>[], view: View): Directive =>
  follow(() => guard(dependencies.map(read), () => asContent(untracked(view))));

/** Inserts markup as it is. Never give it what a user wrote. */
export const raw = (markup: Reactive<string | null | undefined>): Directive => follow(() => unsafeHTML(read(markup)));

const outcomes = new WeakMap<object, Promise<unknown>>();

/** Shows `pending` until the promise settles. */
export function until(
  promise: PromiseLike<unknown>,
  pending?: View,
  onError: (reason: unknown) => unknown = (reason) => `Error: ${messageOf(reason)}`,
): Directive {
  // Lit would show `pending` again for a new promise.
  if (!outcomes.has(promise)) outcomes.set(promise, Promise.resolve(promise).catch(onError).then(asContent));
  return litUntil(outcomes.get(promise), asContent(pending?.() ?? nothing));
}
