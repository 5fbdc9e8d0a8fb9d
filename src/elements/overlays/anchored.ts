import { css, type CSSResultGroup, type PropertyDeclarations } from 'lit';
import { reflected } from '../../component/reflected.ts';
import { baseStyles } from '../../component/styles.ts';
import { isWithin } from '../../controls/dom.ts';
import { popupStyles, showAnchored, type AnchorOptions, type Placement } from './anchor.ts';
import { MtOverlay } from './overlay.ts';

/** An overlay that stands by its trigger. */
export abstract class MtAnchored extends MtOverlay {
  static override styles: CSSResultGroup = [
    baseStyles,
    popupStyles,
    css`
      :host {
        display: contents;
      }
      [popover] {
        outline: 0;
      }
    `,
  ];
  static override properties: PropertyDeclarations = { placement: reflected('bottom-start') };

  /** The side of the trigger that it prefers. */
  declare placement: Placement;

  /** Shows the panel by the trigger; without one, by the element around it. */
  protected showPanel(options?: AnchorOptions): () => void {
    const anchor = this.trigger ?? this.parentElement ?? (this.getRootNode() as ShadowRoot).host;
    const onLost = () => this.closeFor('removed');
    const hide = showAnchored(this.panel, anchor, { placement: this.placement, onLost, ...options });
    this.panel.scroll(0, 0);
    return hide;
  }

  protected toggle(): void {
    if (this.isShown) this.closeFor('trigger');
    else this.openFor('trigger');
  }

  /** Closes it when focus moves on from it or from its trigger. */
  protected readonly closeOnFocusOut = (event: FocusEvent): void => {
    const next = event.relatedTarget as Node | null;
    if (next && !isWithin(next, this) && !isWithin(next, this.trigger)) this.closeFor('focus-out');
  };
}
