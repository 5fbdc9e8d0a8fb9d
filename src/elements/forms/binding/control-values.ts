// Reading and writing the controls themselves. What a value looks like in each is the codec's to say.
import { writeText } from '../../../controls/text-editing.ts';
import { holdsDecimalText, isTicked, loneBoxOf, showValue } from '../../../form/codec.ts';
import { entriesOf, isCheckable, type Control } from '../../../form/controls.ts';
import type { FieldNode } from '../../../form/tree/node.ts';
import { readNumber } from '../../../schema/number-text.ts';
import { toFileList } from '../../fields/files/file-list.ts';
import { localeOf } from '../../language.ts';
import { isWidget, leavesOf, writeWidget } from './widget-values.ts';

type Resettable = Control & { defaultValue?: unknown; defaultChecked?: boolean };

export const isEnabled = (control: Control): boolean => !control.matches(':disabled');

/** Whether it holds something that is no value, such as half a date, and submits a blank for it. */
export const isHalfTyped = (control: Control): boolean =>
  (!!control.validity?.badInput || !!control.unreadText) && !(control.type === 'number' && control.unreadText);

/** All that tells whether a control has changed. */
export const stateOf = (control: Control): unknown[] => [
  ...(isWidget(control) ? leavesOf(control.value) : entriesOf(control)),
  isHalfTyped(control),
  control.unreadText,
  !!control.indeterminate,
];

/** What a control would submit after a reset. */
export function defaultEntriesOf(control: Resettable): unknown[] {
  if (isWidget(control)) return [];
  if (isCheckable(control)) return control.defaultChecked ? [control.value] : [];
  if (control.type === 'file') return control.stored ? [control.getAttribute('stored') || []].flat() : [];
  if (control instanceof HTMLSelectElement) {
    const options = [...control.options];
    const marked = options.filter((option) => option.defaultSelected);
    const first = control.multiple || control.size > 1 ? [] : options.filter((option) => !option.disabled).slice(0, 1);
    return (marked.length ? marked : first).map((option) => option.value);
  }
  // A custom field may not say what its default is.
  const isOpaque = control.matches('input:is([type=range],[type=color])') || control.defaultValue === undefined;
  return isOpaque ? entriesOf(control) : [control.defaultValue].flat();
}

/** Whether a control has a value only since it cannot be blank. */
export const isNeverBlank = (control: Control): boolean =>
  /^(range|color)$/.test(control.type ?? '') && !control.hasAttribute('value');

/** Shows a value in the controls of `node`, or makes it their default. It fires no event. */
export function writeControls(
  node: FieldNode | undefined,
  controls: Resettable[],
  value: unknown,
  target: 'value' | 'default',
): void {
  const isDefault = target === 'default';
  if (isWidget(controls[0])) return isDefault ? undefined : writeWidget(controls[0], value);
  const box = node && loneBoxOf(node, controls);
  // A hidden input beside a checkbox holds what "off" submits.
  const written = box ? [box as Resettable] : controls.some(isCheckable) ? controls.filter(isCheckable) : controls;
  const locale = localeOf(controls[0]);
  let shown: unknown[] = [];
  for (const [index, control] of written.entries()) {
    if (node && control.localName === 'mt-number' && holdsDecimalText(node, controls)) control.exact = true;
    if (node && !box && (!index || control.type !== written[index - 1].type))
      shown = showValue(node, controls, control, value, locale);
    if (box || isCheckable(control)) {
      control[isDefault ? 'defaultChecked' : 'checked'] = box
        ? isTicked(node, value)
        : shown.includes(String(control.value));
      if (box && !isDefault && 'indeterminate' in control) control.indeterminate = value === null;
    } else if (control instanceof HTMLSelectElement) {
      const chosen = new Set(shown.length ? shown : ['']);
      for (const option of control.options)
        option[isDefault ? 'defaultSelected' : 'selected'] = chosen.has(option.value);
    } else if (control.type === 'file') {
      if (!isDefault) writeFiles(control, shown);
    } else if (!isDefault)
      showText(control, Array.isArray(control.value) ? shown : (shown[index] ?? ''), node?.unreadable?.text);
    else if (
      control.type !== 'hidden' &&
      'defaultValue' in control &&
      (shown.length || control.hasAttribute('value') || (control.defaultValue !== '' && control.type !== 'range'))
    )
      control.defaultValue = Array.isArray(control.value) ? shown : (shown[index] ?? '');
  }
}

function writeFiles(control: Control, shown: unknown[]): void {
  control.files = toFileList(shown);
  if (control.stored) control.stored = shown.filter((item) => typeof item === 'string');
}

function showText(control: Control, text: unknown, unreadable?: string): void {
  const { canonical, problem } = control.type === 'number' && typeof text === 'string' && text ? readNumber(text) : {};
  const isNoNumber = problem && !(control.exact && canonical);
  if (control.unreadText) control.unreadText = '';
  if ('unreadText' in control && (isNoNumber || unreadable)) control.unreadText = unreadable || (text as string);
  else if (text === '' && control instanceof HTMLInputElement) writeText(control, text);
  else control.value = text;
}

const OFFERED = 'option[data-mt-own]';

/** Adds an option for each loaded choice that a list no longer offers, so that it shows, and can be given up. Tells whether the options changed. */
export function offerLoaded(node: FieldNode, control: Control, loaded: unknown): boolean {
  if (
    !/^(select|combobox|radio-group|checkbox-group)/.test(control.type ?? '') ||
    control.matches('[src],[data-mt-widget],[allow-custom],:has(mt-radio,mt-checkbox)')
  )
    return false;
  const own = [...control.querySelectorAll<HTMLOptionElement>(OFFERED)];
  const present = new Set(
    [...control.querySelectorAll<HTMLOptionElement>('option:not([data-mt-own])')].map(({ value }) => value),
  );
  // Options that are set by script, or are yet to come, are the page's.
  const texts = present.size ? showValue(node, [control], control, loaded) : [];
  const wanted = new Set(
    texts.filter((text): text is string => typeof text === 'string' && !!text && !present.has(text)),
  );
  const spare = own.filter(({ value }) => !wanted.delete(value));
  for (const option of spare) option.remove();
  for (const text of wanted) control.appendChild(new Option(text, text)).toggleAttribute('data-mt-own');
  return spare.length + wanted.size > 0;
}
