import { define } from '../../component/define.ts';
import { MtGroupField } from './choices/group-field.ts';

/**
 * Any number of choices among a few, given as `<option>` children, as `.options`, or as `mt-checkbox`
 * children. Its value is a list, and `required` asks for at least one.
 *
 * @tag mt-checkbox-group
 */
export class MtCheckboxGroup extends MtGroupField<string[]> {
  /** The kind of control, as a native one names it. */
  get type(): 'checkbox-group' {
    return 'checkbox-group';
  }

  protected get isMultiple(): true {
    return true;
  }
}

define('mt-checkbox-group', MtCheckboxGroup);

declare global {
  interface HTMLElementTagNameMap {
    'mt-checkbox-group': MtCheckboxGroup;
  }
}
