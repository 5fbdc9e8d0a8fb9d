import { signal } from '@preact/signals-core';
import type { PropertyDeclarations } from 'lit';
import type { FormValue } from '../form-value.ts';
import { reflected } from '../reflected.ts';
import { attempt, scopes } from '../scope.ts';
import { ComponentHost } from './host.ts';

export interface FormFieldCallbacks {
  onAssociated?: (form: HTMLFormElement | null) => void;
  onDisabled?: (isDisabled: boolean) => void;
  /** Replaces the return to the default value. */
  onReset?: () => void;
  /** Replaces the restoring of the value, after Back or from autofill. */
  onStateRestore?: (state: FormValue, mode: 'restore' | 'autocomplete') => void;
}

/** The key of what a field's host shares with `defineField`. No prop can collide with it. */
export const FIELD = Symbol();

/** The element behind a form-associated component. It has the properties of a native control. */
export class FieldHost extends ComponentHost {
  static formAssociated = true;
  static override properties: PropertyDeclarations = {
    name: reflected(''),
    disabled: reflected(false),
    required: reflected(false),
  };

  readonly [FIELD] = {
    internals: this.attachInternals(),
    /** In its own right, or by a fieldset. */
    isDisabled: signal(false),
    isRequired: signal(false),
    customMessage: signal(''),
    form: signal<HTMLFormElement | null>(null),
    callbacks: undefined as FormFieldCallbacks | undefined,
    /** A state that came before `setup` had run. */
    early: undefined as Parameters<FieldHost['formStateRestoreCallback']> | undefined,
  };

  static {
    // These read as the element's internals do.
    for (const name of ['form', 'labels', 'validity', 'validationMessage', 'willValidate'] as const) {
      Object.defineProperty(this.prototype, name, {
        get(this: FieldHost) {
          return this[FIELD].internals[name];
        },
        // Frameworks assign `form` as a property.
        set(this: FieldHost, id: unknown) {
          if (name === 'form' && typeof id === 'string') this.setAttribute(name, id);
        },
      });
    }
  }

  checkValidity(): boolean {
    return this[FIELD].internals.checkValidity();
  }

  reportValidity(): boolean {
    return this[FIELD].internals.reportValidity();
  }

  setCustomValidity(message: string): void {
    this[FIELD].customMessage.value = message;
  }

  override focus(options?: FocusOptions): void {
    if (this.isConnected) this.performUpdate();
    // The browser would pick the first item of a group, rather than its tab stop.
    const tabStop = this.shadowRoot?.querySelector<HTMLElement>('[tabindex="0"]');
    if (tabStop) tabStop.focus(options);
    else super.focus(options);
  }

  override attributeChangedCallback(attribute: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(attribute, old, value);
    if (attribute === 'required') this[FIELD].isRequired.value = value !== null;
  }

  formAssociatedCallback(form: HTMLFormElement | null): void {
    this[FIELD].form.value = form;
  }

  formDisabledCallback(isDisabled: boolean): void {
    this[FIELD].isDisabled.value = isDisabled;
  }

  formResetCallback(): void {
    this.#tell((callbacks) => callbacks.onReset?.());
  }

  formStateRestoreCallback(state: FormValue, mode: 'restore' | 'autocomplete'): void {
    this[FIELD].early = this[FIELD].callbacks ? undefined : [state, mode];
    this.#tell((callbacks) => callbacks.onStateRestore?.(state, mode));
  }

  #tell(call: (callbacks: FormFieldCallbacks) => void): void {
    attempt(scopes.get(this), () => call(this[FIELD].callbacks ?? {}));
  }
}
