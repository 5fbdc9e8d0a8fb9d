import { withoutHash } from '../url.ts';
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
  /** Whether a router keeps its URL in the fragment. */
  hasHashRoutes = false;
  #stored: Entry = { address: '', index: history.length - 1, state: {} };
  /** The browser's own key for the stored entry, and the length that the history had there. */
  #key?: string;
  #length = 0;
  /** The index of an entry that had no mark when the document was loaded is only a guess. */
  #guessed?: number;
  #timer?: ReturnType<typeof setTimeout>;
  /** When the writes so far will have been paid for, at one per interval. */
  #paidAt = 0;

  constructor() {
    super();
    if (!currentMark()) this.#guessed = this.#stored.index;
    this.accept(this.#read(0));
    // Capturing, so that the page's own listeners find the routers current.
    addEventListener('popstate', () => this.#onPop(), true);
  }

  protected override get stored(): Entry {
    return this.#stored;
  }

  /** Catches up with what other scripts have written. */
  refresh(): this {
    if (!this.away && this.entry === this.#stored) this.accept(this.#read(Number(history.length !== this.#length)));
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

  protected override undo(delta: number): void {
    if (this.#distance())
      return void navigationApi()!
        .traverseTo(this.#key!)
        .committed!.catch(() => {});
    if (this.#stored.index !== this.#guessed) return this.go(delta);
    // A wrong guess could lead off the site, so the entry is written again.
    const entry = { ...this.entry, index: this.away!.index + 1 };
    put(entry, true);
    this.accept(entry);
  }

  protected override accept(entry: Entry): void {
    this.#note(entry);
    super.accept(entry);
  }

  #onPop(): void {
    const stored = this.#stored;
    let address = currentAddress();
    // An entry that we have not marked comes from a fragment that was typed or followed, unless a script wiped it.
    const isFragment = !currentMark() && document.URL.includes('#') && !(this.#distance()! < 0);
    // Such as a skip link's: it is a place in the route that shows.
    if (isFragment && this.hasHashRoutes && location.hash[1] !== '/')
      address = withoutHash(address) + (/#\/[^#]*/.exec(stored.address)?.[0] ?? '') + location.hash;
    const entry = this.#read(Number(!this.away && address !== stored.address), address);
    // An undo is over, whatever a script has made of the address.
    if (this.away && entry.index === stored.index) stored.address = address;
    this.arrive(entry, isFragment ? 'push' : 'pop');
    this.#flush();
  }

  /** How many entries on from the stored one the browser is, if it can tell. */
  #distance(): number | undefined {
    const entries = navigationApi()?.entries() ?? [];
    const from = entries.findIndex(({ key }) => key === this.#key);
    return from < 0 ? undefined : navigationApi()!.currentEntry!.index - from;
  }

  /** The browser's current entry, which is marked if a script has made it, wiped it or copied another's mark to it. */
  #read(guessedDistance: number, address = currentAddress()): Entry {
    const [stored, mark, known] = [this.#stored, currentMark(), this.#distance()];
    const distance = known ?? guessedDistance;
    const isMarked = mark?.index !== undefined && !(known && mark.index === stored.index);
    const state = mark?.state ?? (distance ? {} : stored.state);
    const entry = { address, state, index: isMarked ? mark.index! : stored.index + distance };
    // Another script's text or number has no room for a mark.
    if (!isMarked && typeof history.state === 'object') put(entry, false);
    return entry;
  }

  #note(entry: Entry): void {
    [this.#stored, this.#key, this.#length] = [entry, navigationApi()?.currentEntry?.key, history.length];
  }

  #flush(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    if (!this.away && this.entry !== this.#stored) this.#put(this.entry);
  }

  #put(entry: Entry): void {
    const isPush = entry.index > this.#stored.index;
    put(entry, isPush);
    // What lies ahead is now counted from the guess.
    if (isPush) this.#guessed = undefined;
    this.#note(entry);
    const now = performance.now();
    this.#paidAt = Math.min(Math.max(this.#paidAt, now), now + BURST * WRITE_INTERVAL_MS) + WRITE_INTERVAL_MS;
  }
}

/** The Navigation API knows each entry whatever is done to its state, and leaves other frames' entries out. */
function navigationApi(): Navigation | undefined {
  const { navigation } = globalThis as { navigation?: Navigation };
  // Where there is none, the name may be that of an element's id, or of a page's own variable.
  return navigation?.currentEntry ? navigation : undefined;
}

const currentAddress = () => location.pathname + location.search + location.hash;

const currentMark = () => (history.state as Stored | null)?.mortise;

function put({ address, index, state }: Entry, isPush: boolean): void {
  const stored: Stored = { ...(!isPush && (history.state as object)), mortise: { index, state } };
  // Spelt out in full, so that neither a <base> nor a path that starts with two slashes can bend it. A user name
  // must stay, and only the document's URL has it.
  const site = document.URL.split(/[?#]/)[0].slice(0, -location.pathname.length);
  history[isPush ? 'pushState' : 'replaceState'](stored, '', site + address);
}

let session: WindowSession | undefined;

/** The one session of this window. */
export const windowSession = (): WindowSession => (session ??= new WindowSession()).refresh();
