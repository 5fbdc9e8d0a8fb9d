import * as v from 'valibot';
import { multipleOf } from '../multiple-of.ts';
import { toText } from '../scalar.ts';
import type { Part } from '../valibot/types.ts';
import { toRegExp, type JsonType, type Keywords } from './keywords.ts';
import type { Rule } from './rule.ts';
import { fingerprint } from './values.ts';

const present = (...steps: unknown[]) => (steps.some(Boolean) ? (steps.filter(Boolean) as Part[]) : undefined);

/** A check that goes by the type of Valibot's nearest action, to get its message and input type. */
const checkAs = <T>(type: string, test: (value: T) => boolean) => ({ ...v.check(test), type });

/** Valibot's actions for the keywords of each type, which give the verdicts, the messages and a field's attributes. */
export function stepsOf(node: Keywords, types: JsonType[] | undefined, pointer: string): Rule['steps'] {
  const { minLength, maxLength, minimum, maximum, minItems, maxItems, contentMediaType: mediaType } = node;
  // Draft 4 and OpenAPI 3.0 make a limit exclusive by a flag.
  const limit = (exclusive: number | boolean | undefined, inclusive?: number) =>
    exclusive === true ? inclusive : exclusive === false ? undefined : exclusive;
  const [above, below] = [limit(node.exclusiveMinimum, minimum), limit(node.exclusiveMaximum, maximum)];
  const isFile = node.format === 'binary' || (mediaType === 'application/octet-stream' && !node.contentEncoding);
  // WordPress, which alone lists a property's `context`, writes its dates with no offset.
  const format = node.format === 'date-time' && Array.isArray(node.context) ? 'iso-date-time' : node.format;
  return {
    string: present(
      format !== undefined && formatCheck(format),
      minLength !== undefined && v.minCodePoints(minLength),
      maxLength !== undefined && v.maxCodePoints(maxLength),
      node.pattern !== undefined && v.regex(toRegExp(node.pattern, pointer, 'pattern')),
    ),
    number: present(
      types?.includes('integer') && !types.includes('number') && v.integer(),
      minimum !== undefined && above !== minimum && v.minValue(minimum),
      maximum !== undefined && below !== maximum && v.maxValue(maximum),
      above !== undefined && v.gtValue(above),
      below !== undefined && v.ltValue(below),
      node.multipleOf !== undefined && multipleOf(node.multipleOf),
    ),
    array: present(
      minItems !== undefined && v.minLength(minItems),
      maxItems !== undefined && v.maxLength(maxItems),
      node.uniqueItems &&
        checkAs(
          'unique_items',
          (items: unknown[]) => new Set(items.map((item) => fingerprint(item))).size === items.length,
        ),
    ),
    file: isFile
      ? (present(
          typeof mediaType === 'string' &&
            /^(?!application\/octet-stream)[^*]+$/.test(mediaType) &&
            v.mimeType([mediaType as 'a/b']),
          minLength && v.minSize(minLength),
          maxLength !== undefined && v.maxSize(maxLength),
        ) ?? [])
      : undefined,
  };
}

const OFFSET = /(z|[+-]([01]\d|2[0-3]):[0-5]\d)$/i;
const isDate = (text: string) => /^\d{4}-\d\d-\d\d$/.test(text) && toText(new Date(text)) === text;
const isLocalTime = (text: string) => /^([01]\d|2[0-3]):[0-5]\d:([0-5]\d|60)(\.\d+)?$/.test(text);
const isAnyTime = (text: string) => isLocalTime(text.replace(OFFSET, ''));
const isTime = (text: string) => OFFSET.test(text) && isAnyTime(text);
const onDay = (isItsTime: typeof isTime) => (text: string) =>
  isDate(text.slice(0, 10)) && /t/i.test(text[10]) && isItsTime(text.slice(11));
const isHostname = (text: string) =>
  text.length < 254 && text.split('.').every((label) => /^(?!-)[a-z\d-]{1,63}(?<!-)$/i.test(label));

/** Any other format is an annotation, as the standard says. */
function formatCheck(format: string): object | undefined {
  switch (format) {
    case 'email':
      return v.rfcEmail();
    case 'uri':
    case 'url':
      return v.url();
    case 'uuid':
      return checkAs(format, (text: string) => /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(text));
    case 'ipv4':
      return v.ipv4();
    case 'ipv6':
      return v.ipv6();
    case 'hostname':
      return checkAs(format, isHostname);
    case 'date':
      return checkAs('iso_date', isDate);
    case 'time':
      return checkAs('offset_time', isTime);
    case 'time-local':
      return checkAs('iso_time_second', isLocalTime);
    case 'iso-time':
      return checkAs('iso_time_second', isAnyTime);
    case 'date-time':
      return checkAs('iso_timestamp', onDay(isTime));
    case 'date-time-local':
      return checkAs('iso_date_time_second', onDay(isLocalTime));
    case 'iso-date-time':
      return checkAs('iso_date_time_second', onDay(isAnyTime));
  }
}
