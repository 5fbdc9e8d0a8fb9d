// Builds and checks each app with its framework's own tools. Builds are for development, where frameworks warn.
import { execFile } from 'node:child_process';
import { join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { build } from 'vite';

export const folder = fileURLToPath(new URL('.', import.meta.url));
const modules = join(folder, '../node_modules');
const angularOutput = join(modules, '.cache/angular');

const tool = (name, ...args) => promisify(execFile)(join(modules, '.bin', name), args, { cwd: folder });
const tsc = (name) => () => tool('tsc', '--project', name);

export const TOOLCHAINS = {
  react: { entry: 'react/main.tsx', check: tsc('react') },
  preact: { entry: 'preact/main.tsx', check: tsc('preact') },
  solid: {
    entry: 'solid/main.tsx',
    plugins: async () => (await import('vite-plugin-solid')).default({ dev: true, hot: false }),
    check: tsc('solid'),
  },
  vue: {
    entry: 'vue/main.ts',
    plugins: async () =>
      (await import('@vitejs/plugin-vue')).default({
        template: { compilerOptions: { isCustomElement: (tag) => tag.startsWith('mt-') } },
      }),
    check: () => tool('vue-tsc', '--project', 'vue'),
  },
  svelte: {
    entry: 'svelte/main.ts',
    plugins: async () => (await import('@sveltejs/vite-plugin-svelte')).svelte({ configFile: false }),
    check: () => tool('svelte-check', '--workspace', 'svelte', '--tsconfig', 'tsconfig.json', '--output', 'machine'),
  },
  angular: {
    entry: join(angularOutput, 'angular/main.js'),
    async plugins() {
      await tool('ngc', '--project', 'angular', '--outDir', angularOutput);
      // Angular's own packages are published half compiled. Its compiler finishes them in the browser.
      const entry = TOOLCHAINS.angular.entry;
      return { transform: (code, id) => (id === entry ? `import '@angular/compiler';${code}` : undefined) };
    },
    check: () => tool('ngc', '--project', 'angular/tsconfig.wrong.json', '--outDir', `${angularOutput}-wrong`),
  },
};

function viteBuild(plugins, options) {
  process.env.NODE_ENV = 'development';
  return build({ root: folder, configFile: false, mode: 'development', logLevel: 'error', plugins, build: options });
}

/** The modules of an app by their paths on a server. The first is /app.js. */
export async function bundle({ entry, plugins }) {
  const { output } = await viteBuild([await plugins?.()], {
    write: false,
    minify: false,
    rollupOptions: { input: resolve(folder, entry), output: { entryFileNames: 'app.js' } },
  });
  return new Map(output.map(({ fileName, code }) => [`/${fileName}`, code]));
}

/** Compiles a module for Node and imports it. Its packages stay as they are installed. */
export async function importOnServer(entry) {
  const outDir = join(modules, '.cache/server');
  const output = { entryFileNames: 'server.mjs' };
  await viteBuild([], { ssr: resolve(folder, entry), outDir, rollupOptions: { output } });
  return import(pathToFileURL(join(outDir, output.entryFileNames)));
}
