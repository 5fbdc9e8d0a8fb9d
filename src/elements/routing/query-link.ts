import { getInput, setInput, type FormStore } from '../../form/index.ts';
import { readQuery, writeQuery } from '../../router/query.ts';
import type { Router } from '../../router/router.ts';
import type { Page } from '../../router/view-types.ts';
import { branchOf } from '../../schema/branch.ts';
import { defaultOf } from '../../schema/valibot/annotations.ts';
import { shapeOf } from '../../schema/valibot/shape.ts';
import { childOf } from '../../schema/valibot/structure.ts';
import { isBlank, type Fields } from '../../schema/values.ts';

/** Carries values between one store and one router's query, and never echoes them back. */
export class QueryLink {
  readonly #store: FormStore;
  readonly #router: Router;
  #pathname?: string;
  /** The form's part of the query: as the page last had it, and as it was sent and has yet to arrive. */
  #seen?: string;
  #sent?: string;

  constructor(store: FormStore, router: Router) {
    this.#store = store;
    this.#router = router;
  }

  /** Fills the form from a page, unless the form is where its query came from. Tells whether it did. */
  pull({ location: { pathname, search }, action }: Page): boolean {
    const input = this.#read(search)?.input ?? this.#read('')!.input;
    const query = this.#write(input);
    const isKnown = pathname === this.#pathname && action !== 'pop' && (query === this.#seen || query === this.#sent);
    if (!isKnown || query === this.#sent) this.#sent = undefined;
    this.#pathname = pathname;
    this.#seen = query;
    if (!isKnown) setInput(this.#store, { input });
    return !isKnown;
  }

  /** Writes the form to the query, but for invalid values, and removes `stale`. Tells whether there was news. */
  push(replace: boolean, stale: string[]): boolean {
    const { pathname, search } = this.#router.location.peek();
    const reading = this.#read(this.#write(getInput(this.#store) as Fields));
    // A query that the schema refuses would send the user away in the middle of a word.
    if (pathname !== this.#pathname || !reading || reading.issues) return false;
    const query = this.#write(reading.input);
    if (query === (this.#sent ?? this.#seen)) return false;
    this.#sent = query;
    const gone = [
      ...stale,
      ...Object.keys(this.#read(search)?.input ?? {}),
      ...Object.keys(getInput(this.#store) as Fields),
    ];
    const values = { ...Object.fromEntries(gone.map((key) => [key, undefined])), ...reading.input };
    void this.#router
      .setSearchParams(new URLSearchParams(this.#write(values, search)), { replace })
      .then((hasArrived) => {
        if (!hasArrived && this.#sent === query) this.#sent = undefined;
      });
    return true;
  }

  /** Undefined for a query that is over a limit. */
  #read(search: string) {
    try {
      return readQuery(this.#store.schema, search, this.#router.encodings);
    } catch {
      return undefined;
    }
  }

  #write(input: Fields, search?: string): string {
    const { schema } = this.#store;
    const branch = branchOf(shapeOf(schema), input);
    // A form cannot tell an unticked box from an absent one, so a blank is written only to undo a default.
    const entries = Object.entries(input).map(([key, value]) => {
      const shape = childOf(branch, key);
      return [key, isBlank(value) && isBlank(shape && defaultOf(shape)) ? undefined : value] as const;
    });
    return writeQuery([schema], Object.fromEntries(entries), this.#router.encodings, search);
  }
}
