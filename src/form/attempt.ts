import type { Path } from '../schema/valibot/types.ts';
import { isEqual } from '../schema/values.ts';
import { inputOf } from './tree/input.ts';
import type { FieldNode } from './tree/node.ts';

/** A node as it stood when the values were sent. */
interface Sent {
  node: FieldNode;
  input: unknown;
  below?: Map<string, Sent>;
}

const snapshotOf = (node: FieldNode): Sent => ({
  node,
  input: inputOf(node),
  below: node.isLeaf ? undefined : new Map([...node.children].map((child) => [String(child.key), snapshotOf(child)])),
});

/** One submit. It belongs to the values that it began with. */
export class Attempt {
  isCalledOff = false;
  /** Another record has been loaded, of which the answer says nothing. */
  isOutdated = false;
  /** While the page handles the answer, it may reset the form as it likes. */
  isAnswering = false;
  #output?: { value: unknown };
  #sent?: Sent;
  /** What a script has changed in this very task: a handler may empty a password, and then say that it was wrong. */
  readonly #justSet = new Set<FieldNode>();

  constructor(readonly onCallOff?: () => void) {}

  /** Notes what goes out. */
  send(root: FieldNode, output: unknown): void {
    this.#output = { value: output };
    this.#sent = snapshotOf(root);
  }

  noteChange(node: FieldNode): void {
    if (!this.#justSet.size) queueMicrotask(() => this.#justSet.clear());
    this.#justSet.add(node);
  }

  /** The form is being reset, to a new `record` if there is one. */
  noteReset(record?: { value: unknown }): void {
    if (this.isAnswering || (record && this.#output && isEqual(record.value, this.#output.value))) return;
    this.isOutdated ||= !!record;
    this.callOff();
  }

  callOff(): void {
    if (this.isCalledOff) return;
    this.isCalledOff = true;
    this.onCallOff?.();
  }

  /** Where the field that was sent at `path` is now; undefined if it has gone or has been edited. */
  follow(path: Path, root: FieldNode): Path | undefined {
    let sent = this.#sent;
    for (const key of path) sent = sent?.below?.get(String(key));
    const isJustSet = (node?: FieldNode): boolean => !!node && (this.#justSet.has(node) || isJustSet(node.parent));
    if (this.isOutdated && !isJustSet(root)) return undefined;
    if (!sent || !path.length) return path;
    const { node, input } = sent;
    return node.root === root && (isJustSet(node) || isEqual(input, inputOf(node))) ? node.path : undefined;
  }
}
