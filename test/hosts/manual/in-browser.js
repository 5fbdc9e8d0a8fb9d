// Holds a sample of HTML to the manifest, and loads it with the kit.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'parse5';
import { useSite } from '../../support/site.mjs';
import { GALLERY_FILES } from '../static/gallery.js';
import { dist, documentOf, SCRIPT, serve } from '../static/server.mjs';

const built = (file) => readFileSync(join(dist, file), 'utf8');

export const ELEMENTS = new Map(
  JSON.parse(built('custom-elements.json'))
    .modules.flatMap(({ declarations }) => declarations)
    .filter(({ tagName }) => tagName)
    .map((element) => [element.tagName, element]),
);

const GLOBAL_ATTRIBUTE = /^(id|class|slot|lang|dir|hidden|autofocus|(data|aria)-.+)$/;
const has = (list, name) => list?.some((item) => item.name === name);

/** The tags, attributes and slots under a parsed node that the manifest lacks. */
function unknownNames(node) {
  const { tagName = '', attrs = [], parentNode } = node;
  const [element, parent] = [ELEMENTS.get(tagName), ELEMENTS.get(parentNode?.tagName)];
  const faults = tagName.startsWith('mt-') && !element ? [`There is no <${tagName}>.`] : [];
  for (const { name, value } of attrs) {
    if (element && !GLOBAL_ATTRIBUTE.test(name) && !has(element.attributes, name))
      faults.push(`<${tagName}> has no attribute "${name}".`);
    if (name === 'slot' && parent && !has(parent.slots, value))
      faults.push(`<${parent.tagName}> has no slot "${value}".`);
  }
  return [...faults, ...((node.content ?? node).childNodes ?? []).flatMap(unknownNames)];
}

/** What samples leave to the reader: the kit's files where they say to put them, a picture and named schemas. */
const FILES = {
  ...Object.fromEntries(readdirSync(dist, { recursive: true }).map((file) => [`/dist/${file}`, () => built(file)])),
  '/': 'Blank',
  '/app/mortise.min.js': () => built('mortise.min.js'),
  '/app/cover.jpg': { headers: { 'content-type': 'image/svg+xml' }, body: GALLERY_FILES['/picture.svg'] },
};
const KIT = `${SCRIPT}<script>{
  const { registerSchema, v } = Mortise;
  registerSchema('signup', v.object({ email: v.string() }));
  registerSchema('order', v.object({ name: v.string(), email: v.string(), item: v.string() }));
  registerSchema('plan', v.object({ todos: v.optional(v.array(v.object({ label: v.string() })), [{ label: 'Saw' }]) }));
}</script>`;

/** Gives a suite a function from HTML to its faults. */
export function useHtmlCheck() {
  const open = useSite(() => serve(FILES));

  return async (html) => {
    const faults = unknownNames(parse(html));
    if (faults.length) return faults;
    const page = await open('/', { allowedErrors: /^/ });
    page.on('console', (message) => {
      const text = `${message.text()} ${message.location().url}`;
      if (message.type() === 'error' && !text.endsWith('favicon.ico')) faults.push(text);
    });
    const body = /^<!doctype/i.test(html) ? html : documentOf(html.includes('mortise.min.js') ? '' : KIT, html);
    await page.route('/app/', (route) => route.fulfill({ body, contentType: 'text/html; charset=utf-8' }));
    await page.goto('/app/', { waitUntil: 'networkidle' });
    const idle = await page.evaluate(async () => {
      // The kit waits 250 ms before it reports a schema's name as unknown.
      await new Promise((resolve) => setTimeout(resolve, 300));
      return [...document.querySelectorAll(':not(:defined)')].map(({ localName }) => localName);
    });
    return [...faults, ...idle.map((tag) => `<${tag}> is never defined.`)];
  };
}
