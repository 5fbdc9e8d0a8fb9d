import { computed, effect, signal, type ReadonlySignal, type Signal } from '@preact/signals-core';
import { createFieldControl, type FieldControl, type FieldOptions } from './field.ts';
import { read, type Source } from './source.ts';
import { commitText, writeText, type TextElement } from './text-editing.ts';

export interface TextFieldOptions extends FieldOptions {
  /** Holds the `<input>` or `<textarea>`. If it is a signal, the element may come later. */
  elementRef?: { readonly value: TextElement | null | undefined };
  /** Kept in step both ways. */
  value?: Signal<string>;
  maxLength?: Source<number | undefined>;
  onInput?: (event: Event, value: string) => void;
  onChange?: (event: Event, value: string) => void;
}

export interface TextField extends FieldControl {
  value: Signal<string>;
  counter: ReadonlySignal<{ length: number; maxLength?: number; isAtLimit: boolean }>;
  /** Empties the field as the user would, unless it is disabled or read-only. */
  clear: () => void;
  dispose: () => void;
}

export function createTextField(options: TextFieldOptions = {}): TextField {
  const field = createFieldControl(options);
  const getElement = () => options.elementRef?.value;
  const text = options.value ?? signal(getElement()?.value ?? '');

  const stopListening = effect(() => {
    const listening = new AbortController();
    const on = (type: string, listener: (event: Event) => void) =>
      getElement()?.addEventListener(type, listener, { signal: listening.signal });
    on('input', (event) => {
      text.value = getElement()!.value;
      options.onInput?.(event, text.value);
    });
    on('change', (event) => {
      options.onChange?.(event, text.value);
      field.triggerValidation('change');
    });
    on('blur', () => field.triggerValidation('blur'));
    return () => listening.abort();
  });
  let awaitsElement = !options.value && !getElement();
  const stopWriting = effect(() => {
    const element = getElement();
    // An element that comes later brings its own text, as one that was there would have.
    if (element && awaitsElement) [awaitsElement, text.value] = [false, text.peek() || element.value];
    const { value } = text;
    if (element && element.value !== value) writeText(element, value);
  });

  return {
    ...field,
    value: text,
    counter: computed(() => {
      const [{ length }, maxLength] = [text.value, read(options.maxLength)];
      return { length, maxLength, isAtLimit: length >= (maxLength ?? Infinity) };
    }),
    clear() {
      if (read(options.disabled) || read(options.readonly)) return;
      const element = getElement();
      if (element) commitText(element, '');
      else text.value = '';
    },
    dispose() {
      stopListening();
      stopWriting();
    },
  };
}
