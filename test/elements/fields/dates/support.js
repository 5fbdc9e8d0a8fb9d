import { click, focused, part, settled, until } from '../../../support/page.js';

export const partsOf = (field, name) => [...field.shadowRoot.querySelectorAll(`[part~=${name}]`)];

/** The cell of a day in the month that shows. */
export const cell = (field, date) => partsOf(field, 'day')[date - 1];

/** The dates in the month that shows which have this part. */
export const marked = (field, name) => partsOf(field, name).map((day) => partsOf(field, 'day').indexOf(day) + 1);

export const monthOf = (field) => field.shadowRoot.querySelector('[role=grid]').ariaLabel;

/** The English name of the day that has focus, without its weekday. */
export const focusedDay = () => focused().ariaLabel.replace(/^\w+, /, '');

export const isOpen = (picker) => picker.matches(':state(open)');

/** Waits until the calendar shows. */
export async function opened(picker) {
  await until(() => part(picker, 'popup')?.matches(':popover-open'));
  await settled();
}

export async function open(picker) {
  await click(part(picker, 'calendar-button'));
  await opened(picker);
}

/** Replaces a field's text in one edit, as a paste does. */
export async function paste(field, text) {
  field.focus();
  field.select();
  document.execCommand('insertText', false, text);
  await settled();
}
