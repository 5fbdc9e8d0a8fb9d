/**
 * The method by which `mt-form` takes over when a field's errors show: it passes the message, `''`
 * for none, or `undefined` to hand the field back. Shared, so that two copies of the kit agree.
 */
export const SHOW_ERROR = Symbol.for('mortise.showError');

export interface ShowsErrors {
  [SHOW_ERROR](message: string | undefined): void;
}
