import type { MaybePromise } from '../../../schema/valibot/types.ts';
import type { Sender } from './sender.ts';

/** The code that sends JSON, once it is here. */
export let jsonSending: typeof import('./json-post.ts') | undefined;

/** Called as soon as a form has `send`, so that a connection that is lost later does not take this code with it. */
export function loadJsonSending(host: Sender): MaybePromise<unknown> {
  if (!host.send) return;
  if (jsonSending) return jsonSending.checkSending(host);
  return import('./json-post.ts').then((module) => (jsonSending = module).checkSending(host), console.error);
}
