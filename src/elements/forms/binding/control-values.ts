import { entriesOf, holdsTypedText, isCheckable, type Control } from '../../../form/controls.ts';
import { readNumber, writeNumber } from '../../../schema/number-text.ts';
import { toText } from '../../../schema/scalar.ts';
import { isList } from '../../../schema/values.ts';
import { toFileList } from '../../fields/files/file-rules.ts';

type Resettable = Control & { defaultValue?: unknown; defaultChecked?: boolean };

/** What a control would submit after a reset. */
export function defaultEntriesOf(control: Resettable): unknown[] {
  if (isCheckable(control)) return control.defaultChecked ? [control.value] : [];
  if (control.type === 'file') return [];
  if (control instanceof HTMLSelectElement) {
    const options = [...control.options];
    const marked = options.filter((option) => option.defaultSelected);
    const first = control.multiple || control.size > 1 ? [] : options.filter((option) => !option.disabled).slice(0, 1);
    return (marked.length ? marked : first).map((option) => option.value);
  }
  // These two always have a value, and a custom field may not say what its default is.
  const isOpaque = control.matches('input:is([type=range],[type=color])') || control.defaultValue === undefined;
  return isOpaque ? entriesOf(control) : [control.defaultValue].flat();
}

/** Shows a field's input in its controls, or makes it their default. It fires no event. */
export function writeControls(
  controls: Resettable[],
  input: unknown,
  locale: string,
  target: 'value' | 'default',
): void {
  const items = isList(input) ? [...input] : input == null ? [] : [input];
  const texts = items.map(toText);
  const isDefault = target === 'default';
  // A hidden input beside a checkbox holds what "off" submits.
  const written = controls.some(isCheckable) ? controls.filter(isCheckable) : controls;
  for (const [index, control] of written.entries()) {
    if (isCheckable(control) || (typeof input === 'boolean' && typeof control.checked === 'boolean' && !control.type)) {
      const isOn =
        typeof input === 'boolean' && control.type !== 'radio' ? input : texts.includes(String(control.value));
      control[isDefault ? 'defaultChecked' : 'checked'] = isOn;
    } else if (control instanceof HTMLSelectElement) {
      for (const option of control.options)
        option[isDefault ? 'defaultSelected' : 'selected'] = (texts.length ? texts : ['']).includes(option.value);
    } else if (control.type === 'file') {
      if (!isDefault) control.files = toFileList(items);
    } else if (!isDefault || (control.type !== 'hidden' && 'defaultValue' in control)) {
      const text = Array.isArray(control.value) ? texts : textFor(control, items[isList(input) ? index : 0], locale);
      const isUnread = 'unreadText' in control && typeof items[0] === 'string' && !!readNumber(items[0]).problem;
      if (isUnread && !isDefault) control.unreadText = items[0] as string;
      else control[isDefault ? 'defaultValue' : 'value'] = text;
    }
  }
}

function textFor(control: Control, item: unknown, locale: string): string {
  if (item instanceof Date && control.type === 'date') return toText(item).slice(0, 10);
  return typeof item === 'number' && holdsTypedText(control) && control.type !== 'number'
    ? writeNumber(toText(item), locale)
    : toText(item);
}
