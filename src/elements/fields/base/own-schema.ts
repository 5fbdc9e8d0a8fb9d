import { decodeScalar } from '../../../schema/scalar.ts';
import { messageFor } from '../../../schema/messages/issue-message.ts';
import { andThen, blankMessageOf, runUnder } from '../../../schema/valibot/run.ts';
import { shapeOf } from '../../../schema/valibot/shape.ts';
import type { Issue, MaybePromise, Schema } from '../../../schema/valibot/types.ts';

/** How a field's input is to be read and its issues worded. */
export interface OwnReading {
  /** Whether the input is text as typed, in the page's language. */
  isTyped?: true;
  /** Words an issue of the field's own schema, where the input is more than text. */
  wordIssue?: (issue: Issue) => string;
}

/** The first message of a field's own schema for its input, or `''`. */
export function ownSchemaMessage(
  schema: Schema,
  input: unknown,
  { isTyped, wordIssue = messageFor }: OwnReading,
  lang: string,
): MaybePromise<string> {
  const shape = shapeOf(schema);
  const value = decodeScalar(shape, input, isTyped && lang);
  if (value === undefined && shape.omissible) return '';
  return andThen(runUnder(shape.schema, { value }, { lang, message: wordIssue }), ({ issues }) =>
    issues ? (value === undefined && blankMessageOf(shape, lang)) || issues[0].message : '',
  );
}
