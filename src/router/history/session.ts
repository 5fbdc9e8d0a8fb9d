import { andThen } from '../../schema/valibot/run.ts';
import type { MaybePromise } from '../../schema/valibot/types.ts';

export interface NavigationState {
  /** The URL that this entry was reached from. */
  prevPath?: string;
  [key: string]: unknown;
}

export interface Entry {
  /** Path, query and fragment, as in the address bar. */
  address: string;
  index: number;
  state: NavigationState;
}

export type Move = 'push' | 'replace' | 'pop';

/** Whether to stay. The address is null when the document itself is left. */
export type AddressBlocker = (address: string | null) => MaybePromise<boolean>;

/** A list of history entries. Routers that share one hear each other's moves, and obey each other's blockers. */
export abstract class Session {
  /** The entry that the routers are at. */
  abstract entry: Entry;
  readonly listeners = new Set<(move: Move) => unknown>();
  protected readonly blockers = new Set<AddressBlocker>();
  /** The entry that Back or Forward has led to, until that is accepted or undone. */
  protected away?: Entry;

  abstract go(delta: number): void;
  protected abstract store(entry: Entry, mayWait?: boolean): void;

  /** The entry that a refused Back returns to. */
  protected get stored(): Entry {
    return this.entry;
  }

  /** `mayWait`: in a flood of writes, this one may be merged into the next. `source` is not told. */
  write(address: string, state: NavigationState, isPush: boolean, source: unknown, mayWait?: boolean): void {
    const entry = { address, state, index: this.entry.index + Number(isPush) };
    this.store(entry, mayWait);
    this.entry = entry;
    for (const listener of [...this.listeners]) if (listener !== source) listener(isPush ? 'push' : 'replace');
  }

  block(blocker: AddressBlocker): () => void {
    this.blockers.add(blocker);
    return () => void this.blockers.delete(blocker);
  }

  /** Asks the blockers one at a time, since each may put a question to the user. */
  mayLeave(address: string, [next, ...rest] = [...this.blockers]): MaybePromise<boolean> {
    return !next || andThen(next(address), (isBlocked) => !isBlocked && this.mayLeave(address, rest));
  }

  /** Back and Forward cannot be stopped, only undone. Nor can a fragment that is followed, which is a `push`. */
  protected arrive(entry: Entry, move: Move = 'pop'): void {
    const { index, address } = this.stored;
    this.away = entry.index === index && entry.address === address ? undefined : entry;
    if (!this.away) return;
    void andThen(this.mayLeave(entry.address), (isAllowed) => {
      if (this.away !== entry) return;
      if (!isAllowed && index !== entry.index) return this.undo(index - entry.index);
      this.accept(entry);
      for (const listener of [...this.listeners]) listener(move);
    });
  }

  protected undo(delta: number): void {
    this.go(delta);
  }

  protected accept(entry: Entry): void {
    this.away = undefined;
    this.entry = entry;
  }
}
