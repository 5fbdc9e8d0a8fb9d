import { effect as startEffect, untracked, type ReadonlySignal } from '@preact/signals-core';
import { syncAria, type AriaValue } from '../controls/aria.ts';
import { read as readOption, type Source } from '../controls/source.ts';
import {
  attempt,
  currentOwner,
  currentScope,
  dispose,
  outsideSetup,
  runOwned,
  type Cleanup,
  type Owner,
} from './scope.ts';
import { isSignal } from './signal-property.ts';

/** Ends `stop`'s work with the component or effect that is running, if there is one. */
function owned(stop: Cleanup): Cleanup {
  currentOwner()?.cleanups.push(stop);
  return stop;
}

/** Runs after the component's first render. It may return a cleanup. */
export function onMount(action: () => Cleanup | void | Promise<void>): void {
  const { mounts } = currentScope('onMount');
  const owner = currentOwner()!;
  let isCancelled = false;
  owned(() => (isCancelled = true));
  const run = () => isCancelled || untracked(() => runOwned(owner, action));
  if (mounts) mounts.push(run);
  else run();
}

/** Runs when the component is removed or, inside an effect, before that runs again. */
export function onCleanup(cleanup: Cleanup): void {
  if (!currentOwner()) throw outsideSetup('onCleanup');
  owned(cleanup);
}

/** Takes what the component's setup, effects, bindings and listeners throw from now on. */
export function onError(handler: (error: unknown) => void): void {
  currentScope('onError').errorHandlers.push(handler);
}

/** Runs now, and again when a signal that it read changes. It may return a cleanup. */
export function effect(action: () => unknown, options?: { name?: string }): Cleanup {
  const owner: Owner = { scope: currentOwner()?.scope, cleanups: [] };
  return owned(
    startEffect(() => {
      runOwned(owner, action);
      return () => dispose(owner);
    }, options),
  );
}

export interface WatchOptions<T> {
  /** Also calls back now, with the value as its own predecessor. */
  immediate?: boolean;
  /** Stops after the first change. */
  once?: boolean;
  equals?: (value: T, previous: T) => boolean;
}

/** Calls back when a source changes. What the callback reads is not watched. */
export function watch<T>(
  source: ReadonlySignal<T> | (() => T),
  callback: (value: T, previous: T) => unknown,
  options?: WatchOptions<T>,
): Cleanup;
export function watch(
  sources: readonly ReadonlySignal<unknown>[],
  callback: () => unknown,
  options?: WatchOptions<unknown>,
): Cleanup;
export function watch(
  source: ReadonlySignal<unknown> | (() => unknown) | readonly ReadonlySignal<unknown>[],
  callback: (value: unknown, previous: unknown) => unknown,
  { immediate, once, equals = Object.is }: WatchOptions<unknown> = {},
): Cleanup {
  // The callback's cleanups wait for its next call, which a run of the effect need not bring.
  const owner: Owner = { scope: currentOwner()?.scope, cleanups: [] };
  let last: { value: unknown } | undefined;
  const stop = effect(() => {
    const value = typeof source === 'function' ? source() : isSignal(source) ? source.value : source.map(read);
    const previous = last;
    if (previous && equals(value, previous.value)) return;
    last = { value };
    if (!previous && !immediate) return;
    if (previous && once) stop();
    untracked(() => {
      dispose(owner);
      runOwned(owner, () => callback(value, (previous ?? last!).value));
    });
  });
  return owned(() => {
    stop();
    dispose(owner);
  });
}

/** What a template takes for a value that may change. */
export type Reactive<T> = T | ReadonlySignal<T> | (() => T);

/** Unlike a control's source, this may be any object, so only a true signal is unwrapped. */
export const read = <T>(source: Reactive<T>): T =>
  isSignal(source) ? source.value : typeof source === 'function' ? (source as () => T)() : source;

export type EventOf<Type extends string> = Type extends keyof HTMLElementEventMap ? HTMLElementEventMap[Type] : Event;

/** Listens until the component is removed. Returns a function that stops it sooner. */
export function handle<Type extends string, Heard extends Event = EventOf<Type>>(
  target: EventTarget | null | undefined,
  type: Type,
  listener: (event: Heard) => unknown,
  options?: AddEventListenerOptions,
): Cleanup {
  const scope = currentOwner()?.scope;
  const hear = (event: Event) => attempt(scope, () => listener(event as Heard));
  target?.addEventListener(type, hear, options);
  return owned(() => target?.removeEventListener(type, hear, options));
}

type AriaAttributes = Record<string, Source<AriaValue>>;

/** Keeps ARIA attributes current, on the host unless a target is given. `false`, `null` and `undefined` remove one. */
export function aria(attributes: AriaAttributes): Cleanup;
export function aria(target: Element, attributes: AriaAttributes): Cleanup;
export function aria(first: Element | AriaAttributes, attributes?: AriaAttributes): Cleanup {
  const target = attributes ? (first as Element) : currentScope('aria').host;
  const scope = currentOwner()?.scope;
  const guarded = Object.entries(attributes ?? (first as AriaAttributes)).map(
    ([name, source]) => [name, () => attempt(scope, () => readOption(source))] as const,
  );
  return owned(syncAria(target, Object.fromEntries(guarded)));
}
