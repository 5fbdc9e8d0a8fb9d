// Fetched when a form has `send`.
import { reportMistake } from '../../../component/report.ts';
import { reload } from '../../../form/load.ts';
import { getChanges } from '../../../form/methods/output.ts';
import { transact } from '../../../form/timing.ts';
import { rebase } from '../../../form/tree/baseline.ts';
import { editsOf, withEdits, type Edits } from '../../../form/tree/edits.ts';
import { collect, inputOf } from '../../../form/tree/input.ts';
import { keptAt } from '../../../form/tree/loaded.ts';
import type { FieldNode } from '../../../form/tree/node.ts';
import { readNow } from '../../../form/tree/reading.ts';
import { toPlain } from '../../../schema/decode.ts';
import { Unreadable } from '../../../schema/reading/raw.ts';
import { isEmpty } from '../../../schema/scalar.ts';
import { toTree } from '../../../schema/tree.ts';
import { childValue, valueAt } from '../../../schema/values.ts';
import { word } from '../../words.ts';
import type { Bindings } from '../binding/bindings.ts';
import { INSIDE, type FormHost } from '../host/protocol.ts';
import { filesIn, type Sender } from './sender.ts';

/** One submit as JSON. It has a `body`, or else a `refusal` for the user. */
export interface JsonPost {
  body?: string;
  refusal?: string;
  /** Makes what was sent the form's new start. */
  keep?(): void;
}

const told = new WeakSet<Element>();

/** Whether the form's attributes make sense. If not, its author is told once. */
export function checkSending(host: Sender): boolean {
  const mistake = !/^(json|changes)$/.test(host.send)
    ? `Its send is "${host.send}". Use "json" or "changes".`
    : !host.enhance && 'Its send does nothing without enhance. Add that.';
  if (mistake && !told.has(host)) reportMistake(host, mistake);
  if (mistake) told.add(host);
  return !mistake;
}

/** Notes the form as it is now. `checked` is absent for a submit that was not validated. */
export function toJsonPost(host: Sender, bindings: Bindings, checked?: { output: unknown }): JsonPost {
  if (!checkSending(host)) return {};
  const { store, [INSIDE]: inside } = host as FormHost;
  const { form, element } = bindings;
  const { root } = form;
  const typed = withDisabled(root, readNow(root).input);
  const editsWith = (read: (node: FieldNode) => unknown): Edits =>
    root.counts.dirty ? editsOf(root, read) : { inside: [], without: [] };
  const [edits, typedEdits] = [editsWith(inputOf), editsWith(({ path }) => valueAt(typed, path))];
  const [input, loads] = [inputOf(root), form.loads.peek()];

  let hasFile = filesIn(new FormData(element)).length > 0;
  const isPatch = host.send === 'changes';
  // With no schema the store has no fields, so nothing would count as changed.
  const value = !inside.connection.peek()?.hasSchema
    ? toPlain(toTree(new FormData(element)))
    : checked
      ? isPatch
        ? getChanges(store!)
        : checked.output
      : isPatch
        ? toPatch(typedEdits)
        : readNow(root).input;
  const body = JSON.stringify(value ?? null, (_, inner: unknown) => {
    hasFile ||= inner instanceof Blob && !isEmpty(inner);
    return inJson(inner);
  });
  if (hasFile) {
    reportMistake(host, `A file cannot be sent as JSON. Take send="${host.send}" away, or upload the file by itself.`);
    return { refusal: word(host, 'fileNotSent') };
  }

  function keep() {
    // A refetch may have brought a newer record meanwhile.
    const isSameRecord = loads === form.loads.peek();
    const record = isSameRecord ? typed : withEdits(root.initial, typedEdits);
    // What differs from the input that was sent is an edit, and stays.
    rebase(root, isSameRecord ? input : withEdits(root.initial, edits));
    reload(form, record);
  }
  return { body, keep: () => transact(keep) };
}

/** A disabled field is not read, but keeps its value. */
function withDisabled(node: FieldNode, typed: unknown): unknown {
  if (node.is('disabled')) return inputOf(node);
  if (!node.counts.disabled) return typed;
  return collect(node, (child) => withDisabled(child, childValue(typed, child.key)), keptAt(node));
}

/** Unlike `getChanges`, this keeps what is invalid. */
function toPatch(edits: Edits): unknown {
  if (!('inside' in edits)) return edits.value ?? null;
  const changed = edits.inside.map(([key, inner]) => [key, toPatch(inner)]);
  return Object.fromEntries([...edits.without.map((key) => [key, null]), ...changed] as [string, unknown][]);
}

/** A bigint goes as text, since many readers round a long number. */
function inJson(value: unknown): unknown {
  if (value instanceof Blob) return undefined;
  if (value instanceof Unreadable) return value.text;
  if (value instanceof Map) return Object.fromEntries(value as Map<string, unknown>);
  return value instanceof Set ? [...(value as Set<unknown>)] : typeof value === 'bigint' ? String(value) : value;
}
