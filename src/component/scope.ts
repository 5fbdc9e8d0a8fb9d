import { untracked } from '@preact/signals-core';
import { running, type Lifetime } from '../controls/lifetime.ts';
import type { MtBase } from './base.ts';
import { ComponentError, messageOf, renderError } from './errors.ts';

export type Cleanup = () => void;

/** One run of a component's `setup`. */
export interface Scope {
  host: MtBase;
  /** For the headless controls that are made in it. */
  lifetime: Lifetime;
  /** What waits for the first render; absent after it. */
  mounts?: (() => void)[];
  errorHandlers: ((error: unknown) => void)[];
  /** Each tells whether something that `setup` relied on has changed. */
  staleChecks: (() => boolean)[];
  /** Runs `setup` afresh if it is stale. */
  revise: () => void;
}

/** What collects cleanups: a `setup`, or one run of an effect. */
export interface Owner {
  scope?: Scope;
  cleanups: Cleanup[];
}

/** The latest scope of each component. */
export const scopes = new WeakMap<object, Scope>();

let current: Owner | undefined;

export const currentOwner = (): Owner | undefined => current;

export function outsideSetup(call: string): ComponentError {
  return new ComponentError('lifecycle', `${call}() was called outside setup`, {
    suggestion: "Call it in defineComponent's setup, before any await",
  });
}

export function currentScope(call: string): Scope {
  if (current?.scope) return current.scope;
  throw outsideSetup(call);
}

/** Runs a component's code. What it throws goes to that component's `onError`, else to the console. */
export function attempt<T>(scope: Scope | undefined, action: () => T): T | undefined {
  if (!scope) return action();
  const fail = (error: unknown) => {
    if (!scope.errorHandlers.length) {
      const suggestion = 'Mend it, or handle it with onError() in setup';
      if (error instanceof ComponentError && error.tag) console.error(error);
      else renderError(messageOf(error), { tag: scope.host.localName, suggestion, cause: error });
    }
    for (const handler of scope.errorHandlers)
      attempt({ ...scope, errorHandlers: [] }, () => untracked(() => handler(error)));
  };
  try {
    const result = action();
    if (result instanceof Promise) result.catch(fail);
    return result;
  } catch (error) {
    fail(error);
  }
}

export function runWith<T>(owner: Owner, action: () => T): T | undefined {
  const outer = current;
  current = owner;
  running.lifetime = owner.scope?.lifetime;
  try {
    return attempt(owner.scope, action);
  } finally {
    current = outer;
    running.lifetime = outer?.scope?.lifetime;
  }
}

/** Runs `action`, and keeps a function that it returns as a cleanup. */
export function runOwned(owner: Owner, action: () => unknown): void {
  const cleanup = runWith(owner, action);
  if (typeof cleanup === 'function') owner.cleanups.push(cleanup as Cleanup);
}

/** Runs the cleanups, newest first. */
export function dispose({ scope, cleanups }: Owner): void {
  for (const cleanup of cleanups.splice(0).reverse()) attempt(scope, cleanup);
}
