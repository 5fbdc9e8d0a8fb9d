import { Session, type Entry } from './session.ts';

export class MemorySession extends Session {
  entry: Entry;
  readonly #entries: Entry[];

  constructor(address: string) {
    super();
    this.#entries = [(this.entry = { address, index: 0, state: {} })];
  }

  go(delta: number): void {
    const entry = this.#entries[(this.away ?? this.entry).index + delta] as Entry | undefined;
    if (entry) this.arrive(entry);
  }

  protected store(entry: Entry): void {
    this.away = undefined;
    if (entry.index > this.entry.index) this.#entries.length = entry.index;
    this.#entries[entry.index] = entry;
  }
}
