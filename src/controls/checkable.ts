import { batch, signal, type Signal } from '@preact/signals-core';
import { syncAria } from './aria.ts';
import { createFieldControl, type FieldControl, type FieldOptions } from './field.ts';
import { createPressControl, type PressControl } from './press.ts';
import { read, type Source } from './source.ts';

export interface CheckableChangePayload {
  checked: boolean;
  value: string;
  originalEvent?: Event;
}

export interface CheckableFieldOptions extends FieldOptions {
  /** The element that is the checkbox, radio or switch. Its role and ARIA states are kept current. */
  host?: Element;
  /** Default `checkbox`. */
  role?: 'checkbox' | 'radio' | 'switch';
  checked?: Signal<boolean>;
  indeterminate?: Signal<boolean>;
  /** Default `on`. */
  value?: Source<string | undefined>;
  onToggle?: (payload: CheckableChangePayload) => void;
}

export interface CheckableFieldControl {
  control: FieldControl & {
    checked: Signal<boolean>;
    indeterminate: Signal<boolean>;
    toggle: (originalEvent?: Event) => void;
  };
  press: PressControl;
  labelId: string;
  helperId: string;
  dispose: () => void;
}

/** Makes any element a checkbox, radio or switch. */
export function createCheckableFieldControl(options: CheckableFieldOptions = {}): CheckableFieldControl {
  const { host, role = 'checkbox', checked = signal(false), indeterminate = signal(false) } = options;
  const field = createFieldControl(options);

  function toggle(originalEvent?: Event): void {
    if (read(options.disabled) || read(options.readonly) || (role === 'radio' && checked.value)) return;
    batch(() => {
      checked.value = !checked.value;
      indeterminate.value = false;
    });
    options.onToggle?.({ checked: checked.value, value: read(options.value) ?? 'on', originalEvent });
    field.triggerValidation('change');
  }

  const dispose =
    host &&
    syncAria(host, {
      role,
      tabindex: () => (field.disabled.value ? null : 0),
      checked: () => (role === 'checkbox' && indeterminate.value ? 'mixed' : String(checked.value)),
      disabled: field.disabled,
      invalid: () => field.assistive.value.isError,
      describedby: () => !field.assistive.value.hidden && field.helperId,
    });

  return {
    control: { ...field, checked, indeterminate, toggle },
    // Enter is left to the form, as on a native checkbox; only a switch may take it.
    press: createPressControl({
      disabled: options.disabled,
      keys: role === 'switch' ? undefined : [' '],
      onPress: toggle,
    }),
    labelId: field.labelId,
    helperId: field.helperId,
    dispose: () => dispose?.(),
  };
}
