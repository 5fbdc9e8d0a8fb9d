// What `mt-input` loads when it is given a mask.
import { Maskito, type MaskitoPreprocessor } from '@maskito/core';
import { announceEdit } from '../../../controls/edit-events.ts';
import { writeText } from '../../../controls/text-editing.ts';
import { HELD_AS } from '../../../form/held-as.ts';
import { word } from '../../words.ts';
import type { FieldReport } from '../base/validated.ts';
import type { TextMask } from '../text/text-field.ts';
import { folded, MaskPattern, significant } from './mask-pattern.ts';

type Host = HTMLElement &
  Pick<HTMLInputElement, 'required' | 'readOnly' | 'pattern' | 'minLength' | 'maxLength' | 'defaultValue'> & {
    mask: string;
    keepMask: boolean;
  };

/** These would judge the text that shows, and not the value. */
const TAKEN_OVER = ['minlength', 'maxlength', 'pattern'];

/** Keeps an input's text in its host's mask. Text that does not fit is left alone, until an edit makes it fit. */
export class InputMask implements TextMask {
  readonly #host: Host;
  readonly #control: HTMLInputElement;
  /** The mask that is in force, or `''`. */
  #source = '';
  #pattern?: MaskPattern;
  #maskito?: Maskito;
  /** The value at the last `change`, while the user has edited since. */
  #committed?: string;
  #hasWarned = false;

  constructor(host: Host, control: HTMLInputElement) {
    this.#host = Object.assign(host, { [HELD_AS]: (text: string) => this.#valueOf(text) });
    this.#control = control;
    // Capturing, so that they come before Maskito's own.
    const listen = (type: string, listener: (event: InputEvent) => void) =>
      control.addEventListener(type, (event) => this.#pattern && listener(event as InputEvent), true);
    listen('input', (event) => this.#handleInput(event));
    listen('compositionend', () => this.#maskito ?? this.#adopt(control.value));
    // Maskito is made when an edit begins, and still hears that event, since it listens in the later phase.
    for (const type of ['beforeinput', 'keydown']) listen(type, (event) => this.#willEdit(event));
    host.addEventListener('change', () => (this.#committed = undefined));
    // A browser fires no `change` for text that a script has rewritten.
    listen('blur', () => (this.#committed ?? this.value) !== this.value && announceEdit(control, 'change'));
  }

  get value(): string {
    return this.#valueOf(this.#control.value, true);
  }

  /** A framework hands each edit back, which must leave the caret and the history alone. */
  write(value: string, isReset: boolean): void {
    if (!isReset && value && this.#valueOf(value) === this.value) return;
    if (!isReset && !value && !this.value && this.#control.matches(':focus')) return;
    this.#committed = undefined;
    this.#adopt(value);
  }

  report(followsDefault: boolean): Partial<FieldReport> | undefined {
    this.#configure(followsDefault);
    const [host, pattern, { value }] = [this.#host, this.#pattern, this];
    if (!pattern) return undefined;
    const isUnfit = !!value && pattern.read(this.#control.value, true)?.length !== pattern.slots.length;
    const probe = Object.assign(document.createElement('input'), { value }, host.pattern && { pattern: host.pattern });
    return {
      value,
      isDirty: !followsDefault && value !== this.#valueOf(host.defaultValue),
      message: isUnfit ? host.title || word(host, 'maskFormat', pattern.example) : undefined,
      validity: {
        valueMissing: host.required && !value && this.#control.willValidate,
        patternMismatch: isUnfit || probe.validity.patternMismatch,
        tooShort: !!value && value.length < host.minLength,
        tooLong: host.maxLength >= 0 && value.length > host.maxLength,
      },
    };
  }

  #configure(followsDefault: boolean): void {
    const [host, control, before] = [this.#host, this.#control, this.#source];
    const hasCaret = control.selectionStart !== null;
    if (host.mask && !hasCaret && !this.#hasWarned) {
      this.#hasWarned = true;
      console.error(`<mt-input type="${control.type}"> cannot have a mask. Use type="text" or type="tel".`);
    }
    const source = (this.#source = hasCaret ? host.mask : '');
    if (!source && !before) return;
    if (source !== before) {
      const text = followsDefault
        ? host.defaultValue
        : source
          ? (this.#pattern?.read(control.value, true) ?? control.value)
          : this.value;
      this.#pattern = source ? new MaskPattern(source) : undefined;
      this.#adopt(text, host.keepMask && (followsDefault || !before));
      // Groups of digits would run backwards in right-to-left text.
      control.style.unicodeBidi = source && 'plaintext';
      // What was typed before the mask came may now be another value.
      if (!before && this.value !== text && control.matches(':focus') && !followsDefault)
        queueMicrotask(() => announceEdit(control.parentNode!, 'input'));
    }
    for (const name of TAKEN_OVER) {
      const written = source ? null : host.getAttribute(name);
      if (written === null) control.removeAttribute(name);
      else control.setAttribute(name, written);
    }
    control.inputMode = host.inputMode || (this.#pattern?.slots.every((slot) => !slot.test('a')) ? 'numeric' : '');
  }

  #valueOf(text: string, isShown = this.#host.keepMask): string {
    const typed = this.#pattern?.read(text, isShown);
    if (typed === undefined) return text;
    return this.#host.keepMask ? this.#pattern!.write(typed) : typed;
  }

  /** Shows `text` in the mask if it fits, and starts a new history. */
  #adopt(text: string, isShown = this.#host.keepMask): void {
    const [control, pattern] = [this.#control, this.#pattern];
    const typed = pattern?.read(text, isShown);
    const shown = typed === undefined ? text : pattern!.write(typed);
    const ends = text === control.value &&
      control.matches(':focus') && [control.selectionStart!, control.selectionEnd!];
    this.#release();
    if (shown === control.value && shown) return;
    writeText(control, shown);
    if (ends && pattern) control.setSelectionRange(movedTo(shown, text, ends[0]), movedTo(shown, text, ends[1]));
  }

  #release(): void {
    this.#maskito?.destroy();
    this.#maskito = undefined;
  }

  #handleInput(event: InputEvent): void {
    const control = this.#control;
    if (this.#maskito && !event.composed && event.inputType) {
      // Maskito's own events, as for an undo, would stop at the shadow root.
      event.stopPropagation();
      announceEdit(control.parentNode!, 'input');
    } else if (!event.isComposing && !(this.#maskito && /^(insert(?!Replacement)|delete)/.test(event.inputType))) {
      // Autofill gives its text whole, with no `beforeinput`.
      this.#adopt(control.value);
    }
  }

  #willEdit({ isComposing }: InputEvent): void {
    const [control, pattern] = [this.#control, this.#pattern!];
    this.#committed ??= this.value;
    // Its undo knows nothing of `readonly`.
    if (this.#host.readOnly) this.#release();
    else if (!isComposing && pattern.read(control.value) !== undefined)
      this.#maskito ??= new Maskito(control, { mask: pattern.places, preprocessors: [cleaner(pattern)] });
  }
}

/** Takes a whole pasted value with or without the mask's own characters, and any script's digits. */
const cleaner =
  (pattern: MaskPattern): MaskitoPreprocessor =>
  ({ elementState: { value, selection }, data }) => {
    const isAll = !pattern.read(value.slice(0, selection[0]), true) && !significant(value.slice(selection[1])).length;
    const typed = isAll && data.length > 1 && pattern.read(data);
    return typed
      ? { elementState: { value: '', selection: [0, 0] }, data: pattern.write(typed) }
      : { elementState: { value: folded(value), selection }, data: folded(data) };
  };

/** The place in `shown` that has as many letters and digits after it as `index` has in `text`. */
function movedTo(shown: string, text: string, index: number): number {
  const after = significant(text.slice(index)).length;
  let place = index && shown.length;
  while (place && significant(shown.slice(place)).length < after) place--;
  return place;
}
