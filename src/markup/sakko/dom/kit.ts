import { define } from '../../../component/define.ts';
import * as buttons from '../../../elements/buttons/index.ts';
import * as display from '../../../elements/display/index.ts';
import * as fields from '../../../elements/fields/index.ts';
import * as forms from '../../../elements/forms/index.ts';
import * as lists from '../../../elements/lists/index.ts';
import * as overlays from '../../../elements/overlays/index.ts';
import * as routing from '../../../elements/routing/index.ts';
import { toKebab } from '../../../component/utilities.ts';

/** The kit's classes by tag. */
export const COMPONENT_REGISTRY = Object.fromEntries(
  Object.entries({ ...buttons, ...display, ...fields, ...forms, ...lists, ...overlays, ...routing })
    .filter(([name]) => name.startsWith('Mt'))
    .map(([name, element]) => [toKebab(name), element]),
) as Record<string, CustomElementConstructor>;

/** Defines every element of the kit that is not yet defined. */
export function registerComponents(): void {
  for (const [tag, element] of Object.entries(COMPONENT_REGISTRY)) define(tag, element);
}
