import type { ErrorMap } from '../../../schema/check.ts';
import { childValue, isFields } from '../../../schema/values.ts';
import { settingOf, toQuery } from '../../submit-settings.ts';

/** Sends what the browser would have, by `fetch`. */
export function send(form: HTMLFormElement, submitter: HTMLElement | null): Promise<Response> {
  const setting = (name: string) => settingOf(form, submitter, name) ?? '';
  const url = new URL(setting('action') || location.href, document.baseURI);
  const data = new FormData(form, submitter);
  const query = toQuery(data);
  const headers = { accept: 'application/json, text/html;q=0.9' };
  if (setting('method').toLowerCase() === 'post') {
    if (/^text\/plain$/i.test(setting('enctype')))
      return fetch(url, {
        method: 'POST',
        headers,
        body: [...query].map(([name, value]) => `${name}=${value}\r\n`).join(''),
      });
    // Without an `enctype` a browser would send only the name of a file.
    const isMultipart =
      /multipart/i.test(setting('enctype')) || [...data.values()].some((value) => value instanceof File && value.name);
    return fetch(url, { method: 'POST', headers, body: isMultipart ? data : query });
  }
  url.search = String(query);
  return fetch(url, { headers });
}

/** `fetch` writes UTF-8 alone, so a form that asks for another encoding, and has text that needs it, is left to the browser. */
export function needsOtherCharset(form: HTMLFormElement, submitter: HTMLElement | null): boolean {
  const [charset] = settingOf(form, null, 'accept-charset')?.match(/[^\s,]+/) ?? [];
  return (
    !!charset && !/^utf-?(8|16)/i.test(charset) && /[^\0-~]/.test([...toQuery(new FormData(form, submitter))].join())
  );
}

/** Where a browser would have ended after a redirect. It keeps the action's fragment, which `fetch` does not tell. */
export const destinationOf = (response: Response, form: HTMLFormElement, submitter: HTMLElement | null): string =>
  response.url + new URL(settingOf(form, submitter, 'action') || location.href, document.baseURI).hash;

/** The messages in a 4xx reply of `{ errors }`, each a text or a list of texts. */
export async function errorsIn(response: Response): Promise<ErrorMap | undefined> {
  if (response.status < 400 || response.status > 499) return undefined;
  const body: unknown = await response.json().catch(() => undefined);
  return isFields(body) ? messagesIn(body.errors) : undefined;
}

/** An error map from one whose messages may stand alone, or in objects as Django writes them. */
export function messagesIn(errors: unknown): ErrorMap | undefined {
  const textsIn = (messages: unknown) =>
    [messages]
      .flat()
      .map((message) => childValue(message, 'message') ?? message)
      .filter((text) => typeof text === 'string');
  const entries = Object.entries(isFields(errors) ? errors : {}).map(
    ([name, messages]) => [name, textsIn(messages)] as const,
  );
  const kept = entries.filter(([, messages]) => messages.length);
  return kept.length ? Object.fromEntries(kept) : undefined;
}
