import { ContextEvent, ContextProvider, type Context } from '@lit/context';
import type { Signal } from '@preact/signals-core';
import { ComponentError } from '../errors.ts';
import { effect, handle, read, type Reactive } from '../lifecycle.ts';
import { currentScope } from '../scope.ts';

/** A key of the web components' context protocol. One from `@lit/context` serves too. */
export type InjectionKey<T> = Context<unknown, T>;

export const createContext = <T>(description?: string): InjectionKey<T> =>
  Symbol(description) as unknown as InjectionKey<T>;

const providers = new WeakMap<Element, Map<unknown, ContextProvider<InjectionKey<unknown>>>>();

/** Offers a value to the component's descendants. To offer one that changes, provide a signal. */
export function provide<T>(key: InjectionKey<T>, value: T): void {
  const { host } = currentScope('provide');
  // A provider cannot be taken off its host, so a later run of `setup` reuses it.
  const own = providers.get(host) ?? providers.set(host, new Map()).get(host)!;
  if (own.has(key)) own.get(key)!.setValue(value);
  else own.set(key, new ContextProvider(host, { context: key, initialValue: value }));
}

const UNANSWERED = Symbol();

function request<T>(call: string, key: InjectionKey<T>): T | typeof UNANSWERED {
  const { host, staleChecks, revise } = currentScope(call);
  const ask = () => {
    let answer: T | typeof UNANSWERED = UNANSWERED;
    host.dispatchEvent(new ContextEvent(key, host, (value) => (answer = value)));
    return answer as T | typeof UNANSWERED;
  };
  const answer = ask();
  staleChecks.push(() => !Object.is(ask(), answer));
  // An ancestor's tag may be defined later than this one.
  if (answer === UNANSWERED)
    handle(
      host.ownerDocument,
      'context-provider',
      (event: ContextEvent<typeof key>) => event.context === key && revise(),
    );
  return answer;
}

/** What the nearest ancestor provides. If a move or a late provider changes that, `setup` runs afresh. */
export function inject<T>(key: InjectionKey<T>): T | undefined;
export function inject<T>(key: InjectionKey<T>, fallback: T): T;
export function inject<T>(key: InjectionKey<T>, fallback?: T): T | undefined {
  const answer = request('inject', key);
  return answer === UNANSWERED ? fallback : answer;
}

export const injectOptional = <T>(key: InjectionKey<T>): T | undefined => inject(key);

export function injectRequired<T>(key: InjectionKey<T>): T {
  const answer = request('injectRequired', key);
  if (answer !== UNANSWERED) return answer;
  throw new ComponentError('lifecycle', `No ancestor provides ${(key as unknown as symbol).toString()}`, {
    tag: currentScope('injectRequired').host.localName,
    suggestion: 'Put it inside an element that calls provide() with that key',
  });
}

/** Copies these entries of a context into the props of the same names, whenever they are defined. */
export function syncContextProps<Key extends string>(
  context: Partial<Record<NoInfer<Key>, Reactive<unknown>>> | undefined,
  props: Record<NoInfer<Key>, Signal<unknown>>,
  keys: readonly Key[],
): void {
  currentScope('syncContextProps');
  for (const key of keys) {
    effect(() => {
      const value = read(context?.[key]);
      if (value !== undefined) props[key].value = value;
    });
  }
}
