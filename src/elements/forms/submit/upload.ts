// Fetched when an enhanced form posts a file. Only XMLHttpRequest tells in every browser how much has gone out.
import { emit } from '../../../component/events.ts';
import { SHOW_UPLOAD, type ShowsUpload, type Upload } from '../../fields/base/protocol.ts';
import type { Bindings } from '../binding/bindings.ts';
import { filesIn } from './sender.ts';
import type { UploadDetail } from './events.ts';

/** Like `fetch`, for a body of `FormData`. It fires `mt-upload`, and has each file show how far it is. */
export async function upload(url: URL, init: RequestInit, bindings: Bindings, signal: AbortSignal): Promise<Response> {
  const { host, form } = bindings;
  const { attempt } = form;
  const body = init.body as FormData;
  const fields = bindings.all.flatMap(({ controls }) => controls as Partial<ShowsUpload>[]);
  const show = (state?: Upload) => fields.forEach((field) => field[SHOW_UPLOAD]?.(state));
  const showShare = (share: number) =>
    show({ shares: sharesOf(filesIn(body), share), cancel: () => attempt?.callOff() });

  const request = new XMLHttpRequest();
  request.open(init.method!, url);
  request.responseType = 'blob';
  new Headers(init.headers).forEach((value, name) => request.setRequestHeader(name, value));
  let told: number | undefined;
  request.upload.onprogress = ({ loaded, total }) => {
    // WebKit tells of every 8 kB, and to draw each would slow the upload.
    const percent = Math.floor((100 * loaded) / total);
    if (attempt?.isCalledOff || !total || percent === told) return;
    told = percent;
    showShare(loaded / total);
    emit<UploadDetail>(host, 'mt-upload', { loaded, total });
  };
  signal.addEventListener('abort', () => request.abort());
  const redirects = watchRedirects(url);
  showShare(0);
  await new Promise((resolve) => {
    request.onloadend = resolve;
    request.send(body);
  });
  show();
  const isRedirected = await redirects(request);
  if (!request.status) throw new TypeError('The upload got no answer.');
  return toResponse(request, isRedirected);
}

/** How much of each file has gone, when `share` of them all has. They go in order. */
function sharesOf(files: File[], share: number): Map<File, number> {
  let rest = share * files.reduce((sum, { size }) => sum + size, 0);
  const shareOf = ({ size }: File) => (size ? Math.max(0, Math.min(1, ((rest -= size) + size) / size)) : share);
  return new Map(files.map((file) => [file, shareOf(file)]));
}

/** A post that is redirected to its own address, as is usual, shows that only in the page's timings. */
function watchRedirects(url: URL): (request: XMLHttpRequest) => Promise<boolean> {
  const [address] = url.href.split('#');
  const start = performance.now();
  const entries: PerformanceEntry[] = [];
  const observer = new PerformanceObserver((list) => entries.push(...list.getEntries()));
  observer.observe({ type: 'resource' });
  return async ({ responseURL }) => {
    // A browser may add the entry just after the request has ended.
    await new Promise((resolve) => setTimeout(resolve));
    entries.push(...observer.takeRecords());
    observer.disconnect();
    const isOurs = ({ name, initiatorType, redirectStart }: PerformanceResourceTiming) =>
      name.split('#')[0] === address && initiatorType === 'xmlhttprequest' && redirectStart > start - 1;
    return responseURL.split('#')[0] !== address || (entries as PerformanceResourceTiming[]).some(isOurs);
  };
}

function toResponse(request: XMLHttpRequest, redirected: boolean): Response {
  const { status, statusText, responseURL } = request;
  const lines = request.getAllResponseHeaders().matchAll(/^([^:\r\n]+): ?(.*)$/gm);
  const headers = [...lines].map(([, name, value]): [string, string] => [name, value]);
  const body = [204, 205, 304].includes(status) ? null : (request.response as Blob);
  // A response that is made by hand has no address, and a clone would lose what is added to it.
  const withAddress = (response: Response): Response =>
    Object.defineProperties(response, {
      url: { value: responseURL.split('#')[0] },
      redirected: { value: redirected },
      clone: { value: () => withAddress(Response.prototype.clone.call(response)) },
    });
  return withAddress(new Response(body, { status, statusText, headers }));
}
