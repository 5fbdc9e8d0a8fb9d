import type { FieldNode } from '../../../form/tree/node.ts';
import type { ErrorMap } from '../../../schema/check.ts';
import type { MaybePromise } from '../../../schema/valibot/types.ts';
import { childValue, isBlank, isFields } from '../../../schema/values.ts';

/** The messages in a server's JSON. The kit's own format is read at once; the code for the others is fetched. */
export function readErrors(reply: unknown, root: FieldNode): MaybePromise<ErrorMap | undefined> {
  const wrapped = childValue(reply, 'errors');
  const byName = wrapped ?? reply;
  const all = Object.entries(isFields(byName) ? byName : {});
  const entries = all.flatMap(([name, messages]) => {
    const texts = [messages].flat().map((message) => childValue(message, 'message') ?? message);
    // With no `errors` around it, a lone text may be the reply's own `title` or `message`.
    const isOwn = (wrapped || Array.isArray(messages)) && texts.every((text) => typeof text === 'string');
    return isOwn && texts.length ? [[name, texts] as const] : [];
  });
  const own = entries.length ? Object.fromEntries(entries) : undefined;
  if (isBlank(reply) || (own && entries.length === all.length)) return own;
  return import('../../../form/form-error-map.ts').then(
    ({ errorMapFor }) => errorMapFor(reply, root),
    (error) => (console.error(error), own),
  );
}
