/** One key of the browser's storage. Storage that is blocked or full holds nothing, and throws nothing. */
export class Shelf {
  constructor(
    readonly storage: string,
    readonly key: string,
  ) {}

  get #area(): Storage {
    return this.storage === 'local' ? localStorage : sessionStorage;
  }

  read(): string | null {
    try {
      return this.#area.getItem(this.key);
    } catch {
      return null;
    }
  }

  /** An empty text removes the key. Where there is no room for a text, the last one stays. */
  write(text: string): void {
    try {
      if (text) this.#area.setItem(this.key, text);
      else this.#area.removeItem(this.key);
    } catch {
      // The form works without a draft.
    }
  }
}
