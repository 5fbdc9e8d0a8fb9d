import type { Dataset, MaybePromise } from '../../schema/valibot/types.ts';

export type Evaluate = (isCurrent: () => boolean) => MaybePromise<Dataset>;

/** A check that is waiting for its delay or for its answer. */
export interface Pending {
  /** Settles on `cancel`, which is also how a check that has landed ends. */
  done: Promise<void>;
  /** Skips what is left of the delay. */
  hurry(): void;
  /** After this the check neither starts nor lands. */
  cancel(): void;
}

interface Handlers {
  recover: (error: unknown) => Dataset;
  land: (result: Dataset) => void;
}

/** Gives the result of a check at once if it can, else a handle on the check in flight. */
export function schedule(evaluate: Evaluate, delay: number, { recover, land }: Handlers): Dataset | Pending {
  let isCurrent = true;
  const attempt = (): MaybePromise<Dataset> => {
    try {
      return evaluate(() => isCurrent);
    } catch (error) {
      return recover(error);
    }
  };
  const first = delay ? undefined : attempt();
  if (first && !(first instanceof Promise)) return first;

  const follow = (outcome: MaybePromise<Dataset>) =>
    void Promise.resolve(outcome).then(
      (result) => isCurrent && land(result),
      (error) => isCurrent && land(recover(error)),
    );
  const hurry = () => {
    if (!timer) return;
    clearTimeout(timer);
    timer = undefined;
    follow(attempt());
  };
  let timer = first ? undefined : setTimeout(hurry, delay);
  if (first) follow(first);

  let end!: () => void;
  const done = new Promise<void>((resolve) => (end = resolve));
  const cancel = () => {
    isCurrent = false;
    clearTimeout(timer);
    timer = undefined;
    end();
  };
  return { done, hurry, cancel };
}
