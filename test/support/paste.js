import { press } from './page.js';

const MODIFIER = /Mac/.test(navigator.platform) ? 'Meta' : 'Control';

/** Replaces the text of a field through the real clipboard. */
export async function paste(field, text) {
  const source = document.body.appendChild(document.createElement('textarea'));
  source.value = text;
  source.focus();
  source.select();
  await press(`${MODIFIER}+c`);
  source.remove();
  field.focus();
  field.select();
  await press(`${MODIFIER}+v`);
}
