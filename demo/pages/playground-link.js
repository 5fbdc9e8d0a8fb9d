// The playground's texts as a URL's fragment, which no server sees: `#v1=`, then `{ schema, record }` as JSON,
// deflated, in base64url. Links are kept for good, so another format needs another prefix.
const PREFIX = '#v1=';

const through = (data, transform) => new Response(new Blob([data]).stream().pipeThrough(transform));

export async function toFragment(texts) {
  const bytes = await through(JSON.stringify(texts), new CompressionStream('deflate-raw')).arrayBuffer();
  const base64 = btoa(Array.from(new Uint8Array(bytes), (byte) => String.fromCharCode(byte)).join(''));
  return PREFIX + base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

/** Undefined for any other fragment. Rejects for one that is damaged. */
export async function fromFragment(fragment) {
  if (!fragment.startsWith(PREFIX)) return undefined;
  const base64 = fragment.slice(PREFIX.length).replaceAll('-', '+').replaceAll('_', '/');
  const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
  const { schema, record } = await through(bytes, new DecompressionStream('deflate-raw')).json();
  if (typeof schema !== 'string' || typeof record !== 'string') throw new TypeError('Expected two texts.');
  return { schema, record };
}
