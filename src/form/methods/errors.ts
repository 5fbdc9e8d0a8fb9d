import { groupMessages, type ErrorMap } from '../../schema/check.ts';
import { MAX_DEPTH } from '../../schema/limits.ts';
import { parseName } from '../../schema/names.ts';
import type { Path, Schema } from '../../schema/valibot/types.ts';
import { stateOf, type FormState } from '../state.ts';
import { announceErrors, transact } from '../timing.ts';
import { invalidNodes, setManualErrors } from '../tree/errors.ts';
import { readNode, requireNode, shapeAt } from '../tree/locate.ts';
import type { At, Errors, FormStore, PathArgument } from '../types.ts';

const toErrors = (messages: readonly string[] | null) => (messages?.length ? ([...messages] as Errors) : null);

/** The errors of one field, or those of the form itself. */
export function getErrors<S extends Schema, const P extends PathArgument = []>(
  form: FormStore<S>,
  config?: Partial<At<S, P>>,
): Errors {
  return readNode(stateOf(form).root, config?.path)?.track().errors ?? null;
}

/** Every message in the form, in the order of the schema. */
export function getAllErrors(form: FormStore): Errors {
  return toErrors(invalidNodes(stateOf(form).root).flatMap((node) => node.errors!));
}

/** Every message by the name of its field: the same as the `errors` of `parseFormData`. */
export function getErrorMap(form: FormStore): ErrorMap {
  return groupMessages(
    invalidNodes(stateOf(form).root).flatMap(({ path, manualErrors, letters }): [Path, string][] =>
      manualErrors
        ? manualErrors.map((message) => [path, message])
        : letters!.map(({ rest, message }) => [[...path, ...rest], message]),
    ),
  );
}

/**
 * Sets a field's errors, a server's for example, or clears them with `null`. They last until the
 * field is edited or the form is validated again, and never block a submit.
 */
export function setErrors<S extends Schema, const P extends PathArgument = []>(
  form: FormStore<S>,
  config: Partial<At<S, P>> & { errors: readonly string[] | null },
): void {
  const state = stateOf(form);
  if (config.errors !== null && !Array.isArray(config.errors))
    throw new TypeError('"errors" must be a list of messages, or null.');
  transact(() => {
    const path = config.errors?.length ? answeredPath(state, config.path ?? []) : (config.path ?? []);
    if (path) placeErrors(state, path, config.errors);
  });
  if (config.errors?.length) state.showErrors?.(false);
}

/** A submit's errors are about the values that it sent: they follow a row, and do not land on what has been edited. */
const answeredPath = ({ attempt, root }: FormState, path: Path): Path | undefined =>
  attempt ? attempt.follow(path, root) : path;

function placeErrors(state: FormState, path: Path, errors: readonly string[] | null): void {
  const node = requireNode(state.root, path);
  node.isRevealed ||= !!errors?.length;
  setManualErrors(node, toErrors(errors));
  node.notify();
  announceErrors(state);
}

/**
 * Sets the errors of many fields by their names, as a server sends the `errors` of `parseFormData`.
 * Those of a name that the form lacks become the form's own.
 */
export function setErrorMap(form: FormStore, errors: Readonly<Record<string, readonly string[]>>): void {
  const state = stateOf(form);
  transact(() => {
    const unplaced: string[] = [];
    for (const [name, messages] of Object.entries(errors)) {
      if (messages !== null && !Array.isArray(messages))
        throw new TypeError(`The errors of "${name}" must be a list of messages.`);
      const path = answeredPath(state, parseName(name));
      if (path?.length && path.length <= MAX_DEPTH && shapeAt(state.root, path))
        placeErrors(state, path, messages as string[]);
      else if (path) unplaced.push(...(messages as string[]));
    }
    if (unplaced.length) placeErrors(state, [], unplaced);
  });
  state.showErrors?.(true);
}
