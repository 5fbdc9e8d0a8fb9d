import { decodeScalar } from '../../../schema/scalar.ts';
import { messageFor } from '../../../schema/messages/issue-message.ts';
import { andThen, blankMessageOf, runUnder } from '../../../schema/valibot/run.ts';
import { shapeOf } from '../../../schema/valibot/shape.ts';
import type { MaybePromise, Schema } from '../../../schema/valibot/types.ts';
import type { FieldReport } from './validated.ts';

/** The first message of a field's own schema for its input, or `''`. */
export function ownSchemaMessage(
  schema: Schema,
  input: unknown,
  { isTyped, wordIssue = messageFor }: FieldReport,
  lang: string,
): MaybePromise<string> {
  const shape = shapeOf(schema);
  const value = decodeScalar(shape, input, isTyped && lang);
  if (value === undefined && shape.omissible) return '';
  return andThen(runUnder(shape.schema, { value }, { lang, message: wordIssue }), ({ issues }) =>
    issues ? (value === undefined && blankMessageOf(shape, lang)) || issues[0].message : '',
  );
}
