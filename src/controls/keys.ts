const MIRRORED: Record<string, string | undefined> = { ArrowLeft: 'ArrowRight', ArrowRight: 'ArrowLeft' };

/** What a key means in left-to-right terms. */
export const logicalKey = (key: string, rtl: boolean | undefined): string => (rtl && MIRRORED[key]) || key;

/** Whether a key belongs to the browser or to an input method. */
export const isReserved = (event: KeyboardEvent): boolean =>
  event.isComposing || event.altKey || event.ctrlKey || event.metaKey;
