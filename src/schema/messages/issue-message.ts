import { readNumber } from '../number-text.ts';
import type { Issue } from '../valibot/types.ts';
import { translate, type MessageKey } from './catalog.ts';

/** The plain-language message for an issue. It never repeats the input. */
export function messageFor({ kind, type, input, requirement, expected, lang }: Issue): string {
  const say = (key: MessageKey, value = requirement) => translate(key, lang, value);
  if (input === false && /^true|^$/.test(expected ?? '')) return say('tick');
  if (kind === 'schema') {
    if (expected === 'never') return say('unexpected');
    if (/picklist|enum|variant/.test(type)) return say('choose');
    if (type === 'file' || type === 'blob') return say('file');
    if (input == null) return say('required');
    if (type === 'number') return numberMessage(typeof input === 'string' ? input : '', lang);
  }

  const isText = typeof input === 'string';
  const [, bound, measure] = /^(?:(min|max)_)?(.*)/.exec(type) as unknown as [
    string,
    'min' | 'max' | undefined,
    string,
  ];
  if (type === 'non_empty') return say(isText ? 'required' : 'minItems', 1);
  if (/^(length|code_points|graphemes|size|entries)/.test(measure)) {
    return say(bound ? `${bound}${isText ? 'Length' : 'Items'}` : isText ? 'length' : 'items');
  }
  if (bound && measure === 'value') {
    return say(isText || input instanceof Date ? (bound === 'min' ? 'earliest' : 'latest') : bound);
  }
  return say(KEYS.find(([pattern]) => pattern.test(type))?.[1] ?? 'invalid');
}

const KEYS: [type: RegExp, key: MessageKey][] = [
  [/email/, 'email'],
  [/url/, 'url'],
  [/timestamp/, 'instant'],
  [/date_time/, 'dateTime'],
  [/time/, 'time'],
  [/date|week/, 'date'],
  [/int(eger)?$/, 'integer'],
  [/number|finite|decimal/, 'number'],
  [/multiple/, 'multipleOf'],
  [/gt_/, 'above'],
  [/lt_/, 'below'],
  [/mime/, 'fileType'],
  [/unique/, 'unique'],
  [/regex|_with$/, 'format'],
];

/** Why `text` is not a number. */
export function numberMessage(text: string, locale?: string): string {
  const { problem = 'number' } = readNumber(text, locale);
  return translate(problem, locale, locale ? 12345.6 : '12345.6');
}
