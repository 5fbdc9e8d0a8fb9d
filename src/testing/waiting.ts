import type { ReactiveElement } from 'lit';
import { messageOf } from '../component/errors.ts';
import { elementsOf } from './tree.ts';

export interface WaitOptions {
  /** In milliseconds. Default 1000. */
  timeout?: number;
  /** Between tries, in milliseconds. Default 10. */
  interval?: number;
  /** Starts the error on a timeout. */
  message?: string;
}

const MAX_RENDERS = 100;

// Taken now, before a test can fake them.
const { setTimeout, clearTimeout } = globalThis;

/** Unlike a timer, a message is neither faked nor throttled. */
const nextTask = () =>
  new Promise<void>((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(null);
  });

/** Waits until every element on the page has rendered. */
export async function flush(): Promise<void> {
  let busy: ReactiveElement[] = [];
  for (let round = 0; round < MAX_RENDERS; round++) {
    await nextTask();
    busy = (elementsOf(document) as ReactiveElement[]).filter((element) => element.isUpdatePending);
    if (!busy.length) return;
    await Promise.allSettled(busy.map((element) => element.updateComplete));
  }
  throw new Error(
    `<${busy[0].localName}> still renders after ${MAX_RENDERS} rounds. Does each render ask for another?`,
  );
}

/** Tries until `check` neither throws nor gives `false`, `null`, `0` or `''`, and gives its result. */
export async function waitFor<T>(
  check: () => T | Promise<T>,
  {
    timeout = 1000,
    interval = 10,
    message = `Timed out after ${timeout} ms waiting for ${String(check)}`,
  }: WaitOptions = {},
): Promise<Exclude<T, false | null>> {
  let isLate = false;
  const timer = setTimeout(() => (isLate = true), timeout);
  for (let failure = ''; ; await new Promise((resolve) => setTimeout(resolve, interval))) {
    try {
      const result = await check();
      // A check that only asserts gives nothing.
      if (result || result === undefined) {
        clearTimeout(timer);
        return result as Exclude<T, false | null>;
      }
    } catch (error) {
      failure = `: ${messageOf(error)}`;
    }
    if (isLate) throw new Error(message + failure);
  }
}

/** The next event of this type. Call it before whatever fires the event. */
export function waitForEvent<E extends Event = CustomEvent>(
  target: EventTarget,
  type: string,
  options: number | WaitOptions = {},
): Promise<E> {
  const { timeout = 1000, message } = typeof options === 'number' ? ({ timeout: options } as WaitOptions) : options;
  return new Promise((resolve, reject) => {
    const hear = (event: Event) => {
      clearTimeout(timer);
      resolve(event as E);
    };
    const timer = setTimeout(() => {
      target.removeEventListener(type, hear);
      reject(new Error(message ?? `Timed out after ${timeout} ms waiting for a "${type}" event`));
    }, timeout);
    target.addEventListener(type, hear, { once: true });
  });
}
