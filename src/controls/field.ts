import { computed, type ReadonlySignal } from '@preact/signals-core';
import { createId } from './ids.ts';
import { read, type Source } from './source.ts';

export type ValidationTrigger = 'blur' | 'change';

export interface FieldOptions {
  /** Starts the ids. */
  prefix?: string;
  label?: Source<string | undefined>;
  helper?: Source<string | undefined>;
  error?: Source<string | undefined>;
  disabled?: Source<boolean | undefined>;
  readonly?: Source<boolean | undefined>;
  /** The one trigger that calls `onValidate`. Without it, both do. */
  validateOn?: Source<ValidationTrigger | undefined>;
  onValidate?: (trigger: ValidationTrigger) => void;
}

/** The text under a field: its error if it has one, else its helper text. */
export interface Assistive {
  text: string;
  isError: boolean;
  hidden: boolean;
}

export interface FieldControl {
  fieldId: string;
  labelId: string;
  helperId: string;
  label: ReadonlySignal<string>;
  disabled: ReadonlySignal<boolean>;
  readonly: ReadonlySignal<boolean>;
  assistive: ReadonlySignal<Assistive>;
  triggerValidation: (trigger: ValidationTrigger) => void;
}

/** What every kind of field has. */
export function createFieldControl(options: FieldOptions): FieldControl {
  const fieldId = createId(options.prefix);
  return {
    fieldId,
    labelId: `${fieldId}-label`,
    helperId: `${fieldId}-helper`,
    label: computed(() => read(options.label) ?? ''),
    disabled: computed(() => !!read(options.disabled)),
    readonly: computed(() => !!read(options.readonly)),
    assistive: computed(() => {
      const error = read(options.error);
      const text = error || read(options.helper) || '';
      return { text, isError: !!error, hidden: !text };
    }),
    triggerValidation(trigger) {
      if ((read(options.validateOn) ?? trigger) === trigger) options.onValidate?.(trigger);
    },
  };
}
