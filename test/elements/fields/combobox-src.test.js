import 'mortise';
import { deferred, mountForm } from '../../support/forms.js';
import {
  click,
  consoleErrors,
  expect,
  fill,
  mount,
  part,
  press,
  textOf,
  tick,
  type,
  until,
} from '../../support/page.js';

const CITIES = [
  { value: 1, label: 'Oslo' },
  { value: 2, label: '<b>Bergen</b>' },
];
const shown = (box) => [...box.shadowRoot.querySelectorAll('[role=option]')].map((option) => option.textContent.trim());
const statusOf = (box) => textOf(part(box, 'status'));

describe('mt-combobox with a src', () => {
  const { fetch } = window;
  let requests, answer;
  beforeEach(() => {
    [requests, answer] = [[], () => Response.json(CITIES)];
    window.fetch = async (url) => answer(requests.push(url.pathname + url.search));
  });
  afterEach(() => (window.fetch = fetch));

  async function opened(attributes) {
    const box = await mount(`<mt-combobox label="City" name="city" ${attributes}></mt-combobox>`);
    await click(part(box, 'input'));
    return box;
  }

  it('waits for a pause, takes the newest reply only, and shows labels as text', async () => {
    const slow = deferred();
    answer = (count) => (count === 1 ? slow.promise : Response.json(CITIES));
    const box = await opened('src="/cities?q={query}" debounce="700"');
    await until(() => requests.length === 1);
    expect(statusOf(box)).to.equal('Loading…');
    await type('a&b');
    await until(() => shown(box).length);
    slow.resolve(Response.json([]));
    await tick(50);
    expect([requests, shown(box)]).to.eql([
      ['/cities?q=', '/cities?q=a%26b'],
      ['Oslo', '<b>Bergen</b>'],
    ]);
  });

  it('asks once and filters by itself where the URL has no query', async () => {
    const box = await opened('src="/cities"');
    await until(() => shown(box).length === 2);
    await type('os');
    await until(() => shown(box).length === 1);
    expect(requests).to.eql(['/cities']);
  });

  it('says that it failed, and tries again by pointer and by key', async () => {
    answer = (count) => (count < 3 ? new Response('', { status: 500 }) : Response.json([]));
    await consoleErrors(async () => {
      const box = await opened('src="/cities?q={query}"');
      await until(() => part(box, 'retry'));
      await click(part(box, 'retry'));
      await until(() => requests.length === 2 && part(box, 'retry'));
      await press('Enter');
      await until(() => statusOf(box) === 'No options');
    });
  });

  it('reads another shape by its keys, and else names the key to set, once', async () => {
    answer = () => Response.json({ data: { results: [{ id: 1, name: { en: 'Oslo' } }] } });
    const messages = await consoleErrors(async () => {
      const box = await opened('src="/cities?q={query}" debounce="0"');
      await until(() => part(box, 'retry'));
      await type('o');
      await until(() => requests.length === 2 && part(box, 'retry'));
      Object.assign(box, { itemsKey: 'data.results', valueKey: 'id', labelKey: 'name.en' });
      await type('s');
      await until(() => shown(box)[0] === 'Oslo');
    });
    expect(messages).to.eql(['<mt-combobox>: The reply has no list. Set items-key to one of: data.']);
  });

  it('asks no other origin', async () => {
    const messages = await consoleErrors(async () => {
      const box = await opened('src="//other.invalid/cities"');
      await until(() => part(box, 'retry'));
    });
    expect([requests, messages.length]).to.eql([[], 1]);
  });

  it("fetches a loaded value's label, follows a field of its row, and is cleared only by the user's change", async () => {
    const properties = {
      country: { type: 'string' },
      city: { type: 'integer', 'x-ui': { src: '/c/{country}?q={query}&id={value}' } },
    };
    const { host, form, field, submit, outputs } = await mountForm(
      '<mt-fields></mt-fields><mt-fields view></mt-fields>',
      {
        schema: { type: 'object', properties: { stops: { type: 'array', items: { type: 'object', properties } } } },
        initialInput: { stops: [{ country: 'n/o', city: 1 }] },
      },
    );
    await until(() => form.querySelector('[view] td:last-child')?.textContent.trim() === 'Oslo');
    expect([part(field('stops.0.city'), 'input').value, requests]).to.eql(['Oslo', ['/c/n%2Fo?q=&id=1']]);
    host.initialInput = { stops: [{ country: 'no', city: 2 }] };
    await submit();
    await fill(field('stops.0.country'), 'se');
    await submit();
    expect(outputs).to.eql([{ stops: [{ country: 'no', city: 2 }] }, { stops: [{ country: 'se' }] }]);
  });

  it("takes a loaded value's label from an option", async () => {
    const box = await mount(
      '<mt-combobox label="City" src="/c?id={value}" value="1"><option value="1">Kristiania</option></mt-combobox>',
    );
    await tick(50);
    expect([part(box, 'input').value, requests]).to.eql(['Kristiania', []]);
  });
});
