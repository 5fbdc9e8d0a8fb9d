// The demo's application form, by keyboard alone. It runs in every engine, so the page's markup is mounted here.
import 'mortise';
import { expect, expectAccessible, focused, mount, press, tick, type, unmount, until } from '../support/page.js';

const markup = await (await fetch('/demo/pages/application.html')).text();

async function open(dir) {
  const root = await mount(`<div dir="${dir}"><p tabindex="0">Start</p>${markup}</div>`);
  root.style.width = '360px';
  for (const part of root.querySelectorAll('mt-fields')) await part.updateComplete;
  root.firstChild.focus();
  return root;
}

/** Presses Tab until focus is inside the element that `selector` names. */
async function tabTo(selector) {
  for (let count = 0; !document.activeElement.matches(selector); count++) {
    expect(count, `Tabs to ${selector}`).to.be.below(12);
    await press('Tab');
  }
}

describe("the demo's application form", () => {
  const { fetch } = window;
  beforeEach(() => {
    sessionStorage.clear();
    window.fetch = async (url) =>
      Response.json(url.searchParams.get('country') === 'no' ? [{ value: 'osl', label: 'Oslo' }] : []);
  });
  afterEach(() => (window.fetch = fetch));

  for (const dir of ['ltr', 'rtl'])
    it(`is filled in by keyboard at 360 px, ${dir}, passes axe in each step, and survives a new page`, async function () {
      this.timeout(60_000);
      let root = await open(dir);
      const steps = root.querySelector('mt-steps');
      async function audit(index) {
        await until(() => steps.selectedIndex === index);
        await expectAccessible(root);
        expect(root.scrollWidth).to.equal(360);
      }
      async function enter(name, text) {
        await tabTo(`[name="${name}"]`);
        await type(text);
      }

      await enter('name', 'Ada');
      await enter('email', 'ada@example.com');
      await enter('country', 'N');
      await enter('city', 'os');
      await until(() => document.activeElement.shadowRoot.querySelector('[role=option]'));
      await press('ArrowDown', 'Enter');
      await enter('needsRoom', ' ');
      await audit(0);
      await tabTo('mt-steps');
      await press('Enter');
      await audit(1);
      await enter('arrival', '2030-01-31');
      await enter('budget', '250');
      await press('Enter');
      await audit(2);
      await enter('works.0.title', 'Stool');
      await press('Enter');
      await audit(3);
      expect(root.querySelector('[view]').textContent).to.match(/Norway.*Oslo.*Stool.*January 31, 2030.*€250\.00/s);

      await until(() => sessionStorage.getItem('demo:application')?.includes('Stool'));
      unmount();
      await tick();
      root = await open(dir);
      const outputs = [];
      root.addEventListener('mt-submit', (event) => (event.preventDefault(), outputs.push(event.detail.output)));
      await until(() => root.querySelector('[name=name]').value === 'Ada');
      for (let count = 0; !outputs.length; count++) {
        expect(count, focused().outerHTML).to.be.below(5);
        await tabTo(
          root.querySelector('mt-steps').selectedIndex < 3 ? 'mt-step mt-input, mt-step mt-number' : '[slot=submit]',
        );
        await press('Enter');
        await tick(100);
      }
      expect(outputs).to.eql([
        {
          name: 'Ada',
          email: 'ada@example.com',
          country: 'no',
          city: 'osl',
          needsRoom: true,
          works: [{ title: 'Stool' }],
          arrival: '2030-01-31',
          budget: 250,
        },
      ]);
    });
});
