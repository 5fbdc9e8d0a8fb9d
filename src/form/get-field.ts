import { computed, untracked } from '@preact/signals-core';
import { formatName } from '../schema/names.ts';
import type { Path, Schema } from '../schema/valibot/types.ts';
import { fieldProps } from './field-props.ts';
import { applyInput } from './methods/input.ts';
import { stateOf, type FormState } from './state.ts';
import { statusOf } from './status.ts';
import { inputOf } from './tree/input.ts';
import { assertList, findNode, readNode } from './tree/locate.ts';
import type { At, AtList, FieldArrayStore, FieldStore, FormStore, PathArgument } from './types.ts';

const fields = new WeakMap<FormState, Map<string, unknown>>();

/** One store for each path, so that calling for it in every render is free. */
function remember<T>(state: FormState, kind: string, path: Path, create: () => T): T {
  untracked(() => readNode(state.root, path));
  if (!fields.has(state)) fields.set(state, new Map());
  const known = fields.get(state)!;
  const key = kind + formatName(path);
  if (!known.has(key)) known.set(key, create());
  return known.get(key) as T;
}

function fieldStatus(state: FormState, path: Path) {
  const node = computed(() => findNode(state.root, path));
  const shownErrors = computed(() => (node.value?.track().isRevealed ? node.value.errors : null));
  return [node, { path, name: formatName(path), shownErrors, ...statusOf(() => node.value) }] as const;
}

/** The state of the field at `path`. It follows the position, so it shows whichever row is there. */
export function getField<S extends Schema, const P extends PathArgument>(
  form: FormStore<S>,
  config: At<S, P>,
): FieldStore<S, P> {
  const state = stateOf(form);
  return remember(state, 'field:', config.path, () => {
    const path = [...config.path];
    const [node, status] = fieldStatus(state, path);
    return {
      ...status,
      input: computed(() => node.value && inputOf(node.value.track())),
      onInput: (input: unknown) => applyInput(state, path, input, ['input', 'change']),
      props: fieldProps(state, path),
    } as unknown as FieldStore<S, P>;
  });
}

/** The state of the list at `path`, with a stable key for each row. */
export function getFieldArray<S extends Schema, const P extends PathArgument>(
  form: FormStore<S>,
  config: AtList<S, P>,
): FieldArrayStore<P> {
  const state = stateOf(form);
  return remember(state, 'list:', config.path, () => {
    const [node, status] = fieldStatus(state, [...config.path]);
    const shape = node.peek()?.shape;
    if (shape) assertList(shape, config.path);
    const items = computed(() => node.value?.trackStructure().rows?.map((row) => String(row.id)) ?? []);
    return { ...status, items } as unknown as FieldArrayStore<P>;
  });
}
