import { signal, type Signal } from '@preact/signals-core';
import { withDefaults } from '../schema/defaults.ts';
import { toLocale } from '../schema/locale.ts';
import { requireValibot, shapeOf } from '../schema/valibot/shape.ts';
import type { Schema } from '../schema/valibot/types.ts';
import type { Attempt } from './attempt.ts';
import { assign } from './tree/assign.ts';
import { assertWithinLimits } from './tree/input.ts';
import { FieldNode } from './tree/node.ts';
import type { Validation } from './tree/validation.ts';
import type { FormConfig, FormStore, RevalidateMode, ValidateMode } from './types.ts';

/** What a store keeps from its users. */
export interface FormState extends Validation {
  validate: ValidateMode;
  revalidate: RevalidateMode;
  /** The initial input as it was given, without the schema's defaults. */
  givenInput: unknown;
  /** Whether the whole form has been validated, after which `revalidate` applies to every field. */
  isAttempted: boolean;
  isSubmitting: Signal<boolean>;
  isSubmitted: Signal<boolean>;
  /** Goes up when errors are raised all at once: by a submit, `validate` or `setErrors`. */
  reports: Signal<number>;
  /** Goes up when the form, or a part of it, starts anew. */
  loads: Signal<number>;
  /** The submit that is under way. */
  attempt?: Attempt;
  /** The controls of each field, by its name. */
  controls: Map<string, Set<HTMLElement>>;
  /** For each part of a long form that is still being drawn, a function that draws the rest now. */
  unfinished: Set<() => void>;
  /** Set by `mt-form`: takes in what scripts wrote, without an event, to the controls of a field. */
  pull?: (node: FieldNode) => void;
  /** Set by `mt-form`, which may have no field that the store knows of. */
  element?: HTMLFormElement;
  /** Set by `mt-form`: brings errors that were set from outside into sight. */
  showErrors?: (isReply: boolean) => void;
}

// A shared symbol, so that a store made by one copy of the kit works in another's elements.
export const STATE = Symbol.for('mortise.form');

export function stateOf(form: FormStore): FormState {
  const state = (form as { [STATE]?: FormState } | undefined)?.[STATE];
  if (!state) throw new TypeError('Expected a form store from createForm as the first argument.');
  return state;
}

export function createState<S extends Schema>(config: FormConfig<S>): FormState {
  const { schema, initialInput, validate = 'submit', revalidate = 'input', debounce = 0 } = config;
  const root = new FieldNode(shapeOf(requireValibot(schema, 'createForm')), undefined, '');
  assertModes(validate, revalidate);
  assertWithinLimits(initialInput);
  root.initial = withDefaults(root.shape, initialInput);
  root.record = { loaded: root.initial, isGiven: initialInput !== undefined };
  assign(root, root.initial, 'loaded');
  return {
    root,
    locale: toLocale(config.locale),
    debounce,
    validate,
    revalidate,
    givenInput: initialInput,
    isAttempted: false,
    isSubmitting: signal(false),
    isSubmitted: signal(false),
    reports: signal(0),
    loads: signal(0),
    controls: new Map(),
    unfinished: new Set(),
  };
}

/** For what needs every field's control. */
export function finishDrawing({ unfinished }: FormState): void {
  for (const finish of unfinished) finish();
}

export function assertModes(validate: string, revalidate: string): void {
  const modes = ['touch', 'input', 'change', 'blur', 'submit'];
  const assertMode = (name: string, mode: string, allowed: string[]) => {
    if (!allowed.includes(mode)) throw new RangeError(`"${name}" is "${mode}". Use one of: ${allowed.join(', ')}.`);
  };
  assertMode('validate', validate, ['initial', ...modes]);
  assertMode('revalidate', revalidate, modes);
}
