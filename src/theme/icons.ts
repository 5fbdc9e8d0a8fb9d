/*! Icons from Lucide (https://lucide.dev), ISC licence. */
// Written by scripts/icons.mjs.
export const close = 'M18 6 6 18M0 0m6 6 12 12';
export const eye = 'M2.062 12.348a1 1 0 0 1 0-.696 10.75 10.75 0 0 1 19.876 0 1 1 0 0 1 0 .696 10.75 10.75 0 0 1-19.876 0M9 12a3 3 0 1 0 6 0a3 3 0 1 0 -6 0';
export const minus = 'M5 12h14';
export const plus = 'M5 12h14M12 5v14';
