import { html, nothing, type PropertyValues } from 'lit';
import { define } from '../../component/define.ts';
import { adoptLightStyles } from '../../component/light-styles.ts';
import { reportMistake } from '../../component/report.ts';
import { isOnServer } from '../../component/server.ts';
import { transact } from '../../form/timing.ts';
import { setInitial } from '../../form/tree/baseline.ts';
import { edit, inputOf } from '../../form/tree/input.ts';
import type { FieldNode } from '../../form/tree/node.ts';
import { lengthLimitsOf } from '../../schema/attributes.ts';
import { withDefaults } from '../../schema/defaults.ts';
import { canonicalName } from '../../schema/names.ts';
import { isSameList, toItems } from '../../schema/values.ts';
import { LightRoot } from '../light-root.ts';
import { controlsOf } from './binding/bindings.ts';
import { MtFormPart } from './host/form-part.ts';
import { renderForm } from './generated/generated-fields.ts';
import { generatedStyles } from './generated/generated.styles.ts';
import { keepingFocus } from './rows/keep-focus.ts';
import { loadElementsIn } from './generated/lazy-elements.ts';
import { INSIDE, RESTORE } from './host/protocol.ts';

/**
 * Renders a field for each entry of the form's schema that the author has not written by hand.
 *
 * @tag mt-fields
 */
export class MtFields extends MtFormPart {
  /** The controls of the last render, each followed by its name. */
  #rendered: unknown[] = [];
  #lists: FieldNode[] = [];
  #loading?: Promise<unknown>;
  readonly #root = new LightRoot(this);

  /** @internal */
  [RESTORE](): void {
    this.#root.restore();
  }

  override connectedCallback(): void {
    adoptLightStyles(this, generatedStyles);
    super.connectedCallback();
  }

  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  /** Waits for the widgets that had to be fetched too. */
  protected override async getUpdateComplete(): Promise<boolean> {
    await super.getUpdateComplete();
    await this.#loading;
    return super.getUpdateComplete();
  }

  protected override update(changes: PropertyValues): void {
    keepingFocus(this, () => super.update(changes));
  }

  protected override updated(): void {
    transact(() => this.#lists.splice(0).forEach(fillToMinimum));
    const rendered = [...this.querySelectorAll('[name]')].flatMap((control) => [control, control.getAttribute('name')]);
    // Only a render that changed the fields asks, or the two would prompt each other for ever.
    if (isSameList(rendered, this.#rendered)) return;
    this.#rendered = rendered;
    const refresh = () => this.host?.[INSIDE].refresh();
    const failed = (error: unknown) => reportMistake(this, `A field could not be loaded: ${String(error)}`);
    this.#loading = Promise.all(loadElementsIn(this).map((loading) => loading.then(refresh, failed)));
    refresh();
  }

  protected override render(): unknown {
    // A server gives every element a shadow root, which must not hide the children that are to come.
    if (isOnServer) return html`<slot></slot>`;
    const { connection } = this;
    if (!connection) return nothing;
    const { element, store, host } = connection.options;
    const named = [...controlsOf(element), ...element.querySelectorAll('[name]:not(:defined),mt-field-array')];
    const written = named
      .filter((control) => !control.closest('mt-fields'))
      .map((control) => canonicalName(control.getAttribute('name') ?? ''));
    return renderForm(
      { host: this, store, names: host.names, written: new Set(written), lists: this.#lists },
      connection.bindings.form.root,
    );
  }
}

/** A list that needs rows starts with them, blank, so that the user sees what is asked for. */
function fillToMinimum(list: FieldNode): void {
  const { min } = lengthLimitsOf(list.branch);
  if (!list.rows || list.rows.length >= min) return;
  const rows = () => withDefaults(list.branch, Object.assign(Array(min), toItems(inputOf(list))));
  let isEdited = false;
  for (let above: FieldNode | undefined = list; above; above = above.parent) isEdited ||= above.is('dirty');
  if (!isEdited && !list.counts.dirty) setInitial(list, rows());
  edit(list, rows(), false);
}

// The form learns of new fields only once they are drawn, which may call for more.
MtFields.disableWarning?.('change-in-update');
define('mt-fields', MtFields);

declare global {
  interface HTMLElementTagNameMap {
    'mt-fields': MtFields;
  }
}
