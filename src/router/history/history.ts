import { normalizeUrl, pathKey, withoutHash } from '../url.ts';
import { MemorySession } from './memory.ts';
import type { Session } from './session.ts';
import { windowSession } from './window.ts';

export type HistoryKind = 'browser' | 'hash' | 'memory';

/** A session, and how a router's URLs are spelt in it. */
export interface RouterHistory {
  kind: HistoryKind;
  /** With no closing slash, so the root is empty. */
  base: string;
  /** Brings the session up to date, and gives it. */
  open(): Session;
  toAddress(url: string): string;
  /** Undefined for an address that is not the router's. */
  toUrl(address: string): string | undefined;
}

export function createHistory(kind: HistoryKind, givenBase: string, initialUrl: string): RouterHistory {
  if (!/^(browser|hash|memory)$/.test(kind))
    throw new TypeError(`There is no history "${kind}". Use "browser", "hash" or "memory".`);
  const base = normalizeUrl(givenBase).replace(/\/+$/, '');
  if (kind === 'hash') {
    const session = windowSession();
    session.hasHashRoutes = true;
    const page = () => withoutHash(session.entry.address);
    return {
      kind,
      base,
      open: windowSession,
      toAddress: (url) => `${page()}#${url}`,
      toUrl(address) {
        const [, hash = ''] = /#(.*)/.exec(address) ?? [];
        return withoutHash(address) === page() ? inside(hash[0] === '/' ? hash : hash && `#${hash}`) : undefined;
      },
    };
  }
  const memory = kind === 'memory' && new MemorySession(base + normalizeUrl(initialUrl));
  return {
    kind,
    base,
    open: () => memory || windowSession(),
    toAddress: (url) => base + url,
    toUrl(address) {
      const [head] = new RegExp(`^(/[^/?#]*){0,${base.split('/').length - 1}}`).exec(address)!;
      const rest = address.slice(head.length);
      return pathKey(head) === pathKey(base) && /^([/?#]|$)/.test(rest) ? inside(rest) : undefined;
    },
  };
}

/** Whatever was typed into the address bar is read as a path, never as a host. */
const inside = (rest: string) => normalizeUrl(`/./${rest}`);
