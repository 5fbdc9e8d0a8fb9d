import assert from 'node:assert/strict';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import vue from '@vitejs/plugin-vue';
import { compile } from 'mortise/markup';
import markup from 'mortise/markup/rollup';
import { build, createLogger, createServer, preview } from 'vite';
import { useSite } from '../../support/site.mjs';
import { LOOPBACK, scratch, siteOf } from './hosts.mjs';

const LIST = 'for name in names: mt-button $name disabled:$locked';

const FILES = {
  'index.html': `<!doctype html><title>Markup</title><div id="react"></div><div id="vue"></div><script type="module" src="./main.js"></script>`,
  'main.js': `import 'mortise/elements/button';
    import { createElement } from 'react';
    import { createRoot } from 'react-dom/client';
    import { createApp } from 'vue';
    import { Counter } from './counter.sakko';
    import greeting from './greeting.tempile';
    import card from './views/card.html';
    import source from './views/card.html?raw';
    import ReactList from './list.4less?to=react';
    import VueList from './list.vue';

    document.body.append(Counter());
    document.body.insertAdjacentHTML('beforeend', greeting({ name: '<Ann>' }));
    document.body.insertAdjacentHTML('beforeend', card({ name: 'Card', source }));
    createRoot(document.getElementById('react')).render(createElement(ReactList, { names: ['React'], locked: true }));
    createApp(VueList, { names: ['Vue'], locked: true }).mount('#vue');`,
  'counter.sakko': '<counter { @state n = 0; button @click { n++ } @style { margin: 1em }: "Pressed {n}" }>',
  'greeting.tempile': '<include @path="_hello.html"></include>',
  '_hello.html': '<p>Hello, {{name}}</p>',
  'views/card.html': '<p>{{name}} of {{source.length}}</p>',
  'list.4less': LIST,
  'list.vue': compile(LIST, { from: '4less', to: 'vue' }),
};

const errors = [];
const customLogger = { ...createLogger('silent'), error: (message) => errors.push(message) };

function config(server) {
  const root = scratch(FILES);
  const compilerOptions = { isCustomElement: (tag) => tag.startsWith('mt-') };
  const plugins = [markup(), markup({ include: /\.html$/ }), vue({ template: { compilerOptions } })];
  return {
    root,
    cacheDir: join(root, '.cache'),
    configFile: false,
    logLevel: 'error',
    customLogger,
    plugins,
    ...server,
  };
}

const STARTS = {
  async 'a Vite build under a strict CSP'() {
    const options = config({ preview: { ...LOOPBACK, headers: { 'content-security-policy': "default-src 'self'" } } });
    await build(options);
    return siteOf(await preview(options));
  },
  async "Vite's development server"() {
    const optimizeDeps = {
      include: ['react', 'react-dom/client', 'vue', 'mortise/component', 'mortise/elements/button'],
    };
    return siteOf(await (await createServer(config({ server: LOOPBACK, optimizeDeps }))).listen());
  },
};

for (const [name, start] of Object.entries(STARTS)) {
  describe(name, () => {
    const open = useSite(start);

    it('imports all three languages, and an .html template beside its own page', async () => {
      const page = await open('/');
      await page.getByRole('button', { name: 'Pressed 0' }).click();
      await page.getByText('Pressed 1').waitFor();
      await page.getByText('Hello, <Ann>').waitFor();
      await page.getByText('Card of 36').waitFor();
      for (const name of ['React', 'Vue']) await page.getByRole('button', { name, disabled: true }).waitFor();
      assert.deepEqual(errors, []);
    });
  });
}
