// The playground's two texts, what they mean, and the address that holds them.
import { at } from '../site/root.js';
import { fromFragment, toFragment } from './playground-link.js';
import { PRESETS } from './presets.js';

const { batch, computed, fromJsonSchema, signal, toast } = Mortise;
const PAUSE = 300;

/** A text, and what `read` makes of it. While it is broken, `value` and `goodText` are those of the last whole one. */
function source(start, read) {
  const text = signal(start);
  let lastGood;
  const outcome = computed(() => {
    try {
      return { ...(lastGood = { value: read(text.value), goodText: text.value }), problem: '' };
    } catch (error) {
      return { ...lastGood, problem: error.message };
    }
  });
  const [value, goodText, problem] = ['value', 'goodText', 'problem'].map((key) => computed(() => outcome.value[key]));
  return { text, value, goodText, problem };
}

const [first] = Object.values(PRESETS);
export const schema = source(first.schema, (text) => fromJsonSchema(JSON.parse(text)));
export const record = source(first.record, (text) => {
  const value = text.trim() ? JSON.parse(text) : undefined;
  const isObject = typeof value === 'object' && !Array.isArray(value);
  if (value !== undefined && !isObject && JSON.parse(schema.goodText.value).type === 'object')
    throw new Error('This schema takes one object, such as { "name": "Ada" }.');
  return value;
});

export const load = (texts) =>
  batch(() => {
    record.text.value = texts.record;
    schema.text.value = texts.schema;
  });

const isShown = () => location.pathname === at('/');

export const makeLink = async () =>
  location.href.split('#')[0] + (await toFragment({ schema: schema.text.value, record: record.text.value }));

let pause;

/** Once the typing pauses, the address is a link to what shows. */
export function keepInAddress() {
  clearTimeout(pause);
  pause = setTimeout(async () => {
    const link = await makeLink();
    if (isShown()) history.replaceState(history.state, '', link);
  }, PAUSE);
}

export async function openLink() {
  clearTimeout(pause);
  try {
    const texts = isShown() && (await fromFragment(location.hash));
    if (texts) load(texts);
  } catch {
    toast('This link is damaged. Was a part of it cut off?', { variant: 'warning', duration: 0 });
  }
}

addEventListener('hashchange', openLink);
