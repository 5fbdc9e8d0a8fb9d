import type { ErrorMap } from '../../../schema/check.ts';
import { isFields } from '../../../schema/values.ts';
import { settingOf, toQuery } from '../../submit-settings.ts';

/** Sends what the browser would have, by `fetch`. */
export function send(form: HTMLFormElement, submitter: HTMLElement | null): Promise<Response> {
  const setting = (name: string) => settingOf(form, submitter, name) ?? '';
  const url = new URL(setting('action') || location.href, document.baseURI);
  const data = new FormData(form, submitter);
  const query = toQuery(data);
  const headers = { accept: 'application/json, text/html;q=0.9' };
  if (setting('method').toLowerCase() === 'post') {
    // Without an `enctype` a browser would send only the name of a file.
    const isMultipart =
      /multipart/i.test(setting('enctype')) || [...data.values()].some((value) => value instanceof File && value.name);
    return fetch(url, { method: 'POST', headers, body: isMultipart ? data : query });
  }
  url.search = String(query);
  return fetch(url, { headers });
}

/** The messages in a 4xx reply of `{ errors }`, each a text or a list of texts. */
export async function errorsIn(response: Response): Promise<ErrorMap | undefined> {
  if (response.status < 400 || response.status > 499) return undefined;
  const body: unknown = await response.json().catch(() => undefined);
  if (!isFields(body) || !isFields(body.errors)) return undefined;
  const entries = Object.entries(body.errors).map(
    ([name, messages]) => [name, [messages].flat().filter((text) => typeof text === 'string')] as const,
  );
  const kept = entries.filter(([, messages]) => messages.length);
  return kept.length ? Object.fromEntries(kept) : undefined;
}
