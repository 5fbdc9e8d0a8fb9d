import { Session, type AddressBlocker, type Entry } from './session.ts';

/** The router's part of `history.state`. Entries outlive releases, so this only ever gains keys. */
interface Stored {
  mortise?: Partial<Pick<Entry, 'index' | 'state'>>;
}

// Browsers drop or refuse writes past 100 in ten seconds. These allow 70, and leave the rest to the page.
const BURST = 20;
const WRITE_INTERVAL_MS = 200;

class WindowSession extends Session {
  entry!: Entry;
  #stored!: Entry;
  #timer?: ReturnType<typeof setTimeout>;
  /** When the writes so far will have been paid for, at one per interval. */
  #paidAt = 0;

  constructor() {
    super();
    addEventListener('popstate', () => {
      const { index, address } = this.#stored;
      // An entry that we have not marked comes from a fragment that was typed or followed.
      this.arrive(read(index + Number(address !== currentAddress())));
      this.#flush();
    });
  }

  protected override get stored(): Entry {
    return this.#stored;
  }

  /** Catches up with what other scripts have written. */
  refresh(): this {
    if (!this.away && this.entry === this.#stored) this.accept(read(history.length - 1));
    return this;
  }

  go(delta: number): void {
    this.#flush();
    history.go(delta);
  }

  override block(blocker: AddressBlocker): () => void {
    const unblock = super.block(blocker);
    const onUnload = (event: Event) => blocker(null) && event.preventDefault();
    addEventListener('beforeunload', onUnload);
    return () => {
      unblock();
      removeEventListener('beforeunload', onUnload);
    };
  }

  protected store(entry: Entry, mayWait?: boolean): void {
    const wait = this.#paidAt - performance.now() - BURST * WRITE_INTERVAL_MS;
    if (this.away || (mayWait && wait > 0)) {
      // All that waits becomes one entry.
      entry.index = Math.min(entry.index, this.#stored.index + 1);
      this.#timer ??= setTimeout(() => this.#flush(), Math.min(wait, WRITE_INTERVAL_MS));
      return;
    }
    // What waits belongs to the entry that is being left.
    if (entry.index > this.entry.index) this.#flush();
    this.#put(entry);
  }

  protected override accept(entry: Entry): void {
    super.accept((this.#stored = entry));
  }

  #flush(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    if (!this.away && this.entry !== this.#stored) this.#put(this.entry);
  }

  #put(entry: Entry): void {
    put(entry, entry.index > this.#stored.index);
    this.#stored = entry;
    const now = performance.now();
    this.#paidAt = Math.min(Math.max(this.#paidAt, now), now + BURST * WRITE_INTERVAL_MS) + WRITE_INTERVAL_MS;
  }
}

const currentAddress = () => location.pathname + location.search + location.hash;

/** The browser's current entry. One without our mark gets `fallbackIndex`. */
function read(fallbackIndex: number): Entry {
  const { index, state = {} } = (history.state as Stored | null)?.mortise ?? {};
  const entry = { address: currentAddress(), index: index ?? fallbackIndex, state };
  if (index === undefined) put(entry, false);
  return entry;
}

function put({ address, index, state }: Entry, isPush: boolean): void {
  const stored: Stored = { ...(!isPush && (history.state as object)), mortise: { index, state } };
  // Spelt out in full, so that neither a <base> nor a path that starts with two slashes can bend it.
  history[isPush ? 'pushState' : 'replaceState'](stored, '', `${location.protocol}//${location.host}${address}`);
}

let session: WindowSession | undefined;

/** The one session of this window. */
export const windowSession = (): Session => (session ??= new WindowSession()).refresh();
