import { signal } from '@preact/signals-core';
import type { Router } from '../../router/router.ts';

/** The address of a file that an attribute names, relative to the router's base. */
export function fileUrl(reference: string, { base, history }: Router): URL {
  // With a hash history the page never moves, so its own folder is the natural base.
  const folder = new URL(base || history !== 'hash' ? `${base}/` : '.', location.href);
  return new URL(reference.replace(/^\/(?!\/)/, './'), folder);
}

const failures = new Map<string, number>();

/** A browser may remember a failed import, so each new try has an address of its own. */
export async function importModule(url: URL): Promise<Record<string, unknown>> {
  const [file] = url.href.split('#');
  const count = failures.get(file) ?? 0;
  const retry = `${file}${url.search ? '&' : '?'}retry=${count}`;
  try {
    return (await import(/* @vite-ignore */ /* webpackIgnore: true */ count ? retry : file)) as Record<string, unknown>;
  } catch (error) {
    failures.set(file, count + 1);
    throw error;
  }
}

type Hook = (props: never) => unknown;

/** The function that `./file.js#name` names. Without a name it is the default export. */
export async function importHook(url: URL): Promise<Hook> {
  const name = url.hash.slice(1) || 'default';
  const hook = (await importModule(url))[name];
  if (typeof hook !== 'function') throw new TypeError(`${url.pathname} has no function exported as "${name}".`);
  return hook as Hook;
}

/** A guard from a file. Its arrival is a signal, so the router asks again and sees which signals the real one reads. */
export function lazyGuard(locate: () => URL): Hook {
  const loaded = signal<Hook | undefined>(undefined);
  const load = async () => {
    loaded.value = await importHook(locate());
    return { isLoading: true };
  };
  return (props) => (loaded.value ?? load)(props);
}

/** Fetches markup from this origin. Its scripts do not run. */
export function fetchFragment(url: URL): Promise<DocumentFragment> {
  return new Promise((resolve, reject) => {
    const fail = (reason: string) => reject(new Error(`The view ${url.href} ${reason}.`));
    if (url.origin !== location.origin) return fail('is on another origin');
    // The one way to have HTML parsed that Trusted Types allow without a policy.
    const request = new XMLHttpRequest();
    request.open('GET', url);
    request.responseType = 'document';
    request.onerror = () => fail('could not be fetched');
    request.onload = () => {
      const page = request.response as Document | null;
      if (request.status !== 200) return fail(`was answered with status ${request.status}`);
      if (new URL(request.responseURL).origin !== location.origin) return fail('moved to another origin');
      if (!page?.body) return fail('is not HTML');
      // Many servers answer any unknown path with the app's own page.
      if (page.doctype && page.querySelector('mt-router')) return fail('is the app itself. Mend the src');
      const fragment = page.createDocumentFragment();
      fragment.append(...page.head.querySelectorAll(':scope>:not(title,meta,base)'), ...page.body.childNodes);
      resolve(fragment);
    };
    request.send();
  });
}
