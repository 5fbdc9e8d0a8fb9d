export interface UrlParts {
  pathname: string;
  /** With its `?`, or empty. */
  search: string;
  /** With its `#`, or empty. */
  hash: string;
}

/** Cuts a URL up, and drops any origin. Several times faster than `new URL`, which matching would feel. */
export function splitUrl(url: string): UrlParts {
  if (url[0] !== '/') url = url.replace(/^[a-z][\w+.-]*:\/\/[^/?#]*/i, '');
  let hashAt = url.indexOf('#');
  if (hashAt < 0) hashAt = url.length;
  let searchAt = url.indexOf('?');
  if (searchAt < 0 || searchAt > hashAt) searchAt = hashAt;
  return { pathname: url.slice(0, searchAt), search: url.slice(searchAt, hashAt), hash: url.slice(hashAt) };
}

const ROOT = 'http://router.invalid';

/** The one spelling of a URL inside the app. Only a bare `?…` or `#…` is relative to `current`. */
export function normalizeUrl(url: string, current = '/'): string {
  const { origin, pathname, search, hash } = new URL(url, ROOT + (/^[?#]/.test(url) ? current : '/'));
  if (origin !== ROOT) throw new TypeError(`"${url}" is outside the app. Give a path, such as "/users/7".`);
  // Two slashes at the start would name a host.
  return pathname.replace(/^\/+/, '/') + search + hash;
}

export const withoutHash = (url: string): string => url.split('#')[0];

/** What is the same for every spelling of a path. */
export const pathKey = (pathname: string): string =>
  segmentsOf(pathname)?.map(encodeURIComponent).join('/') ?? pathname;

export const isSamePath = (a: string, b: string): boolean =>
  pathKey(splitUrl(a).pathname) === pathKey(splitUrl(b).pathname);

/** Whether two URLs differ in no more than their spelling and their fragments. */
export const isSamePage = (a: string, b: string): boolean =>
  isSamePath(a, b) &&
  String(new URLSearchParams(splitUrl(a).search)) === String(new URLSearchParams(splitUrl(b).search));

export const isDots = (segment: string): boolean => segment === '.' || segment === '..';

/** The segments of a path, each decoded once; undefined if one is malformed. */
export function segmentsOf(pathname: string): string[] | undefined {
  const segments: string[] = [];
  const isEscaped = pathname.includes('%');
  for (let start = 0, end; start < pathname.length; start = end + 1) {
    end = pathname.indexOf('/', start);
    if (end < 0) end = pathname.length;
    if (end === start) continue;
    let segment = pathname.slice(start, end);
    try {
      if (isEscaped) segment = decodeURIComponent(segment);
    } catch {
      return undefined;
    }
    if (isDots(segment)) return undefined;
    segments.push(segment);
  }
  return segments;
}
