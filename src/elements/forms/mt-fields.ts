import { html, nothing, type PropertyValues } from 'lit';
import { define } from '../../component/define.ts';
import { adoptLightStyles } from '../../component/light-styles.ts';
import { reportMistake } from '../../component/report.ts';
import { isOnServer } from '../../component/server.ts';
import { planForm } from '../../plan/plan.ts';
import { canonicalName } from '../../schema/names.ts';
import { isSameList } from '../../schema/values.ts';
import { watchLocale } from '../language-watch.ts';
import { LightRoot } from '../light-root.ts';
import { word } from '../words.ts';
import { controlsOf } from './binding/bindings.ts';
import { Actions } from './generated/actions.ts';
import { drawForm } from './generated/draw.ts';
import { generatedStyles } from './generated/generated.styles.ts';
import { loadElementsIn } from './generated/lazy-elements.ts';
import { MtFormPart } from './host/form-part.ts';
import { INSIDE, RESTORE } from './host/protocol.ts';
import { keepingFocus } from './rows/keep-focus.ts';

/**
 * Renders a field for each entry of the form's schema that the author has not written by hand.
 *
 * @tag mt-fields
 */
export class MtFields extends MtFormPart {
  /** The controls of the last render, each followed by its name. */
  #rendered: unknown[] = [];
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
    await this.host?.[INSIDE]?.loading();
    await super.getUpdateComplete();
    await this.#loading;
    return super.getUpdateComplete();
  }

  protected override update(changes: PropertyValues): void {
    keepingFocus(this, () => super.update(changes));
  }

  protected override updated(): void {
    const rendered = [...this.querySelectorAll('[name],:not(:defined)')].flatMap((control) => [
      control,
      control.getAttribute('name'),
    ]);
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
    const { element, host, form } = connection.bindings;
    const named = [...controlsOf(element), ...host.querySelectorAll('form :is([name]:not(:defined),mt-field-array)')];
    const written = named
      .filter((control) => !control.closest('mt-fields'))
      .map((control) => canonicalName(control.getAttribute('name') ?? ''));
    // What a field is depends on what was loaded too.
    void form.loads.value;
    const plan = planForm(form.root, {
      written: new Set(written),
      locale: watchLocale(this),
      prompt: word(this, 'select'),
    });
    return drawForm({ host: this, root: form.root, names: this.host!.names, actions: new Actions(this, form) }, plan);
  }
}

// The form learns of new fields only once they are drawn, which may call for more.
MtFields.disableWarning?.('change-in-update');
define('mt-fields', MtFields);

declare global {
  interface HTMLElementTagNameMap {
    'mt-fields': MtFields;
  }
}
