import { css, html, nothing, type CSSResultGroup, type PropertyDeclarations, type TemplateResult } from 'lit';
import { define } from '../../component/define.ts';
import { emit } from '../../component/events.ts';
import { icon } from '../../component/icon.ts';
import { reflected } from '../../component/reflected.ts';
import { token } from '../../component/styles.ts';
import { takesFocus } from '../../controls/dom.ts';
import { memberOf } from '../../controls/member-of.ts';
import { createPressControl } from '../../controls/press.ts';
import { close } from '../../theme/icons.ts';
import { word } from '../words.ts';
import { MtToggleBase } from './toggle-base.ts';

/**
 * A small label, which may be a toggle and may be removable.
 *
 * @tag mt-chip
 * @csspart remove - The remove button.
 * @fires mt-remove - The user asked to remove it. Unless that is cancelled, it takes itself off the page.
 */
export class MtChip extends MtToggleBase {
  static override styles: CSSResultGroup = [
    MtToggleBase.styles,
    css`
      :host {
        position: relative;
      }
      :host(:not([selectable])) {
        --_fill: ${token('color.surface')};
        --_edge: ${token('color.divider')};
      }
      :host [part='control'] {
        min-height: 2em;
        padding: 0 0.875em;
        border-radius: ${token('radius.round')};
        font-size: ${token('text.size.small')};
      }
      :host([removable]) [part='control'] {
        padding-inline-end: 2.125em;
      }
      span[part='control'] {
        pointer-events: none;
      }
      [part='remove'] {
        position: absolute;
        inset-block: 0;
        inset-inline-end: 0.125em;
        display: grid;
        place-items: center;
        width: 1.75em;
        height: 1.75em;
        margin: auto;
        padding: 0;
        border: 0;
        border-radius: 50%;
        background: none;
        color: var(--_text);
        font: inherit;
        font-size: ${token('text.size.small')};
      }
      [part='remove']:enabled:hover {
        background: color-mix(in srgb, currentColor 15%, transparent);
        cursor: pointer;
      }
      [part='remove']:focus-visible {
        outline: 2px solid;
        outline-offset: -2px;
      }
      [part='remove']:disabled {
        opacity: 0.5;
      }
    `,
  ];
  static override properties: PropertyDeclarations = { selectable: reflected(false), removable: reflected(false) };

  /** Makes it a toggle button, whose state is `pressed`. */
  declare selectable: boolean;
  /** Adds a remove button. Delete and Backspace do the same. */
  declare removable: boolean;

  readonly #removal = createPressControl({
    keys: ['Delete', 'Backspace'],
    disabled: () => !this.removable || this.isDisabled,
    onPress: () => this.#remove(),
  });

  constructor() {
    super();
    this.addEventListener('keydown', this.#removal.handleKeydown);
    // The remove button is named after the text.
    new MutationObserver(() => this.requestUpdate()).observe(this, {
      childList: true,
      subtree: true,
      characterData: true,
    });
  }

  override focus(options?: FocusOptions): void {
    super.focus(options);
    if (!this.selectable) this.shadowRoot?.querySelector('button')?.focus(options);
  }

  #remove(): void {
    if (!emit(this, 'mt-remove', { value: this.value }, { cancelable: true })) return;
    if (this.shadowRoot!.activeElement) {
      const chips = [...(this.parentNode ? memberOf(this.parentNode, 'children') : [])].filter(
        (child) => child instanceof MtChip,
      );
      const at = chips.indexOf(this);
      [...chips.slice(at + 1), ...chips.slice(0, at).reverse()].some(takesFocus);
    }
    this.remove();
  }

  protected override render(): TemplateResult {
    const removeButton = html`<button
      part="remove"
      aria-label=${word(this, 'removeNamed', this.ariaLabel || this.textContent.trim())}
      ?disabled=${this.isDisabled}
      @click=${this.#removal.handleClick}
    >
      ${icon(close)}
    </button>`;
    return html`${this.selectable ? this.renderButton(this.pressed) : html`<span part="control" aria-disabled=${this.isDisabled || nothing}>${this.renderContent()}</span>`}${this.removable ? removeButton : nothing}`;
  }
}

define('mt-chip', MtChip);

declare global {
  interface HTMLElementTagNameMap {
    'mt-chip': MtChip;
  }
  interface HTMLElementEventMap {
    'mt-remove': CustomEvent<{ value: string }>;
  }
}
