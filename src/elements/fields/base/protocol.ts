/**
 * The method by which `mt-form` takes over when a field's errors show: it passes the message, `''`
 * for none, or `undefined` to hand the field back. Shared, so that two copies of the kit agree.
 */
export const SHOW_ERROR = Symbol.for('mortise.showError');

export interface ShowsErrors {
  [SHOW_ERROR](message: string | undefined): void;
}

/** How an `mt-radio` or `mt-checkbox` reaches the group around it. */
export const GROUP = /* @__PURE__ */ Symbol.for('mortise.group');

export interface Group {
  [GROUP]: {
    /** A member came, went or changed an attribute. */
    refresh(): void;
    choose(value: string, isChosen: boolean): void;
  };
}

/** The method by which a group tells a member its state. */
export const FOLLOW_GROUP = /* @__PURE__ */ Symbol.for('mortise.followGroup');

/** The event by which a field says that the label of its value has arrived. It is not public. */
export const RELABELLED = 'mt:relabelled';

/** The method by which `mt-form` tells a field how far its files have been sent; `undefined` when that is over. */
export const SHOW_UPLOAD = /* @__PURE__ */ Symbol.for('mortise.showUpload');

export interface Upload {
  /** How much of each file has gone out, from 0 to 1. */
  shares: Map<File, number>;
  cancel(): void;
}

export interface ShowsUpload {
  [SHOW_UPLOAD](upload: Upload | undefined): void;
}
