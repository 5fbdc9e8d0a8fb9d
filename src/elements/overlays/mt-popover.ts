import { css, html, type CSSResultGroup, type PropertyDeclarations, type TemplateResult } from 'lit';
import { define } from '../../component/define.ts';
import { reflected } from '../../component/reflected.ts';
import { MtAnchored } from './anchored.ts';
import { focusInitial } from './focus.ts';
import { lendNames, nameOf } from './names.ts';

/**
 * A small dialog by its trigger, which leaves the page usable.
 *
 * @tag mt-popover
 * @slot - The content.
 * @csspart panel - The box that shows.
 */
export class MtPopover extends MtAnchored {
  static override styles: CSSResultGroup = [
    MtAnchored.styles,
    css`
      [popover] {
        max-width: min(24em, 100vw - 16px);
        padding: 1em;
      }
    `,
  ];
  static override properties: PropertyDeclarations = { label: reflected('') };

  /** Names it. Default: the trigger's text. */
  declare label: string;

  constructor() {
    super();
    this.acceptCloseButtons();
    this.addEventListener('focusout', this.closeOnFocusOut);
  }

  protected bindTrigger(trigger: HTMLElement, signal: AbortSignal): void {
    this.markTrigger(trigger, 'dialog', signal);
    trigger.addEventListener('click', () => this.toggle(), { signal });
    trigger.addEventListener('focusout', this.closeOnFocusOut, { signal });
  }

  protected reveal(): () => void {
    const hide = this.showPanel({ distance: 6 });
    focusInitial(this, this.panel);
    return hide;
  }

  protected override updated(): void {
    lendNames(this, this.panel, { label: this.label, fallback: nameOf(this.trigger) });
  }

  protected override render(): TemplateResult {
    return html`<div part="panel" popover="manual" role="dialog" tabindex="-1"><slot></slot></div>`;
  }
}

define('mt-popover', MtPopover);

declare global {
  interface HTMLElementTagNameMap {
    'mt-popover': MtPopover;
  }
}
