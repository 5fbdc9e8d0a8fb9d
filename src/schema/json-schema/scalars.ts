import * as v from 'valibot';
import { multipleOf } from '../multiple-of.ts';
import { toText } from '../scalar.ts';
import { piped } from '../valibot/build.ts';
import { JsonSchemaError, type Keywords } from './keywords.ts';

export const stringSchema = (node: Keywords, pointer: string): v.GenericSchema =>
  piped(v.string(), [
    node.format !== undefined && formatCheck(node.format),
    node.minLength !== undefined && v.minCodePoints(node.minLength),
    node.maxLength !== undefined && v.maxCodePoints(node.maxLength),
    node.pattern !== undefined && v.regex(toRegExp(node.pattern, pointer)),
  ]);

export const numberSchema = (node: Keywords, isInteger: boolean): v.GenericSchema =>
  piped(v.number(), [
    isInteger && v.integer(),
    node.minimum !== undefined && v.minValue(node.minimum),
    node.maximum !== undefined && v.maxValue(node.maximum),
    node.exclusiveMinimum !== undefined && v.gtValue(node.exclusiveMinimum),
    node.exclusiveMaximum !== undefined && v.ltValue(node.exclusiveMaximum),
    node.multipleOf !== undefined && multipleOf(node.multipleOf),
  ]);

function toRegExp(pattern: string, pointer: string): RegExp {
  // Patterns in the wild often have escapes, such as `\-`, that the Unicode flag refuses.
  for (const flags of ['u', '']) {
    try {
      return new RegExp(pattern, flags);
    } catch {
      continue;
    }
  }
  throw new JsonSchemaError(pointer, '"pattern" is not a valid regular expression.');
}

const isDate = (text: string) => /^\d{4}-\d\d-\d\d$/.test(text) && toText(new Date(text)) === text;
const isTime = (text: string) =>
  /^([01]\d|2[0-3]):[0-5]\d:([0-5]\d|60)(\.\d+)?(z|[+-]([01]\d|2[0-3]):[0-5]\d)$/i.test(text);
const isHostname = (text: string) =>
  text.length < 254 && text.split('.').every((label) => /^(?!-)[a-z\d-]{1,63}(?<!-)$/i.test(label));

/** A check that goes by the type of Valibot's nearest action, to get its message and input type. */
const checkAs = (type: string, test: (text: string) => boolean) => ({ ...v.check(test), type });

/** Any other format is an annotation, as the standard says. */
function formatCheck(format: string): v.GenericPipeItem<string> | false {
  switch (format) {
    case 'email':
      return v.rfcEmail();
    case 'uri':
    case 'url':
      return v.url();
    case 'uuid':
      return v.uuid();
    case 'ipv4':
      return v.ipv4();
    case 'ipv6':
      return v.ipv6();
    case 'hostname':
      return v.check(isHostname);
    case 'date':
      return checkAs('iso_date', isDate);
    case 'time':
      return checkAs('offset_time', isTime);
    case 'date-time':
      return checkAs(
        'iso_timestamp',
        (text) => isDate(text.slice(0, 10)) && /t/i.test(text[10]) && isTime(text.slice(11)),
      );
    default:
      return false;
  }
}
