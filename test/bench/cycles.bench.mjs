// Mounts and removes a form, a dialog and a route 1,000 times, and looks at what is left after collection.
import assert from 'node:assert/strict';
import { bundle } from './bundle.mjs';
import { browser, onFreshPage } from './page.mjs';

const kit = await bundle(`import 'mortise'`);
const SCHEMA = {
  type: 'object',
  required: ['email'],
  properties: { email: { type: 'string' }, seats: { type: 'integer' }, plan: { enum: [...'abcdef'] } },
};

/** The markup, and what to do with it in the page. That gives true if it did what a user would see. */
const CYCLES = {
  form: [
    `<mt-form><script type="application/json">${JSON.stringify(SCHEMA)}</script>
      <form><mt-fields></mt-fields><mt-button>Send</mt-button></form></mt-form>`,
    async (form, settle) => {
      form.querySelector('form').requestSubmit();
      await settle();
      return form.querySelector('[name=email]').matches(':state(user-invalid)');
    },
  ],
  dialog: [
    '<div><button id="opener">Open</button><mt-dialog for="opener" heading="Hello"><mt-input label="Name"></mt-input></mt-dialog></div>',
    async (box, settle) => {
      box.firstChild.click();
      await settle();
      return box.lastChild.contains(document.activeElement);
    },
  ],
  route: [
    `<mt-router history="memory"><a href="/users/7">User</a><mt-outlet></mt-outlet>
      <mt-route path="/"><template>Home</template></mt-route>
      <mt-route path="/users/:id"><template><h1 data-text="params.id"></h1></template></mt-route></mt-router>`,
    async (router, settle) => {
      router.firstChild.click();
      await settle();
      return router.querySelector('h1').textContent === '7';
    },
  ],
};

/** In the page. */
async function cycle({ markup, count }) {
  const settle = () => window.scheduler.postTask(() => {}, { priority: 'background' });
  let done = 0;
  for (let round = 0; round < count; round++) {
    document.body.innerHTML = markup;
    await settle();
    done += await window.use(document.body.firstChild, settle);
    document.body.replaceChildren();
    await settle();
  }
  await window.frame();
  return done;
}

const rows = {};
for (const [name, [markup, use]] of Object.entries(CYCLES)) {
  rows[name] = await onFreshPage(kit, async ({ page, memory }) => {
    await page.evaluate(`void (window.use = ${use})`);
    const after = async (count) => {
      assert.equal(await page.evaluate(cycle, { markup, count }), count, name);
      return memory();
    };
    // The first cycles fill the engine's caches with compiled code.
    const [before, end] = [await after(500), await after(1000)];
    const growth = (key) => end[key] - before[key];
    return {
      'heap, bytes a cycle': Math.round(growth('heap') / 1000),
      nodes: growth('nodes'),
      listeners: growth('listeners'),
    };
  });
}
console.log('Growth over 1,000 cycles of mount, use and removal');
console.table(rows);
await browser.close();
