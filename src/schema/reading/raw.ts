// What stands in a form's raw input beside text and typed values.
import { isEmpty } from '../scalar.ts';
import { isContainer } from '../values.ts';

/** A value that needs no reading, such as JSON that has been parsed. `undefined` is "no answer". */
export class Settled {
  readonly [Symbol.toStringTag]: string = 'Settled';

  constructor(readonly value: unknown) {}
}

/** Input that is refused whatever the schema says of it. */
export class Unreadable {
  readonly [Symbol.toStringTag]: string = 'Unreadable';

  constructor(
    readonly text: string,
    readonly explain: (locale?: string) => string,
  ) {}
}

/** Whether nothing has been entered. Unlike an unticked box, which gives no entry, `false` is an answer. */
export function isUnfilled(raw: unknown): boolean {
  if (raw instanceof Settled) return raw.value === undefined;
  return isContainer(raw) ? (raw instanceof Set ? [...raw] : Object.values(raw)).every(isUnfilled) : isEmpty(raw);
}
