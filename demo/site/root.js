// The site may stand under any path. This file's own address says which.
const ROOT = new URL('..', import.meta.url).pathname;

/** The address of one of the site's paths, such as `/elements`. */
export const at = (path) => ROOT + path.slice(1);
