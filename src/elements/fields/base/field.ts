import { html, nothing, type CSSResultGroup, type PropertyDeclarations, type TemplateResult } from 'lit';
import { reflected } from '../../../component/reflected.ts';
import { stillStyles } from '../../../component/styles.ts';
import { asDefaultAction } from '../../../controls/default-action.ts';
import { announceEdit } from '../../../controls/edit-events.ts';
import { passNames } from '../../naming.ts';
import { fieldStyles } from './field.styles.ts';
import { submitImplicitly } from './implicit-submit.ts';
import { afterPress, watchPresses } from './press-hold.ts';
import { SHOW_ERROR, type ShowsErrors } from './protocol.ts';
import { MtValidated } from './validated.ts';

/**
 * The base of every field: its label, hint and error, and the events of the user's edits.
 *
 * @slot label - The label, in place of the attribute.
 * @slot hint - The hint, in place of the attribute.
 * @slot error - A server's message, in place of the attribute.
 * @csspart label - The label.
 * @csspart control - The box around what the user operates.
 * @csspart hint - The hint.
 * @csspart error - The error message.
 * @cssstate invalid - A constraint fails, or an error shows.
 * @cssstate user-invalid - An error shows.
 * @cssstate touched - The user has left the field at least once.
 * @cssstate dirty - The value is not the default.
 * @fires input - The user is changing the value.
 * @fires change - The user has changed the value.
 */
export abstract class MtFieldBase extends MtValidated implements ShowsErrors {
  static override styles: CSSResultGroup = [stillStyles, fieldStyles];
  static override properties: PropertyDeclarations = {
    required: reflected(false),
    readOnly: reflected(false),
    label: reflected(''),
    hint: reflected(''),
    error: reflected(''),
    size: reflected('medium'),
    ariaLabel: reflected('', 'aria-label'),
  };

  /** It must have a value. */
  declare required: boolean;
  /** The user cannot change it. It still takes focus and is submitted, but is not validated. */
  declare readOnly: boolean;
  /** The label. */
  declare label: string;
  /** Help that shows under the control. */
  declare hint: string;
  /** A server's message. It shows until the user edits the field, and does not block a submit. */
  declare error: string;
  /** Its size, in line with a button's. A number, as on a native control, has no effect. */
  declare size: 'small' | 'medium' | 'large' | number;

  /** The error that shows now. */
  protected shownError = '';
  #formMessage?: string;
  #hasInteracted?: boolean;
  #isQuiet?: boolean;
  #isUncommitted?: boolean;
  #isErrorSlotStale?: boolean;

  constructor() {
    super();
    this.addEventListener('invalid', () => {
      this.#hasInteracted ||= !this.#isQuiet;
      this.willFocus();
      this.#showState();
    });
  }

  /** Whether it is valid. Fires `invalid` if not, but shows nothing. */
  checkValidity(): boolean {
    this.#isQuiet = true;
    const isValid = this.internals.checkValidity();
    this.#isQuiet = false;
    return isValid;
  }

  /** @internal */
  [SHOW_ERROR](message: string | undefined): void {
    this.#formMessage = message;
    this.#showState();
  }

  /** @internal */
  formResetCallback(): void {
    this.#hasInteracted = this.#isUncommitted = false;
    this.setState('touched', false);
    this.#dismissServerError();
    this.restoreDefault();
    this.sync();
  }

  /** A browser scrolls to the control, which knows neither the host's margin nor that it has a label and an error. */
  protected override willFocus(): void {
    const { anchor } = this;
    if (anchor)
      anchor.style.scrollMarginBlock = getComputedStyle(this).scrollMarginBlock.replace(/\S+/g, 'calc($& + 3em)');
  }

  protected abstract restoreDefault(): void;
  protected abstract renderControl(): unknown;
  /** Takes the value from a native control that the user has just edited. */
  protected readEdit?(event: Event): void;

  protected override sync(): void {
    super.sync();
    this.#showState();
  }

  #showState(): void {
    this.requestUpdate();
    afterPress(() => {
      const own = this.validationMessage;
      this.shownError = this.isDisabled ? '' : this.error || (this.#formMessage ?? (this.#hasInteracted ? own : ''));
      this.setState('invalid', own || this.#isShowingError);
      this.setState('user-invalid', this.#isShowingError);
      this.requestUpdate();
    });
  }

  get #isShowingError(): boolean {
    return !!this.shownError || this.#hasErrorSlot;
  }

  get #hasErrorSlot(): boolean {
    return !this.#isErrorSlotStale && this.hasSlotted('error');
  }

  #dismissServerError(): void {
    this.#isErrorSlotStale = true;
    this.removeAttribute('error');
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    for (const type of ['input', 'change', 'keypress', 'keyup', 'click', 'focusin', 'focusout', 'slotchange'])
      root.addEventListener(type, this);
    return root;
  }

  /** @internal */
  handleEvent(event: Event): void {
    const { type, key } = event as KeyboardEvent;
    const target = event.target as HTMLInputElement;
    if (type === 'slotchange') {
      this.#isErrorSlotStale &&= target.name !== 'error';
      this.#showState();
    } else if (type === 'click') {
      // A label repeats its click on the control, and one click is enough for those outside.
      const path = event.composedPath() as Element[];
      const hit = path.find((node) => /^(label|a|button|input|select|textarea)$/.test(node.localName));
      if (hit?.localName !== 'label' || hit.getRootNode() !== this.renderRoot) return;
      event.stopPropagation();
      if (hit.id) this.focus();
    } else if (type === 'focusin') {
      watchPresses();
      // A label may have come since the last render.
      this.requestUpdate();
    } else if (type === 'focusout' || type === 'keyup') {
      // A date that is half typed fires no `input`.
      if (!target.value) this.sync();
      // Tab gives no notice, so it has scrolled to the bare control.
      if (key === 'Tab') this.scrollIntoView({ block: 'nearest' });
      if (type === 'focusout' && !this.renderRoot.contains((event as FocusEvent).relatedTarget as Node))
        this.setState('touched', true);
    } else if (target.getRootNode() !== this.renderRoot) return;
    else if (type === 'input') {
      this.#isUncommitted = true;
      this.readEdit?.(event);
      this.#dismissServerError();
      this.sync();
    } else if (type === 'change') {
      // Password managers may fill a field and fire only this.
      this.readEdit?.(event);
      this.#isUncommitted ||= !event.isTrusted;
      if (event.composed) event.stopPropagation();
      this.#commit();
    } else if (key === 'Enter' && target.matches('input:not([type=file],[type=color])')) {
      // `keypress` never fires for a cancelled keydown, nor for the Enter that ends a composition.
      asDefaultAction(event, () => {
        this.#commit();
        submitImplicitly(this);
      });
    }
  }

  /** A native `change` does not leave the shadow root. */
  #commit(): void {
    if (!this.#isUncommitted) return;
    this.#isUncommitted = false;
    this.#hasInteracted = true;
    this.sync();
    announceEdit(this, 'change');
  }

  /** Names and describes the element that assistive technology meets. */
  protected describe(control: HTMLElement): void {
    control.ariaInvalid = this.#isShowingError ? 'true' : null;
    passNames(this, control, this.ariaLabel, this.renderRoot.querySelector('#label:not([hidden])')?.id, 'error hint');
  }

  protected renderLabel(): TemplateResult {
    return html`<label part="label" id="label" for="control" ?hidden=${!this.label && !this.hasSlotted('label')}
      ><slot name="label">${this.label}</slot></label
    >`;
  }

  protected override render(): TemplateResult {
    const hasErrorSlot = this.#hasErrorSlot;
    return html`${this.renderControl()}
      <div part="hint" id="hint" ?hidden=${!this.hint && !this.hasSlotted('hint')}>
        <slot name="hint">${this.hint}</slot>
      </div>
      <div part="error" id="error" aria-live="polite">
        <slot name="error" ?hidden=${!hasErrorSlot}></slot>${hasErrorSlot ? nothing : this.shownError}
      </div>`;
  }
}
