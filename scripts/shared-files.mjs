// Which modules the loader's common files hold.
import { fail } from './shell.mjs';

/**
 * Files that many elements share. Each holds these modules and all that they import, but for what an earlier one has.
 * A few large files compress far better than the many that Rollup would make, one for each set of users.
 */
export const SHARED = {
  base: 'component/{base,define,styles,events,report,vocabulary,hydration}',
  // The build writes most tokens out, so few files need their table.
  tokens: 'component/token',
  control: `elements/{words,language-watch,submit-settings,associated} elements/buttons/submit-proxy
    component/{icon,light-styles} controls/{dom,ids,keys,press}`,
  field: 'elements/fields/{text/free-text-field,base/native-aria,files/file-list} form/held-as',
  signals: 'component/element controls/{tree,reveal}',
  lists: 'lit/directives/repeat form/controls schema/values',
  button: 'elements/buttons/form-button',
  schema: 'elements/{schema-source,light-root} schema/{decode,tree,defaults}',
  form: 'elements/forms/{host/form-part,rows/keep-focus} schema/attributes',
  router: 'router/{router,route,encodings}',
  overlay: 'elements/overlays/{overlay,close-button,focus}',
};

/** `a/{b,c} d` is the modules `a/b`, `a/c` and `d`. */
const expand = (patterns) =>
  patterns.split(/\s+/).flatMap((pattern) => {
    const [start, names = ''] = pattern.split(/[{}]/);
    return names.split(',').map((name) => start + name);
  });

/** The file for each shared module in Rollup's graph. Rollup would fill the files in an order of its own. */
export function sharedFilesOf({ getModuleIds, getModuleInfo }) {
  const ids = [...getModuleIds()];
  const idOf = (name) =>
    ids.find((id) => id.replaceAll('\\', '/').endsWith(`/${name}.js`)) ?? fail(`SHARED names no module: ${name}.`);
  const named = Object.entries(SHARED).flatMap(([file, patterns]) =>
    expand(patterns).map((name) => [idOf(name), file]),
  );
  const files = new Map(named);
  function addImports(id, file) {
    for (const imported of getModuleInfo(id).importedIds) {
      if (files.has(imported)) continue;
      files.set(imported, file);
      addImports(imported, file);
    }
  }
  for (const [id, file] of named) addImports(id, file);
  return files;
}
