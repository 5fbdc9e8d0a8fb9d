import { translate, type MessageKey } from '../../../schema/messages/catalog.ts';

/** A control with constraints, native or not. */
type Constrained = Partial<
  Pick<HTMLInputElement, 'type' | 'min' | 'max' | 'step' | 'minLength' | 'maxLength' | 'title'>
>;

/**
 * The kit's message for a failed constraint. A browser's own is in the language of its menus, not
 * of the page, and often repeats the input.
 */
export function constraintMessage(validity: ValidityStateFlags, control: Constrained, locale: string): string {
  const { type = '', min, max, step, title } = control;
  const say = (key: MessageKey, value?: unknown) => translate(key, locale, value);
  const isNumber = type === 'number';
  const bound = (text = '') => (isNumber ? +text : type === 'date' ? new Date(text) : text.replace('T', ' '));
  if (validity.badInput)
    return say(/number|time|email/.test(type) ? (type[0] === 'd' ? 'dateTime' : (type as 'time')) : 'date');
  if (validity.valueMissing) {
    return say(
      type === 'checkbox' ? 'tick' : type === 'file' ? type : /radio|select|group/.test(type) ? 'choose' : 'required',
    );
  }
  if (validity.typeMismatch) return say(type as 'email' | 'url');
  if (validity.tooShort) return say('minLength', control.minLength);
  if (validity.tooLong) return say('maxLength', control.maxLength);
  if (validity.rangeUnderflow) return say(isNumber ? 'min' : 'earliest', bound(min));
  if (validity.rangeOverflow) return say(isNumber ? 'max' : 'latest', bound(max));
  if (validity.stepMismatch && isNumber)
    return +(step || 1) === 1 && !(+min! % 1) ? say('integer') : say('step', +(step || 1));
  return validity.patternMismatch ? title || say('format') : say('invalid');
}
