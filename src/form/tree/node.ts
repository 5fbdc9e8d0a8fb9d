import { signal, type Signal } from '@preact/signals-core';
import type { Picks } from '../../schema/branch.ts';
import type { Unreadable } from '../../schema/reading/raw.ts';
import { isRequired, type Shape } from '../../schema/valibot/shape.ts';
import type { Dataset, Issue, MaybePromise, Part, Path } from '../../schema/valibot/types.ts';
import type { Errors } from '../types.ts';
import type { Pending } from './schedule.ts';

const FLAGS = ['filled', 'dirty', 'touched', 'invalid', 'pending', 'disabled'] as const;
type Flag = (typeof FLAGS)[number];
type Counts = Record<Flag, number>;

const BITS: Counts = { filled: 1, dirty: 2, touched: 4, invalid: 8, pending: 16, disabled: 32 };

const noCounts = (): Counts => ({ filled: 0, dirty: 0, touched: 0, invalid: 0, pending: 0, disabled: 0 });

/** A message that a node's checks addressed to itself or to a node below it. */
export interface Letter {
  sender: FieldNode;
  message: string;
  /** What is left of the issue's path where no node goes deeper. */
  rest: Path;
}

/** What validation remembers about one node. A node without it has never been checked. */
export interface Checking {
  isStale: boolean;
  /** The last verdict. Its issues are the node's own, with paths that start at the node. */
  result: Dataset;
  /** Whether the parent's output lacks this node's key. */
  isAbsent?: boolean;
  /** Whether this node or one below it has issues. */
  isFailing?: boolean;
  /** The nodes that hold letters from this one. */
  addressees?: FieldNode[];
  /** An async check in flight. */
  pending?: Pending;
  /** Present while the children are checked one by one. */
  sum?: Sum;
}

/** The children's verdicts, kept current one child at a time. */
export interface Sum {
  steps: Part[];
  output: Record<string | number, unknown>;
  stale: Set<FieldNode>;
  untyped: Set<FieldNode>;
  failing: Set<FieldNode>;
  /** Each partial check's issues, kept until one of its paths changes. */
  verdicts: Map<Part, MaybePromise<Issue[]>>;
}

let nodeCount = 0;

/**
 * One value in a form. State is plain data, and each node counts the flags of all below it, so
 * that an edit costs its depth and a question about a whole subtree costs nothing.
 */
export class FieldNode {
  readonly id = ++nodeCount;
  /** The concrete shape for the current input: for a variant, its chosen option. */
  branch: Shape;
  fields?: Map<string, FieldNode>;
  rows?: FieldNode[];
  /** The input of a leaf. For a container, what it gives while it is missing. */
  value: unknown;
  /** A container's input, kept until something below it changes. */
  snapshot: unknown;
  /** What `value` is compared with to be dirty. It belongs to the position, not to the row. */
  initial: unknown;
  /** On the root: what was loaded, with the schema's defaults, and whether that was a record. */
  record?: { loaded: unknown; isGiven: boolean };
  /** On a row: its index in the list that was loaded, wherever it has moved since. `null` for a new row. */
  origin?: number | null;
  /** The branches that were chosen, where a chooser stands in for a tag. */
  picks?: Picks;
  /** A container that was set to `null` or `undefined` as a whole. */
  isAbsent = false;
  /** It is edited as JSON text, so it is a leaf, and its value needs no reading. */
  isJson = false;
  /** Its control has a state for "no answer", unlike a lone checkbox. */
  isAsked = false;
  /** What its control holds cannot be read, whatever the schema would say. */
  unreadable?: Unreadable;

  letters?: Letter[];
  /** Set by `setErrors`; stands in for the letters. */
  manualErrors?: Errors;
  errors: Errors = null;
  /** Whether the user has got far enough with this field to be shown its errors. */
  isRevealed = false;
  checking?: Checking;
  /** The language of this field, where it is not the form's. */
  locale?: string;

  /** How many nodes have each flag, among this one and all below it. */
  readonly counts = noCounts();
  #flags = 0;
  #state?: Signal<number>;
  #structure?: Signal<number>;

  constructor(
    public shape: Shape,
    public parent: FieldNode | undefined,
    public key: string | number,
  ) {
    this.branch = shape;
  }

  get path(): Path {
    return this.parent ? [...this.parent.path, this.key] : [];
  }

  get nearestLocale(): string | undefined {
    return this.locale ?? this.parent?.nearestLocale;
  }

  get isLeaf(): boolean {
    return !this.rows && !this.fields;
  }

  get children(): Iterable<FieldNode> {
    return this.rows ?? this.fields?.values() ?? [];
  }

  get root(): FieldNode {
    return this.parent?.root ?? this;
  }

  child(key: string | number): FieldNode | undefined {
    return this.rows ? (/^\d+$/.test(String(key)) ? this.rows[Number(key)] : undefined) : this.fields?.get(String(key));
  }

  /** Visits this node and all below it, in the schema's order, as far as `enters` lets it. */
  walk(visit: (node: FieldNode) => void, enters: (node: FieldNode) => unknown = () => true): void {
    if (!enters(this)) return;
    visit(this);
    for (const child of this.children) child.walk(visit, enters);
  }

  is(flag: Flag): boolean {
    return (this.#flags & BITS[flag]) !== 0;
  }

  set(flag: Flag, on: boolean): void {
    if (this.is(flag) === on) return;
    this.#flags ^= BITS[flag];
    this.#count(flag, on ? 1 : -1);
  }

  /** Takes this node and its counts out of the tree. */
  detach(): void {
    for (const flag of FLAGS) if (this.parent && this.counts[flag]) this.parent.#count(flag, -this.counts[flag]);
    this.parent = undefined;
  }

  #count(flag: Flag, change: number): void {
    this.counts[flag] += change;
    this.notify();
    // An optional container comes and goes with what is filled in.
    if (flag === 'filled' && this.fields && !isRequired(this.shape) && [0, change].includes(this.counts.filled))
      this.notifyStructure();
    if (this.parent) this.parent.#count(flag, change);
  }

  /** Makes the running computation depend on this node. Signals exist only where someone looks. */
  track(): this {
    void (this.#state ??= signal(0)).value;
    return this;
  }

  notify(): void {
    if (this.#state) this.#state.value = this.#state.peek() + 1;
  }

  /** Like `track`, but only for which children there are. */
  trackStructure(): this {
    void (this.#structure ??= signal(0)).value;
    return this;
  }

  notifyStructure(): void {
    if (this.#structure) this.#structure.value = this.#structure.peek() + 1;
  }
}
