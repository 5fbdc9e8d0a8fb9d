import { css, type CSSResultGroup, type PropertyDeclarations } from 'lit';
import { define } from '../../component/define.ts';
import { reflected } from '../../component/reflected.ts';
import { isRtl } from '../../controls/dom.ts';
import { MtModal } from './modal.ts';
import { swipeAway } from './swipe-away.ts';

/**
 * A modal panel at an edge of the window. A swipe towards that edge closes it.
 *
 * @tag mt-drawer
 * @cssprop --mt-drawer-size - Its width at a side (default `24em`), or its height at the top or bottom.
 */
export class MtDrawer extends MtModal {
  static override styles: CSSResultGroup = [
    MtModal.styles,
    css`
      [part='panel'] {
        --_end: 100%;
        --_away: var(--_end) 0;
        inset-block: 0;
        inset-inline: auto 0;
        width: min(var(--mt-drawer-size, 24em), 100% - 2.5em);
      }
      [part='panel']:dir(rtl) {
        --_end: -100%;
      }
      :host([placement='start']) [part='panel'] {
        --_away: calc(-1 * var(--_end)) 0;
        inset-inline: 0 auto;
      }
      :host(:is([placement='top'], [placement='bottom'])) [part='panel'] {
        --_away: 0 100%;
        inset: auto 0 0;
        width: auto;
        height: var(--mt-drawer-size, auto);
        max-height: calc(100% - 2.5em);
      }
      :host([placement='top'][placement]) [part='panel'] {
        --_away: 0 -100%;
        inset: 0 0 auto;
      }
      dialog:not([open]) [part='panel'] {
        translate: var(--_away);
      }
      @starting-style {
        [open] [part='panel'] {
          translate: var(--_away);
        }
      }
    `,
  ];
  static override properties: PropertyDeclarations = { placement: reflected('end') };

  /** The edge that it comes from. */
  declare placement: 'start' | 'end' | 'top' | 'bottom';

  protected override firstUpdated(): void {
    const isUpright = () => this.placement === 'top' || this.placement === 'bottom';
    const heading = this.renderRoot.querySelector('[part=heading]')!;
    swipeAway(this.panel, {
      axis: () => (isUpright() ? 'y' : 'x'),
      direction: () => (/^(start|top)$/.test(this.placement) ? -1 : 1) * (!isUpright() && isRtl(this) ? -1 : 1),
      // Elsewhere a mouse selects text.
      accepts: (event) => !this.persistent && (event.pointerType !== 'mouse' || event.composedPath().includes(heading)),
      dismiss: () => this.closeFor('swipe'),
    });
  }
}

define('mt-drawer', MtDrawer);

declare global {
  interface HTMLElementTagNameMap {
    'mt-drawer': MtDrawer;
  }
}
