import {
  css,
  html,
  nothing,
  type CSSResultGroup,
  type PropertyDeclarations,
  type PropertyValues,
  type TemplateResult,
} from 'lit';
import { define } from '../../component/define.ts';
import { MtElement } from '../../component/element.ts';
import { reflected } from '../../component/reflected.ts';
import { reportMistake } from '../../component/report.ts';
import { baseStyles, token } from '../../component/styles.ts';
import { variantStyles, type Size, type Variant } from '../../component/vocabulary.ts';
import { findIcon, type IconName } from '../../theme/icon-registry.ts';
import { inheritedStyles } from './display.ts';
import { keywords } from './keywords.ts';

/**
 * An icon of the kit's, or one from `registerIcons`.
 *
 * @tag mt-icon
 * @slot - An `<svg>` of your own, shown while `icon` is empty.
 * @csspart base - The box around the drawing.
 */
export class MtIcon extends MtElement {
  static override styles: CSSResultGroup = [
    baseStyles,
    inheritedStyles,
    variantStyles,
    keywords('size', '--_side', {
      tiny: token('icon.size.xsmall'),
      xsmall: token('icon.size.xsmall'),
      small: token('icon.size.small'),
      large: token('icon.size.large'),
      xlarge: token('icon.size.xlarge'),
    }),
    css`
      :host {
        display: inline-flex;
        flex: none;
        vertical-align: middle;
        --_side: ${token('icon.size.medium')};
      }
      [part='base'] {
        display: grid;
        width: var(--_side);
        height: var(--_side);
        color: var(--_fill, inherit);
      }
      svg,
      ::slotted(svg) {
        width: 100%;
        height: 100%;
      }
      .filled {
        fill: currentColor;
        stroke: none;
      }
      :host(:is([icon='back'], [icon='forward']):dir(rtl)) svg {
        scale: -1 1;
      }
    `,
  ];
  static override properties: PropertyDeclarations = {
    icon: reflected(''),
    label: reflected(''),
    size: reflected('medium'),
    variant: reflected(''),
  };

  /** The name of the icon. */
  declare icon: IconName | (string & {});
  /** Names it for assistive technology. Without one it is decoration. */
  declare label: string;
  /** Its size. */
  declare size: Size;
  /** Its colour. */
  declare variant: Variant | '';

  protected override updated(changes: PropertyValues): void {
    const name = this.icon;
    if (!changes.has('icon') || !name || findIcon(name)) return;
    // The page's own scripts may be about to register it.
    const complain = () => {
      if (this.icon === name && !findIcon(name))
        reportMistake(this, `There is no icon "${name}". Use a name in ICON_SVGS, or add it with registerIcons().`);
    };
    if (document.readyState === 'complete') setTimeout(complain);
    else addEventListener('load', complain, { once: true });
  }

  protected override render(): TemplateResult {
    const { path, viewBox = '0 0 24 24', filled } = findIcon(this.icon) ?? {};
    const drawing = html`<svg viewBox=${viewBox} class=${filled ? 'filled' : nothing}>
      <path d=${path ?? nothing} />
    </svg>`;
    return html`<span
      part="base"
      role=${this.label ? 'img' : nothing}
      aria-label=${this.label || nothing}
      aria-hidden=${!this.label || nothing}
      >${this.icon ? drawing : html`<slot></slot>`}</span
    >`;
  }
}

define('mt-icon', MtIcon);

declare global {
  interface HTMLElementTagNameMap {
    'mt-icon': MtIcon;
  }
}
