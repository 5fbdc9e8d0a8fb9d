// What Zod and ArkType say by default is about types, and in English. The author's own words stay.
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { translate } from './messages/catalog.ts';
import { messageForAny } from './messages/file-message.ts';
import { numberMessage } from './messages/issue-message.ts';
import type { Issue } from './valibot/types.ts';

/** What Zod adds to an issue. */
interface ZodIssue extends StandardSchemaV1.Issue {
  code?: string;
  origin?: string;
  format?: string;
  minimum?: number | bigint;
  maximum?: number | bigint;
  divisor?: number;
  inclusive?: boolean;
  exact?: boolean;
}

const BLANK = /^Invalid (input|option|discriminator)|\(was (missing|undefined)\)$/;
const NO_NUMBER = /expected number, received string$|must be a number( \(was a string\))?$/;
const ZOD_DEFAULT =
  /^Too (small|big): expected |^Invalid (email address$|URL$|string: must match |number: must be |input: expected (true$|int,)|option: expected )/;

/** The kit's message in place of a library's default, if the kit has one for that fault. */
export function inPlainWords(issue: ZodIssue, input: unknown, lang?: string): Partial<Issue> | undefined {
  const { message } = issue;
  if (input === undefined && BLANK.test(message)) return { kind: 'schema', message: translate('required', lang) };
  if (typeof input === 'string' && NO_NUMBER.test(message)) return { message: numberMessage(input, lang) };
  const twin = ZOD_DEFAULT.test(message) && valibotTwin(issue);
  return twin ? { message: messageForAny({ kind: 'validation', ...twin, input, lang } as Issue) } : undefined;
}

/** The issue that Valibot has for the same fault. */
function valibotTwin(issue: ZodIssue): Partial<Issue> | undefined {
  const { code, origin = '', format, divisor, inclusive, exact, minimum, maximum } = issue;
  if (code === 'invalid_format') return { type: format };
  if (code === 'not_multiple_of') return { type: 'multiple_of', requirement: divisor };
  if (code === 'invalid_type') return { type: 'integer' };
  if (code === 'invalid_value')
    return { kind: 'schema', type: 'picklist', expected: issue.message.endsWith('true') ? 'true' : 'option' };

  const [bound, beyond, limit] = code === 'too_small' ? ['min', 'gt', minimum] : ['max', 'lt', maximum];
  if (limit === undefined) return undefined;
  if (origin === 'file') return { type: `${bound}_size`, requirement: limit };
  if (/string|array|set/.test(origin)) return { type: exact ? 'length' : `${bound}_length`, requirement: limit };
  const requirement = origin === 'date' ? new Date(Number(limit)) : limit;
  return { type: `${inclusive ? bound : beyond}_value`, requirement };
}
