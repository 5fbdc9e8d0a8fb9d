import type { TemplateResult } from 'lit';
import { define } from '../../component/define.ts';
import { MtToggleBase } from './toggle-base.ts';

/**
 * A button that is on or off, such as Bold in a toolbar. It submits nothing: a form wants `mt-switch`.
 *
 * @tag mt-toggle
 */
export class MtToggle extends MtToggleBase {
  protected override render(): TemplateResult {
    return this.renderButton(this.pressed);
  }
}

define('mt-toggle', MtToggle);

declare global {
  interface HTMLElementTagNameMap {
    'mt-toggle': MtToggle;
  }
}
