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

/** Gives a function that stops it. A name or a description that the page has given the host stays. */
function describeHost(host: Element, { label, labelId, helperId, assistive }: FieldControl): () => void {
  const names = ['aria-labelledby', 'aria-label', 'aria-describedby', 'aria-description'];
  const given = names.map((name) => host.getAttribute(name));
  const [labelledBy, ownLabel, describedBy, description] = given;
  // No id reaches into the host's own shadow root, so the texts stand behind the ids.
  const stop = syncAria(host, {
    ...(!labelledBy && !ownLabel && { labelledby: labelId, label: () => label.value || null }),
    ...(!description && { description: () => assistive.value.text || null }),
    describedby: () => [describedBy, !assistive.value.hidden && helperId].filter(Boolean).join(' ') || null,
  });
  return () => {
    stop();
    // Else the next control on this host would take these for the page's.
    for (const [index, name] of names.entries()) {
      if (given[index] === null) host.removeAttribute(name);
      else host.setAttribute(name, given[index]);
    }
  };
}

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

  const stops = !host
    ? []
    : [
        describeHost(host, field),
        syncAria(host, {
          role,
          tabindex: () => (field.disabled.value ? null : 0),
          checked: () => (role === 'checkbox' && indeterminate.value ? 'mixed' : String(checked.value)),
          disabled: field.disabled,
          invalid: () => field.assistive.value.isError,
          readonly: () => role !== 'radio' && field.readonly.value,
        }),
      ];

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
    dispose: () => stops.splice(0).forEach((stop) => stop()),
  };
}
