import { decodeScalar } from '../../schema/scalar.ts';
import { andThen, blankMessageOf, run } from '../../schema/valibot/run.ts';
import { shapeOf } from '../../schema/valibot/shape.ts';
import type { MaybePromise, Schema } from '../../schema/valibot/types.ts';

/** The first message of a field's own schema for its value, or `''`. */
export function ownSchemaMessage(
  schema: Schema,
  entry: unknown,
  locale: string,
  isTyped: boolean,
): MaybePromise<string> {
  const shape = shapeOf(schema);
  const value = decodeScalar(shape, entry, isTyped ? locale : undefined);
  if (value === undefined && shape.omissible) return '';
  return andThen(run(shape.schema, { value }, locale), ({ issues }) =>
    issues ? (value === undefined && blankMessageOf(shape, locale)) || issues[0].message : '',
  );
}
