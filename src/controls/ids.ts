let count = 0;

/** An id that no other call gives. */
export const createId = (prefix = 'mt'): string => `${prefix}-${++count}`;
