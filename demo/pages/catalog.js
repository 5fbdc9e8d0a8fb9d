// The elements, from the manifest, each with its example.
import { at } from '../site/root.js';

export const GROUPS = {
  fields: 'Fields',
  dates: 'Dates',
  forms: 'Forms',
  buttons: 'Buttons',
  overlays: 'Overlays',
  lists: 'Lists',
  routing: 'Routing',
  display: 'Display',
};

async function fetchText(url) {
  const response = await fetch(at(url));
  if (!response.ok) throw new Error(`${url} was answered with status ${response.status}. Run npm run build.`);
  return response.text();
}

async function load() {
  const [manifest, examples] = await Promise.all(['/dist/custom-elements.json', '/pages/examples.html'].map(fetchText));
  // Each example follows a comment that lists the tags that it shows.
  const sources = [...examples.matchAll(/^<!-- (mt-.*?) -->\n(.*?)(?=\n\n<!--|\s*$(?![^]))/gms)];
  const exampleOf = (tag) => sources.find(([, tags]) => tags.split(' ').includes(tag))?.[2];
  return JSON.parse(manifest).modules.flatMap(({ path, declarations }) =>
    declarations
      .filter(({ tagName }) => tagName)
      .map((element) => ({
        ...element,
        group: /calendar|date/.test(element.tagName) ? 'dates' : path.split('/').at(-2),
        href: at(`/elements/${element.tagName.slice(3)}`),
        example: exampleOf(element.tagName),
      })),
  );
}

let catalog;

export const loadCatalog = async () => (catalog ??= (await load()).sort((a, b) => a.tagName.localeCompare(b.tagName)));

export async function loadElement({ params }) {
  const elements = await loadCatalog();
  const element = elements.find(({ tagName }) => tagName === `mt-${params.name}`);
  if (!element) throw new Error(`There is no mt-${params.name}.`);
  return { element, elements };
}

/** A view of each group's title and elements. */
export const byGroup = (elements, view) =>
  Object.entries(GROUPS).map(([name, title]) =>
    view(
      title,
      elements.filter(({ group }) => group === name),
    ),
  );
