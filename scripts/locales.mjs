// Writes dist/locales/<language>.js: each language as a classic script, for use after mortise.min.js.
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tagsOf } from './locale-tags.mjs';

const [modules, scripts] = ['schema/locales', 'locales'].map(
  (folder) => new URL(`../dist/${folder}/`, import.meta.url),
);
rmSync(scripts, { recursive: true, force: true });
mkdirSync(scripts);
for (const file of readdirSync(modules).filter((name) => name.endsWith('.js'))) {
  const { default: messages } = await import(new URL(file, modules));
  // Escaped, since a classic script is read in the page's encoding.
  const json = JSON.stringify(messages).replace(
    /[^ -~]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  const tags = JSON.stringify(tagsOf(new URL(file, modules)));
  writeFileSync(new URL(file, scripts), `for(const tag of ${tags})Mortise.registerMessages(tag,${json});\n`);
}
