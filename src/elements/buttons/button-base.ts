import { html, nothing, type CSSResultGroup, type PropertyDeclarations, type TemplateResult } from 'lit';
import { forwardClicks } from '../../component/events.ts';
import { reflected } from '../../component/reflected.ts';
import { baseStyles } from '../../component/styles.ts';
import { controlStyles, type Shape, type Size } from '../../component/vocabulary.ts';
import { createPressControl } from '../../controls/press.ts';
import { MtAssociated } from '../associated.ts';
import { passNames } from '../naming.ts';
import { buttonStyles } from './button.styles.ts';

/**
 * What every button shares: a native control that takes its clicks and its ARIA.
 *
 * @slot - The label.
 * @slot prefix - Before the label.
 * @slot suffix - After the label.
 * @csspart control - The native button or link.
 * @csspart label - The box around the three slots.
 * @csspart spinner - What shows while it is loading.
 */
export abstract class MtButtonBase extends MtAssociated {
  static override styles: CSSResultGroup = [baseStyles, controlStyles, buttonStyles];
  static override properties: PropertyDeclarations = {
    value: reflected(''),
    size: reflected('medium'),
    shape: reflected(''),
    loading: reflected(false),
    ariaLabel: reflected('', 'aria-label'),
    // Not reflected: these two are not allowed on the host, which has no role.
    ariaHasPopup: { attribute: 'aria-haspopup' },
    ariaExpanded: { attribute: 'aria-expanded' },
  };

  /** What it stands for, in a submit or in its events. */
  declare value: string;
  /** Its size. */
  declare size: Size;
  /** Its corners. */
  declare shape: Shape | '';
  /** Shows a spinner and ignores presses, but keeps focus. */
  declare loading: boolean;

  /** Only then does it get its inner form: in Chromium, each new form costs as much as all before it. */
  #isInUse = false;
  readonly #press = createPressControl({
    disabled: () => this.loading || this.isDisabled,
    onPress: () => this.performUpdate(),
  });

  constructor() {
    super();
    const use = () => {
      if (!this.#isInUse) this.requestUpdate();
      this.#isInUse = true;
    };
    // The page may stop a click on its way here, which does not keep a button from acting.
    for (const type of ['focusin', 'pointerdown', 'click']) this.addEventListener(type, use, true);
    const refuse = (event: MouseEvent) => {
      if (this.#press.handleClick(event)) return;
      event.preventDefault();
      event.stopImmediatePropagation();
    };
    this.addEventListener('click', refuse, true);
    forwardClicks(this, () => this.anchor);
  }

  protected get anchor(): HTMLElement | null | undefined {
    return this.shadowRoot?.querySelector<HTMLElement>('[part=control]');
  }

  /** Its name, where that is not its text. */
  protected get accessibleName(): string | null {
    return this.ariaLabel;
  }

  protected sync(): void {
    this.requestUpdate();
  }

  /** What a press does. */
  protected abstract activate(): void;

  protected override updated(): void {
    if (this.anchor?.matches('button,a')) passNames(this, this.anchor, this.accessibleName);
  }

  protected renderContent(): TemplateResult {
    return html`<span part="label"><slot name="prefix"></slot><slot></slot><slot name="suffix"></slot></span
      >${this.loading ? html`<span part="spinner"></span>` : nothing}`;
  }

  /**
   * The inner form's `reset` comes just when a native button acts: after a click that nobody cancelled.
   * So would a `submit`, but a sandboxed frame refuses that.
   */
  protected renderButton(isPressed?: boolean, type: 'reset' | 'button' = 'reset'): TemplateResult {
    const onReset = (event: Event) => {
      event.preventDefault();
      this.activate();
    };
    return html`<button
        type=${type}
        part="control"
        form=${this.#isInUse ? 'action' : nothing}
        aria-label=${this.accessibleName || nothing}
        aria-busy=${this.loading || nothing}
        aria-disabled=${this.loading || nothing}
        aria-haspopup=${this.ariaHasPopup ?? nothing}
        aria-expanded=${this.ariaExpanded ?? nothing}
        aria-pressed=${isPressed ?? nothing}
        ?disabled=${this.isDisabled}
      >
        ${this.renderContent()}</button
      >${this.#isInUse ? html`<form id="action" hidden @reset=${onReset}></form>` : nothing}`;
  }
}
