import { css, html, type CSSResultGroup, type PropertyDeclarations, type TemplateResult } from 'lit';
import { MtBase } from '../../component/base.ts';
import { define } from '../../component/define.ts';
import { awaitsHydration } from '../../component/hydration.ts';
import { adoptLightStyles } from '../../component/light-styles.ts';
import { reflected } from '../../component/reflected.ts';
import { baseStyles, token } from '../../component/styles.ts';
import { createId } from '../../controls/ids.ts';
import { watchLocale } from '../language-watch.ts';
import { describeWith, nativeMessageOf } from './base/native-aria.ts';
import { fieldStyles } from './base/field.styles.ts';
import { afterPress, watchPresses } from './base/press-hold.ts';
import { SHOW_ERROR, type ShowsErrors } from './base/protocol.ts';

type Native = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;
type Note = 'label' | 'hint' | 'error';

const OWN = 'data-mt-own';

/** In the light DOM, since a page's `* { border: 0 }` would beat `::slotted`. */
const controlStyles = css`
  :where(
    mt-field
      > :is(
        input:not([type='checkbox'], [type='radio'], [type='range'], [type='file'], [type='color']),
        select,
        textarea
      )
  ) {
    box-sizing: border-box;
    width: 100%;
    min-height: var(--_height);
    padding: min(0.4375em, (var(--_height) - 1lh) / 2 - 1px) ${token('space.medium')};
    border: 1px solid var(--_border);
    border-radius: ${token('radius.medium')};
    background: ${token('color.background')};
    color: inherit;
    font: inherit;
    outline-offset: -1px;
  }
  :where(mt-field > :focus-visible) {
    outline: 2px solid var(--_ring);
  }
`;

/**
 * Gives a native control in the light DOM the label, hint and error of the kit's fields. For a page
 * that must work with no script, write the three as children with `slot` attributes.
 *
 * @tag mt-field
 * @slot - The native control, or the radios or checkboxes of one name.
 * @slot label - The label, in place of the attribute.
 * @slot hint - The hint, in place of the attribute.
 * @slot error - A server's message, in place of the attribute.
 * @csspart label - The label.
 * @csspart control - The box around the control.
 * @csspart hint - The hint.
 * @csspart error - The error message.
 * @cssstate invalid - A constraint fails, or an error shows.
 * @cssstate user-invalid - An error shows.
 * @cssstate touched - The user has left the field at least once.
 * @cssstate dirty - The value is not the default.
 * @cssstate required - Its control is required.
 */
export class MtField extends MtBase implements ShowsErrors {
  static override styles: CSSResultGroup = [
    baseStyles,
    fieldStyles,
    css`
      [part='control'] {
        display: grid;
        justify-items: start;
        gap: ${token('space.tiny')};
        accent-color: ${token('color.primary')};
      }
      :host(:state(required)) #label::after {
        content: '\\a0*' / '';
      }
    `,
  ];
  static override properties: PropertyDeclarations = {
    label: reflected(''),
    hint: reflected(''),
    error: reflected(''),
    size: reflected('medium'),
  };

  /** The label. */
  declare label: string;
  /** Help that shows under the control. */
  declare hint: string;
  /** A server's message. It shows until the user edits the field, and does not block a submit. */
  declare error: string;
  /** Its size, in line with a button's. */
  declare size: 'small' | 'medium' | 'large';

  readonly #internals = this.attachInternals();
  readonly #observer = new MutationObserver(() => this.requestUpdate());
  /** The notes that it adds as children, since a control cannot refer to text in a shadow root. */
  readonly #notes: Partial<Record<Note, HTMLElement>> = {};
  readonly #texts: Partial<Record<Note, string>> = {};
  #staleError?: Element | null;
  #formMessage?: string;
  #hasInteracted = false;
  #isTouched = false;
  #root?: Node;

  constructor() {
    super();
    for (const type of ['input', 'change', 'focusin', 'focusout', 'invalid']) this.addEventListener(type, this, true);
  }

  /** @internal */
  [SHOW_ERROR](message: string | undefined): void {
    this.#formMessage = message;
    this.requestUpdate();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    adoptLightStyles(this, controlStyles);
    // Any attribute, since a morph strips those that tie the control to its notes.
    this.#observer.observe(this, { childList: true, subtree: true, attributes: true });
    (this.#root = this.getRootNode()).addEventListener('reset', this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#observer.disconnect();
    this.#root?.removeEventListener('reset', this);
  }

  /** @internal */
  handleEvent({ type, target, defaultPrevented }: Event): void {
    if (type === 'reset' && (defaultPrevented || target !== this.#controls[0]?.form)) return;
    if (type === 'input' || type === 'reset') {
      this.#staleError = this.#written('error');
      this.removeAttribute('error');
    }
    this.#hasInteracted = type !== 'reset' && (this.#hasInteracted || type === 'change' || type === 'invalid');
    this.#isTouched = type !== 'reset' && (this.#isTouched || type === 'focusout');
    // A form resets its controls only after the event.
    if (type === 'reset') setTimeout(() => this.requestUpdate());
    if (type === 'focusin') watchPresses();
    afterPress(() => this.requestUpdate());
  }

  get #controls(): Native[] {
    return [...this.querySelectorAll<Native>('input:not([type=hidden]),select,textarea')];
  }

  #written(name: Note): HTMLElement | null {
    return this.querySelector(`:scope>[slot=${name}]:not([${OWN}])`);
  }

  /** The author's element for a note, or else its own with `text`. */
  #noteFor(name: Note, text: string, written = this.#written(name)): HTMLElement | undefined {
    if (written || !text) this.#notes[name]?.remove();
    if (written || !text) return written ?? undefined;
    const note = (this.#notes[name] ??= Object.assign(document.createElement(name === 'label' ? name : 'span'), {
      slot: name,
    }));
    note.toggleAttribute(OWN, true);
    // Not compared with what it shows, which a translator may have rewritten.
    if (this.#texts[name] !== text || !note.textContent) note.textContent = this.#texts[name] = text;
    if (note.parentNode !== this) this.append(note);
    return note;
  }

  protected override render(): TemplateResult {
    if (awaitsHydration(this, () => this.requestUpdate()))
      return html`<slot name="label">${this.label}</slot><slot></slot><slot name="hint"></slot
        ><slot name="error"></slot>`;
    // A cloned page brings notes that nobody keeps current.
    for (const note of this.querySelectorAll(`:scope>[${OWN}]`))
      if (note !== this.#notes[note.slot as Note]) note.remove();
    const controls = this.#controls;
    const own = controls.map((control) => nativeMessageOf(control, watchLocale(this))).find(Boolean) ?? '';
    const writtenError = this.#written('error');
    writtenError?.toggleAttribute('hidden', writtenError === this.#staleError);
    const message = this.error || (this.#formMessage ?? (this.#hasInteracted ? own : ''));
    const error = this.#noteFor('error', message, writtenError === this.#staleError ? null : writtenError);
    const [label, hint] = [this.#noteFor('label', this.label), this.#noteFor('hint', this.hint)];
    this.#connect(controls, label, [error, hint]);

    const states = {
      invalid: own || error,
      'user-invalid': error,
      touched: this.#isTouched,
      dirty: controls.some(isEdited),
      required: controls.some(({ required }) => required),
    };
    for (const [state, isOn] of Object.entries(states)) this.#internals.states[isOn ? 'add' : 'delete'](state);
    this.#observer.takeRecords();
    return html`<div part="label" id="label" ?hidden=${!label}><slot name="label"></slot></div>
      <div part="control"><slot></slot></div>
      <div part="hint" id="hint" ?hidden=${!hint}><slot name="hint"></slot></div>
      <div part="error" id="error" aria-live="polite"><slot name="error"></slot></div>`;
  }

  #connect(controls: Native[], label: HTMLElement | undefined, [error, hint]: (HTMLElement | undefined)[]): void {
    const isGroup = controls.length > 1;
    this.#internals.role = isGroup ? 'group' : null;
    this.#internals.ariaLabel = (isGroup && label?.textContent) || null;
    for (const control of controls) {
      describeWith(control, [error, hint], !!error);
      if (isGroup || !label) continue;
      if (label.localName === 'label') (label as HTMLLabelElement).htmlFor = control.id ||= createId();
      else control.setAttribute('aria-labelledby', (label.id ||= createId()));
    }
  }
}

function isEdited(control: Native): boolean {
  if ('options' in control) {
    const marked = [...control.options].some((option) => option.defaultSelected) || control.multiple;
    return marked
      ? [...control.options].some((option) => option.selected !== option.defaultSelected)
      : control.selectedIndex > 0;
  }
  return control.matches('[type=checkbox],[type=radio]') && 'checked' in control
    ? control.checked !== control.defaultChecked
    : control.value !== control.defaultValue;
}

define('mt-field', MtField);

declare global {
  interface HTMLElementTagNameMap {
    'mt-field': MtField;
  }
}
