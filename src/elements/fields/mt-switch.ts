import { css, type CSSResultGroup } from 'lit';
import { define } from '../../component/define.ts';
import { MtCheckableField } from './checks/checkable-field.ts';

/**
 * A checkbox that reads as on or off.
 *
 * @tag mt-switch
 */
export class MtSwitch extends MtCheckableField {
  static override styles: CSSResultGroup = [
    super.styles,
    css`
      :host {
        --_box: 2.25em;
      }
      #control {
        place-content: center start;
        width: var(--_box);
        padding: 0 0.125em;
        border-color: transparent;
        border-radius: 1em;
      }
      #control:not(:checked) {
        background: var(--_border);
      }
      #control::before {
        content: '';
        width: 0;
        height: 0;
        border: 0.4375em solid;
        border-radius: 50%;
        transform: none;
        transition: margin 0.12s;
      }
      #control:checked::before {
        margin-inline-start: 1em;
      }
      #control:indeterminate::before {
        margin-inline-start: 0.5em;
      }
    `,
  ];

  constructor() {
    super();
    this.control.role = 'switch';
  }
}

define('mt-switch', MtSwitch);

declare global {
  interface HTMLElementTagNameMap {
    'mt-switch': MtSwitch;
  }
}
