/** Milliseconds of silence after which typing starts a new search. */
const PAUSE = 1000;

/** Gathers typed letters. Gives the search so far, or `''` if the key is no part of one. It needs no timer. */
export function createTypeahead(): (event: KeyboardEvent) => string {
  let [query, typedAt] = ['', 0];
  return (event) => {
    const { key, timeStamp } = event;
    if (/^(Shift|Alt|AltGraph|Dead|CapsLock)$/.test(key)) return '';
    // Alt and AltGr type letters on many layouts.
    const isShortcut = event.metaKey || (event.ctrlKey && !event.altKey) || (event.altKey && /\w/.test(key));
    const isLetter = [...key].length === 1 && !isShortcut && !event.isComposing;
    if (!isLetter || timeStamp - typedAt > PAUSE) query = '';
    if (isLetter && (query || key !== ' ')) query += key;
    typedAt = timeStamp;
    return query;
  };
}
