import { define } from '../../component/define.ts';
import { MtGroupField } from './choices/group-field.ts';
import { createRadioKeys } from './checks/radio-keys.ts';

/**
 * One choice among a few, given as `<option>` children, as `.options`, or as `mt-radio` children.
 *
 * @tag mt-radio-group
 */
export class MtRadioGroup extends MtGroupField<string> {
  readonly #keys = createRadioKeys(this, () => this.inputs);

  /** The kind of control, as a native one names it. */
  get type(): 'radio-group' {
    return 'radio-group';
  }

  protected get isMultiple(): false {
    return false;
  }

  protected override handleKeydown(event: KeyboardEvent): void {
    if (this.inputs.includes(event.target as HTMLInputElement)) this.#keys(event);
  }
}

define('mt-radio-group', MtRadioGroup);

declare global {
  interface HTMLElementTagNameMap {
    'mt-radio-group': MtRadioGroup;
  }
}
