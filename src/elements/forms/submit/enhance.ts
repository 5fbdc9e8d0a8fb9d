import { emit } from '../../../component/events.ts';
import { reportMistake } from '../../../component/report.ts';
import { settingOf, toQuery } from '../../submit-settings.ts';
import type { Bindings } from '../binding/bindings.ts';
import type { RequestDetail } from './events.ts';
import { filesIn, type Sender } from './sender.ts';

const actionOf = (form: HTMLFormElement, submitter: HTMLElement | null) =>
  new URL(settingOf(form, submitter, 'action') || location.href, document.baseURI);

/** A button may ask for a query, as for a preview, whatever the form sends. */
export const asksForQuery = (submitter: HTMLElement | null): boolean =>
  /^get$/i.test(submitter?.getAttribute('formmethod') ?? '');

/** Sends `json`, or else what the browser would have. `signal` ends an upload. */
export async function send(
  host: Sender,
  bindings: Bindings,
  submitter: HTMLElement | null,
  signal: AbortSignal,
  json?: string,
): Promise<Response> {
  const form = bindings.element;
  const setting = (name: string) => settingOf(form, submitter, name) ?? '';
  const url = actionOf(form, submitter);
  const data = new FormData(form, submitter);
  const query = toQuery(data);
  const usual = json || /^post$/i.test(setting('method')) ? 'POST' : 'GET';
  const method = (!asksForQuery(submitter) && host.sendMethod.toUpperCase()) || usual;
  const hasFile = filesIn(data).length > 0;
  const own: HeadersInit = json
    ? { accept: 'application/json', 'content-type': 'application/json' }
    : { accept: 'application/json, text/html;q=0.9' };
  const init: RequestInit = { method, headers: own };
  if (method === 'GET') url.search = String(query);
  else if (json) init.body = json;
  else if (/^text\/plain$/i.test(setting('enctype')))
    init.body = [...query].map(([name, value]) => `${name}=${value}\r\n`).join('');
  // Without an `enctype` a browser would send only the name of a file.
  else init.body = hasFile || /multipart/i.test(setting('enctype')) ? data : query;

  const headers = new Headers(own);
  const before = String([...headers]);
  try {
    new Headers(host.sendHeaders ?? {}).forEach((value, name) => headers.set(name, value));
  } catch {
    reportMistake(host, 'Its send-headers are no headers. Write them like {"X-CSRFToken": "…"}.');
  }
  emit<RequestDetail>(host, 'mt-request', { headers });
  const isHome = url.origin === origin;
  // A token is for the server that the form is for.
  const hasAdded = String([...headers]) !== before && url.origin === actionOf(form, null).origin;
  if (hasAdded) Object.assign(init, { headers }, isHome ? { mode: 'same-origin' } : { redirect: 'error' });
  // Nothing tells a log-in page from a saved record, once a redirect has turned the request into a GET.
  if (json) init.redirect ??= 'manual';
  if (init.body !== data || !hasFile) return fetch(url, init);

  // Watching an upload makes the browser ask another origin first, as added headers do anyway.
  const module = (isHome || hasAdded) && (await import('./upload.ts').catch(console.error));
  signal.throwIfAborted();
  return module ? module.upload(url, init, bindings, signal) : fetch(url, { ...init, signal });
}

/** `fetch` writes UTF-8 alone, so a form that asks for another encoding, and has text that needs it, is left to the browser. */
export function needsOtherCharset(form: HTMLFormElement, submitter: HTMLElement | null): boolean {
  const [charset] = settingOf(form, null, 'accept-charset')?.match(/[^\s,]+/) ?? [];
  return (
    !!charset && !/^utf-?(8|16)/i.test(charset) && /[^\0-~]/.test([...toQuery(new FormData(form, submitter))].join())
  );
}

/** Goes where a browser would have ended after a redirect. It keeps the action's fragment, which `fetch` does not tell. */
export function followRedirect(response: Response, form: HTMLFormElement, submitter: HTMLElement | null): void {
  const { hash } = actionOf(form, submitter);
  // To this very page, an address with a fragment would only scroll.
  const isHere = hash && response.url === location.href.split('#')[0];
  location.assign(response.url + hash);
  if (isHere) location.reload();
}
