import { tools } from './catalog.js';
import { user } from './session.js';

const { createRoute, optionalSearchParams, registerSchema, v } = Mortise;
const host = document.querySelector('mt-router');
const toolRoute = createRoute('/tools/:id');

registerSchema(
  'filters',
  optionalSearchParams({
    q: v.pipe(v.string(), v.title('Search')),
    max: v.pipe(v.number(), v.minValue(0), v.title('Highest price')),
    inStock: v.pipe(v.boolean(), v.title('In stock only')),
  }),
);
registerSchema('profile', v.object({ name: v.pipe(v.string(), v.title('Name')) }));

function rowOf({ id, name, price }) {
  const href = host.router.href(toolRoute.path({ id }));
  const row = document.createElement('li');
  row.append(Object.assign(document.createElement('a'), { href, textContent: name }), `€${price}`);
  return row;
}

customElements.define(
  'tool-list',
  class extends HTMLElement {
    set searchParams({ q = '', max = Infinity, inStock }) {
      if (!this.firstChild) this.append(document.importNode(document.querySelector('#tool-list').content, true));
      const found = tools.filter(
        (tool) => tool.name.toLowerCase().includes(q.toLowerCase()) && tool.price <= max && (tool.inStock || !inStock),
      );
      this.querySelector(':scope > [role=status]').textContent = `${found.length} of ${tools.length} tools`;
      this.querySelector('ul').replaceChildren(...found.map(rowOf));
    }
  },
);

host.addEventListener('mt-navigate', () => {
  const profile = host.querySelector('#profile');
  if (profile) profile.initialInput = { name: user.value };
});

host.addEventListener('mt-submit', ({ target, detail }) => {
  if (!target.matches('#profile, #sign-in')) return;
  user.value = detail.output.name;
  if (target.id === 'profile') {
    target.querySelector('output').value = 'Saved';
    return;
  }
  // Anyone can write `next`, and the router refuses one that leaves the shop.
  const go = (url) => host.router.navigate(url, { replace: true });
  go(host.router.current.value.searchParams.next ?? '/account').catch(() => go('/account'));
});

host.addEventListener('click', ({ target }) => {
  if (target.id === 'sign-out') user.value = null;
});
