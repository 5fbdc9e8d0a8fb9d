import { css, html, nothing, type CSSResultGroup, type PropertyDeclarations, type TemplateResult } from 'lit';
import { MtBase } from '../../component/base.ts';
import { define } from '../../component/define.ts';
import { icon } from '../../component/icon.ts';
import { reflected } from '../../component/reflected.ts';
import { baseStyles, token } from '../../component/styles.ts';
import { check, chevronRight } from '../../theme/icons.ts';
import { rowStyles } from '../lists/row.styles.ts';

/**
 * A command, a choice or the way to a submenu, in an `mt-menu`.
 *
 * @tag mt-menu-item
 * @slot - The label.
 * @slot prefix - Before the label.
 * @slot suffix - After the label, such as a shortcut.
 * @slot submenu - An `mt-menu` that it opens.
 * @csspart control - The row.
 */
export class MtMenuItem extends MtBase {
  static override styles: CSSResultGroup = [
    baseStyles,
    rowStyles,
    css`
      :host {
        display: block;
      }
      [part='control'] {
        position: relative;
        outline: 0;
      }
      /* The whole row is the link, for every button of the mouse. */
      ::slotted(a[href]:not([slot]))::after {
        content: '';
        position: absolute;
        inset: 0;
      }
      [part='control']:is(:focus, [aria-expanded='true']) {
        background: ${token('color.surface')};
      }
      [part='control']:focus-visible {
        outline: 2px solid ${token('color.primary')};
      }
      @media (forced-colors) {
        [part='control']:focus {
          outline: 2px solid;
        }
      }
      [aria-disabled] {
        opacity: 0.5;
      }
      slot:not([name]) {
        display: block;
        flex: 1;
        overflow-wrap: anywhere;
      }
      ::slotted([slot='suffix']) {
        margin-inline-start: 1em;
        color: ${token('color.text-dim')};
        font: inherit;
        font-size: ${token('text.size.small')};
      }
      [aria-checked='false'] > svg:first-child {
        visibility: hidden;
      }
      .more {
        display: flex;
      }
      .more:dir(rtl) {
        scale: -1 1;
      }
    `,
  ];
  static override properties: PropertyDeclarations = {
    type: reflected('normal'),
    name: reflected(''),
    value: reflected(''),
    checked: reflected(false),
    disabled: reflected(false),
    ariaHasPopup: { attribute: false },
    ariaExpanded: { attribute: false },
  };

  /** A command, or a choice that stays ticked. */
  declare type: 'normal' | 'checkbox' | 'radio';
  /** Radio items of one name in one menu exclude each other. */
  declare name: string;
  /** What `mt-select` reports for it. */
  declare value: string;
  /** Whether a checkbox or radio item is on. */
  declare checked: boolean;
  /** It cannot be chosen. */
  declare disabled: boolean;

  constructor() {
    super();
    const refuse = (event: Event) => {
      if (!this.disabled) return;
      event.preventDefault();
      event.stopImmediatePropagation();
    };
    this.addEventListener('click', refuse, true);
  }

  /** The text of its default slot. */
  get label(): string {
    const nodes = [...this.childNodes].filter((node) => node.nodeType !== Node.COMMENT_NODE && !(node as Element).slot);
    return nodes
      .map((node) => node.textContent)
      .join('')
      .trim();
  }

  override focus(options?: FocusOptions): void {
    if (this.isConnected) this.performUpdate();
    this.shadowRoot?.querySelector<HTMLElement>('[part=control]')?.focus(options);
  }

  protected override render(): TemplateResult {
    const isCheckable = this.type === 'checkbox' || this.type === 'radio';
    return html`<div
        part="control"
        role="menuitem${isCheckable ? this.type : ''}"
        tabindex="-1"
        aria-checked=${isCheckable ? this.checked : nothing}
        aria-disabled=${this.disabled || nothing}
        aria-haspopup=${this.ariaHasPopup ?? nothing}
        aria-expanded=${this.ariaExpanded ?? nothing}
      >
        ${isCheckable ? icon(check) : nothing}<slot name="prefix"></slot><slot></slot><slot name="suffix"></slot>
        ${this.ariaHasPopup === 'menu' ? html`<span class="more">${icon(chevronRight)}</span>` : nothing}
      </div>
      <slot name="submenu"></slot>`;
  }
}

define('mt-menu-item', MtMenuItem);

declare global {
  interface HTMLElementTagNameMap {
    'mt-menu-item': MtMenuItem;
  }
}
