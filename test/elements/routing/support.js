import { mount, settled, until } from '../../support/page.js';

/** Mounts an `mt-router` around an outlet and `content`, and waits for its first page. */
export async function mountRouter(content, attributes = 'history="memory"', prepare) {
  const root = await mount('<div></div>');
  root.innerHTML = `<mt-router ${attributes}><mt-outlet></mt-outlet>${content}</mt-router>`;
  const host = root.firstChild;
  const arrived = () => new Promise((resolve) => host.addEventListener('mt-navigate', resolve, { once: true }));
  const first = arrived();
  prepare?.(host);
  await first;
  const outlet = host.querySelector('mt-outlet');
  const text = () => outlet.textContent.replace(/\s+/g, ' ').trim();
  return {
    host,
    outlet,
    text,
    arrived,
    router: host.router,
    $: (selector) => host.querySelector(selector),
    shows: (expected) => until(() => text() === expected, `the view "${expected}"`),
    async go(url, options) {
      await host.router.navigate(url, options);
      await settled();
    },
  };
}

export const route = (path, view, attributes = '') =>
  `<mt-route path="${path}" ${attributes}><template>${view}</template></mt-route>`;

export const address = () => location.pathname + location.search + location.hash;

/** Starts each test of a suite at `start`, and gives the runner its own address back. */
export function useAddress(start) {
  const own = address();
  beforeEach(() => history.pushState(null, '', start));
  afterEach(async () => {
    document.querySelectorAll('mt-router,mt-form').forEach((element) => element.remove());
    await settled();
  });
  after(() => history.replaceState(null, '', own));
}
