import { effect, untracked } from '@preact/signals-core';
import { isThenable } from './loads.ts';
import type { GuardResult } from './view-types.ts';

/** Allowed, refused, a URL to go to, a failure, or undefined while there is no answer. */
export type Verdict = boolean | string | { error: unknown } | undefined;

/** Asks a guard now, and again when a signal that it read changes. `onChange` hears of each later verdict. */
export function watchGuard(ask: () => unknown, signal: AbortSignal, onChange: () => void): { verdict: Verdict } {
  const watch: { verdict: Verdict } = { verdict: undefined };
  let latest: unknown;
  let isWatching = false;
  const settle = (verdict: Verdict) => {
    // While a guard thinks again, its last answer stands.
    if (verdict === undefined || verdict === watch.verdict) return;
    watch.verdict = verdict;
    if (isWatching) untracked(onChange);
  };
  const stop = effect(() => {
    try {
      const result = (latest = ask());
      if (!isThenable(result)) return settle(verdictOf(result));
      result.then(
        (value) => latest === result && settle(verdictOf(value)),
        (error: unknown) => latest === result && settle({ error }),
      );
    } catch (error) {
      latest = undefined;
      settle({ error });
    }
  });
  isWatching = true;
  if (signal.aborted) stop();
  else signal.addEventListener('abort', stop);
  return watch;
}

function verdictOf(result: unknown): Verdict {
  if (typeof result !== 'object' || !result) return result === true || (typeof result === 'string' && result) || false;
  const { allowed, isLoading, redirectTo } = result as Extract<GuardResult, object>;
  return isLoading ? undefined : allowed === true || redirectTo || false;
}
