import { css, html, type CSSResultGroup, type PropertyDeclarations, type TemplateResult } from 'lit';
import { MtBase } from '../../component/base.ts';
import { define } from '../../component/define.ts';
import { emit } from '../../component/events.ts';
import { icon } from '../../component/icon.ts';
import { adoptLightStyles } from '../../component/light-styles.ts';
import { reflected } from '../../component/reflected.ts';
import { baseStyles, token } from '../../component/styles.ts';
import { isMatch } from '../../controls/tree.ts';
import { chevronDown } from '../../theme/icons.ts';
import { listLightStyles } from './light.styles.ts';

/**
 * A heading that shows and hides a section, in an `mt-accordion` or alone.
 *
 * @tag mt-accordion-item
 * @slot - The section.
 * @slot heading - In place of the `heading` attribute.
 * @csspart control - The button in the heading.
 * @csspart body - The box around the section.
 * @fires mt-open - It opened. `detail.reason` says why. It does not bubble.
 * @fires mt-close - It closed. `detail.reason` says why. It does not bubble.
 */
export class MtAccordionItem extends MtBase {
  static override styles: CSSResultGroup = [
    baseStyles,
    css`
      :host {
        display: block;
      }
      button {
        display: flex;
        align-items: center;
        justify-content: space-between;
        gap: 1em;
        width: 100%;
        padding: ${token('space.medium')} 0.25em;
        border: 0;
        border-radius: ${token('radius.soft')};
        background: none;
        color: inherit;
        font: inherit;
        font-weight: ${token('text.weight.medium')};
        text-align: start;
        cursor: pointer;
      }
      button:disabled {
        opacity: 0.5;
        cursor: not-allowed;
      }
      button:focus-visible {
        outline: 2px solid ${token('color.primary')};
      }
      svg,
      #section {
        transition: 0.18s;
        transition-property: rotate, grid-template-rows, visibility;
      }
      #section {
        display: grid;
        grid-template-rows: 0fr;
        visibility: hidden;
      }
      #section > div {
        min-height: 0;
        overflow: auto hidden;
      }
      [part='body'] {
        padding: 0.25em 0.25em 1em;
      }
      :host([open]) svg {
        rotate: 180deg;
      }
      :host([open]) #section {
        grid-template-rows: 1fr;
        visibility: inherit;
      }
    `,
  ];
  static override properties: PropertyDeclarations = {
    heading: reflected(''),
    level: reflected(3),
    open: reflected(false),
    disabled: reflected(false),
  };

  /** The text of its heading. */
  declare heading: string;
  /** The heading's level in the page's outline. */
  declare level: number;
  /** Whether its content shows. */
  declare open: boolean;
  /** The user cannot open or close it. */
  declare disabled: boolean;

  #isPressed = false;

  constructor() {
    super();
    this.addEventListener('beforematch', (event) => this.#reveal(event));
  }

  override focus(options?: FocusOptions): void {
    this.shadowRoot?.querySelector('button')?.focus(options);
  }

  override attributeChangedCallback(attribute: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(attribute, old, value);
    if (attribute !== 'open' || !this.renderRoot || (old === null) === (value === null)) return;
    const reason = this.#isPressed ? 'trigger' : 'programmatic';
    const detail = this.open ? { reason } : { reason, returnValue: '' };
    emit(this, this.open ? 'mt-open' : 'mt-close', detail, { bubbles: false, composed: false });
  }

  #toggle(): void {
    this.#isPressed = true;
    this.open = !this.open;
    this.#isPressed = false;
  }

  /** Opens at once for something in its section that is to be shown. */
  #reveal(event: Event): void {
    const path = event.composedPath();
    const isInSection = [...this.children].some((child) => path.includes(child) && !isMatch(child, '[slot=heading]'));
    if (this.open || this.disabled || !isInSection) return;
    this.open = true;
    // An item that closes for this one would move it after it has been scrolled to.
    for (const item of this.parentNode!.children) {
      if (!(item instanceof MtAccordionItem)) continue;
      item.performUpdate();
      for (const animation of item.shadowRoot!.getAnimations()) animation.finish();
    }
  }

  override connectedCallback(): void {
    super.connectedCallback();
    adoptLightStyles(this, listLightStyles);
  }

  protected override render(): TemplateResult {
    return html`<div role="heading" aria-level=${this.level}>
        <button
          part="control"
          id="control"
          aria-expanded=${this.open}
          aria-controls="section"
          ?disabled=${this.disabled}
          @click=${this.#toggle}
        >
          <slot name="heading">${this.heading}</slot>${icon(chevronDown)}
        </button>
      </div>
      <div id="section" role="region" aria-labelledby="control" ?inert=${!this.open}>
        <div>
          <div part="body"><slot></slot></div>
        </div>
      </div>`;
  }
}

define('mt-accordion-item', MtAccordionItem);

declare global {
  interface HTMLElementTagNameMap {
    'mt-accordion-item': MtAccordionItem;
  }
}
