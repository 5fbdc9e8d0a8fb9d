import { css, html, nothing } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { define } from '../../component/define.ts';
import { MtElement } from '../../component/element.ts';
import { adoptLightStyles } from '../../component/light-styles.ts';
import { reportMistake } from '../../component/report.ts';
import { token } from '../../component/styles.ts';
import { stateOf } from '../../form/state.ts';
import { branchOf } from '../../schema/branch.ts';
import { canonicalName, formatName } from '../../schema/names.ts';
import { isRequired, type Shape } from '../../schema/valibot/shape.ts';
import { childOf, keysOf } from '../../schema/valibot/structure.ts';
import type { Path } from '../../schema/valibot/types.ts';
import { valueAt } from '../../schema/values.ts';
import { controlsOf } from './bindings.ts';
import { labelOf } from './labels.ts';
import { REFRESH, REVISION, type MtForm } from './mt-form.ts';
import { renderWidget } from './widgets.ts';

const styles = css`
  :where(mt-fields:not([hidden]), mt-fields fieldset) {
    display: grid;
    gap: calc(${token('text.size.medium')} * 1.25);
  }
  :where(mt-fields) {
    margin-bottom: calc(${token('text.size.medium')} * 1.5);
  }
`;

/**
 * Renders a field for each entry of the form's schema that the author has not written by hand.
 *
 * @tag mt-fields
 */
export class MtFields extends MtElement {
  #form: MtForm | null = null;
  #controls: Element[] = [];

  override connectedCallback(): void {
    this.#form = this.closest('mt-form');
    if (!this.#form) reportMistake(this, 'It has no schema to render. Put it in a <form> inside <mt-form>.');
    adoptLightStyles(this, styles);
    super.connectedCallback();
  }

  protected override createRenderRoot(): HTMLElement {
    // A cloned page brings fields that nobody keeps current.
    this.replaceChildren();
    return this;
  }

  protected override updated(): void {
    // Only a render that changed the fields asks, or the two would prompt each other for ever.
    const controls = [...this.querySelectorAll('[name]')];
    if (
      controls.length === this.#controls.length &&
      controls.every((control, index) => control === this.#controls[index])
    )
      return;
    this.#controls = controls;
    this.#form?.[REFRESH]();
  }

  protected override render(): unknown {
    const form = this.#form;
    const element = this.closest('form');
    if (!form?.store || !element) return nothing;
    void form[REVISION].value;
    const written = controlsOf(element).filter((control) => !control.closest('mt-fields'));
    const handWritten = new Set(written.map((control) => canonicalName(control.getAttribute('name') ?? '')));
    const { root } = stateOf(form.store);

    const renderEntries = (shape: Shape, path: Path, isOptional: boolean): unknown =>
      repeat(keysOf(shape), String, (key) => {
        const [child, childPath] = [childOf(shape, key), [...path, key]];
        if (!child || handWritten.has(formatName(childPath))) return nothing;
        const branch = branchOf(child, undefined);
        if (branch.kind === 'object' && isRequired(child)) {
          return html`<fieldset>
            <legend>${labelOf(child, key)}</legend>
            ${renderEntries(branch, childPath, isOptional)}
          </fieldset>`;
        }
        if (/object|list|file/.test(branch.kind)) return nothing;
        return renderWidget(child, {
          name: formatName(childPath, form.names),
          key,
          initial: valueAt(root.initial, childPath),
          isOptional,
        });
      });
    return renderEntries(root.trackStructure().branch, [], false);
  }
}

define('mt-fields', MtFields);

declare global {
  interface HTMLElementTagNameMap {
    'mt-fields': MtFields;
  }
}
