import { readFile } from 'node:fs/promises';
import { inspect } from 'node:util';
import { fromJsonSchema, parseFormData } from 'mortise/schema';
import * as v from 'valibot';
import { bookingSchema } from './pages/booking-schema.js';
import { checkCoupon, checkout } from './checkout-actions.mjs';
import { loadOrder, saveOrder } from './order-actions.mjs';

/** The page's own JSON, so that the two cannot drift apart. */
async function schemaIn(name) {
  const page = await readFile(new URL(`pages/${name}.html`, import.meta.url), 'utf8');
  return fromJsonSchema(JSON.parse(/<script type="application\/json">(.*?)<\/script>/s.exec(page)[1]));
}
const [signupSchema, applicationSchema, seatSchema] = await Promise.all(
  ['sign-up', 'application', 'widget'].map(schemaIn),
);

const CITIES = new Map([
  ['no', ['Bergen', 'Oslo', 'Tromsø']],
  ['pt', ['Braga', 'Lisbon', 'Porto']],
  ['gb', ['Bristol', 'Glasgow', 'Ludlow']],
]);

function findCities({ searchParams }) {
  const query = (searchParams.get('q') ?? '').toLowerCase();
  const names = (CITIES.get(searchParams.get('country')) ?? []).filter((name) => name.toLowerCase().includes(query));
  return Response.json(names.map((name) => ({ value: name, label: name })));
}

const ratingSchema = v.object({
  stars: v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(5)),
  comment: v.optional(v.pipe(v.string(), v.maxLength(200))),
});

/** What answers a GET of each path that is no file. */
export const records = { '/order.json': loadOrder, '/cities.json': findCities };

/** What answers a post to each path, given its form data and its request. */
export const actions = {
  '/checkout': checkout,
  '/coupon': checkCoupon,
  '/order': saveOrder,
  '/signup': (data) => resultPage(parseFormData(signupSchema, data)),
  '/apply': (data) => resultPage(parseFormData(applicationSchema, data)),
  '/seat': (data) => resultPage(parseFormData(seatSchema, data)),
  '/rate': (data) => resultPage(parseFormData(ratingSchema, data)),
  '/book': (data) => resultPage(parseFormData(bookingSchema(v), data)),
};

function resultPage({ success, output, errors }) {
  const title = success ? 'The server read this' : 'The server refused this';
  const text = inspect(success ? output : errors, { compact: false, depth: null }).replace(
    /[&<]/g,
    (mark) => `&#${mark.charCodeAt(0)};`,
  );
  const html = `<!doctype html><html lang="en"><meta name="viewport" content="width=device-width, initial-scale=1">
    <title>${title}</title><link rel="icon" href="/icon.svg"><link rel="stylesheet" href="/site/site.css">
    <script src="/dist/mortise.min.js"></script><script type="module" blocking="render" src="/site/header.js"></script>
    <body lang="en"><site-header></site-header>
    <main id="main" class="narrow"><h1>${title}</h1><pre>${text}</pre><p><a href="/examples">Back to the examples</a></p></main>`;
  return new Response(html, { status: success ? 200 : 422, headers: { 'content-type': 'text/html; charset=utf-8' } });
}
