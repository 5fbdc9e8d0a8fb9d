import { computed, signal, type ReadonlySignal } from '@preact/signals-core';
import type { FormValue } from '../form-value.ts';
import { announceEdit } from '../../controls/edit-events.ts';
import { toLocale } from '../../schema/locale.ts';
import { translate } from '../../schema/messages/catalog.ts';
import { toText } from '../../schema/scalar.ts';
import { ComponentError } from '../errors.ts';
import { effect, onCleanup, read, watch } from '../lifecycle.ts';
import { currentScope } from '../scope.ts';
import { FIELD, FieldHost, type FormFieldCallbacks } from './field-host.ts';
import { propsOf } from './props.ts';

export interface FormFieldOptions<T> {
  value: ReadonlySignal<T>;
  /** What is submitted; `null` for nothing. By default the value as text. */
  toFormValue?: (value: T) => FormValue;
  /** Disables the field, beside its `disabled` attribute and its fieldset. */
  disabled?: ReadonlySignal<boolean>;
}

export interface FormFieldHandle<T = unknown> {
  internals: ElementInternals;
  /** Whether it is disabled, for whatever reason. */
  disabled: ReadonlySignal<boolean>;
  /** Whether it has the `required` attribute, which makes an empty value invalid. */
  required: ReadonlySignal<boolean>;
  /** Takes a value from the user: unless the field is disabled or holds it, sets it and fires `input` and `change`. */
  commit: (value: T) => void;
  setValidity: (flags?: ValidityStateFlags, message?: string, anchor?: HTMLElement) => void;
  setCustomValidity: (message: string) => void;
  checkValidity: () => boolean;
  reportValidity: () => boolean;
}

const asFormValue = (value: unknown): FormValue =>
  value instanceof File || value instanceof FormData ? value : value == null ? null : toText(value);

/** Makes the component a form control that submits, validates, resets and restores as a native one does. */
export function defineField<T>(options: FormFieldOptions<T>, callbacks: FormFieldCallbacks = {}): FormFieldHandle<T> {
  const { host } = currentScope('defineField');
  if (!(host instanceof FieldHost)) {
    throw new ComponentError('definition', 'defineField() needs a form-associated component', {
      tag: host.localName,
      suggestion: 'Add formAssociated: true to its defineComponent options',
    });
  }
  const { value, toFormValue = asFormValue } = options;
  const shared = host[FIELD];
  const { internals, customMessage, isRequired } = shared;
  const disabled = computed(() => shared.isDisabled.value || !!read(options.disabled));
  const ownValidity = signal<Parameters<FormFieldHandle['setValidity']>>([]);
  // A computed value has no setter, and is left to the callbacks.
  const write = (next: unknown) => Reflect.set(value, 'value', next);

  effect(() => {
    const entry = toFormValue(value.value);
    const [given = {}, ownMessage, anchor] = ownValidity.value;
    const flags: Record<string, boolean> = {
      valueMissing: isRequired.value && !entry,
      customError: !!customMessage.value,
    };
    // A native control's `validity` keeps its flags on its prototype.
    for (const flag in given) if (flag !== 'valid') flags[flag] ||= !!given[flag as keyof ValidityStateFlags];
    const lang = host.closest('[lang]')?.getAttribute('lang') ?? host.ownerDocument.documentElement.lang;
    const stock = translate(flags.valueMissing ? 'required' : 'invalid', toLocale(lang));
    internals.setFormValue(disabled.value ? null : entry, toState(value.value) ?? entry);
    internals.setValidity(read(options.disabled) ? {} : flags, customMessage.value || ownMessage || stock, anchor);
    internals.states[disabled.value ? 'add' : 'delete']('disabled');
  });

  const prop = [...propsOf(host).values()].find((candidate) => candidate.signal === value);
  const initial = value.peek();
  shared.callbacks = {
    onReset: () => (prop ? prop.reset() : write(initial)),
    onStateRestore: (state) => write(fromState(state, value.peek())),
    ...callbacks,
  };
  onCleanup(() => (shared.callbacks = undefined));
  watch(shared.form, (form) => callbacks.onAssociated?.(form), { immediate: !!shared.form.value });
  watch(shared.isDisabled, (isOff) => callbacks.onDisabled?.(isOff), { immediate: shared.isDisabled.value });
  if (shared.early) host.formStateRestoreCallback(...shared.early);

  return {
    internals,
    disabled,
    required: isRequired,
    commit(next) {
      if (disabled.peek() || Object.is(next, value.peek())) return;
      write(next);
      announceEdit(host, 'input', 'change');
    },
    setValidity: (...validity) => (ownValidity.value = validity),
    setCustomValidity: (message) => host.setCustomValidity(message),
    checkValidity: () => host.checkValidity(),
    reportValidity: () => host.reportValidity(),
  };
}

/** Text, numbers and booleans are saved as they are, whatever they submit. */
const toState = (value: unknown) => (/string|number|boolean/.test(typeof value) ? toText(value) : undefined);

function fromState(state: FormValue, current: unknown): unknown {
  // Chromium hands back what was submitted, such as "on", wherever there was something.
  if (typeof current === 'number') return isNaN(Number(state)) ? current : Number(state);
  if (typeof current === 'boolean') return state !== 'false';
  return current == null || typeof current === 'string' || current instanceof File ? state : current;
}
