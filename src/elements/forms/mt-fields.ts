import { computed, untracked } from '@preact/signals-core';
import { html, nothing, type PropertyDeclarations, type PropertyValues } from 'lit';
import { define } from '../../component/define.ts';
import { adoptLightStyles } from '../../component/light-styles.ts';
import { reflected } from '../../component/reflected.ts';
import { reportMistake } from '../../component/report.ts';
import { isOnServer } from '../../component/server.ts';
import type { FormState } from '../../form/state.ts';
import { countOf, readFormHints, type HintContext } from '../../plan/hints.ts';
import { claimsOf } from '../../plan/layout.ts';
import { planForm } from '../../plan/plan.ts';
import type { PlanContext } from '../../plan/spot.ts';
import type { Plan } from '../../plan/types.ts';
import { isSameList } from '../../schema/values.ts';
import { watchLocale } from '../language-watch.ts';
import { LightRoot } from '../light-root.ts';
import { word } from '../words.ts';
import { Actions } from './generated/actions.ts';
import { columnStyles, countStyles } from './generated/columns.styles.ts';
import { drawForm } from './generated/draw.ts';
import { generatedStyles } from './generated/generated.styles.ts';
import { HintCheck } from './generated/hint-check.ts';
import { loadElementsIn } from './generated/lazy-elements.ts';
import { longFormStyles } from './generated/long-form.ts';
import { namesIn, shareOf, type Share } from './generated/share.ts';
import { Slices } from './generated/slices.ts';
import { MtFormPart } from './host/form-part.ts';
import { INSIDE, RESTORE } from './host/protocol.ts';
import type { NativeFields } from './native/native-fields.ts';
import { keepingFocus } from './rows/keep-focus.ts';

export { registerWidget, type WidgetDefinition, type WidgetField } from '../../plan/widgets.ts';
export type { FormHints, Hints } from '../../plan/hints.ts';

const LAZY = {
  table: () => import('./generated/draw-table.ts'),
  view: () => import('./generated/draw-view.ts'),
  native: () => import('./native/native-fields.ts'),
};
type Fetched = { [Name in keyof typeof LAZY]?: Awaited<ReturnType<(typeof LAZY)[Name]>> };
const fetched: Fetched = {};

/**
 * Renders a field for each entry of the form's schema that the author has not written by hand. A form may have several.
 *
 * @tag mt-fields
 */
export class MtFields extends MtFormPart {
  static override properties: PropertyDeclarations = {
    only: reflected(''),
    columns: reflected(0),
    view: reflected(false),
    native: reflected(false),
  };

  /** The names of the entries to draw, in order and with spaces between. Without it, all that no other `mt-fields` names. */
  declare only: string;
  /** How many fields stand side by side, where there is room. */
  declare columns: number;
  /** Shows the current values in place of fields. */
  declare view: boolean;
  /** Draws native controls, for the page's own CSS, and takes over those that `renderFields` printed inside it. */
  declare native: boolean;

  readonly #check = new HintCheck(this);
  /** The controls of the last render, each followed by its name. */
  #rendered: unknown[] = [];
  #loading?: Promise<unknown>;
  #fetching?: Promise<unknown>;
  readonly #root = new LightRoot(this, () => this.native && !this.view);
  #native?: NativeFields;
  #slices?: Slices;
  #isRefreshing = false;

  /** @internal */
  [RESTORE](): void {
    this.#root.restore();
  }

  override connectedCallback(): void {
    for (const styles of [generatedStyles, columnStyles, countStyles, longFormStyles]) adoptLightStyles(this, styles);
    super.connectedCallback();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#slices?.stop();
  }

  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  /** Waits for the widgets that had to be fetched too. */
  protected override async getUpdateComplete(): Promise<boolean> {
    await this.host?.[INSIDE]?.loading();
    await super.getUpdateComplete();
    await this.#slices?.done;
    await this.#fetching;
    await super.getUpdateComplete();
    await this.#loading;
    return super.getUpdateComplete();
  }

  protected override update(changes: PropertyValues): void {
    keepingFocus(this, () => super.update(changes));
  }

  /** Has this render run again when the form's children change, unless that only tells of its own drawing. */
  #followRevision(): void {
    const revision = this.host?.[INSIDE]?.revision;
    let seen: number | undefined;
    void computed(() => {
      const now = revision?.value;
      return this.#isRefreshing ? (seen ??= now) : (seen = now);
    }).value;
  }

  /** Gives a module that only some forms need, or fetches it and draws again. */
  #need<Name extends keyof typeof LAZY>(name: Name): Fetched[Name] {
    const failed = (error: unknown) => reportMistake(this, `Its ${name} could not be loaded: ${String(error)}`);
    if (!fetched[name])
      this.#fetching = LAZY[name]().then(
        (module) => (Object.assign(fetched, { [name]: module }), this.requestUpdate()),
        failed,
      );
    return fetched[name];
  }

  protected override updated(): void {
    const { connection, host } = this;
    if (connection?.hasSchema)
      this.#check.end(host!, connection.bindings.form.root.shape, host!.hints, namesIn(this)).catch(console.error);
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
    this.#isRefreshing = true;
    refresh();
    this.#isRefreshing = false;
  }

  protected override render(): unknown {
    // A server gives every element a shadow root, which must not hide the children that are to come.
    if (isOnServer) return html`<slot></slot>`;
    const { host } = this;
    const connection = untracked(() => this.connection);
    void host?.[INSIDE]?.connection.value;
    this.#followRevision();
    if (this.native && !this.view && host) {
      const module = this.#need('native');
      if (module)
        (this.#native ??= new module.NativeFields(this)).draw(host, (form, native) =>
          this.#plan(form, shareOf(this, host), native),
        );
      return nothing;
    }
    this.#native?.remove();
    if (!connection) return nothing;
    const { bindings } = connection;
    const { form } = bindings;
    if (this.view) return this.#need('view')?.drawView(this, bindings, namesIn(this), this.#contextFor(form));
    const [actions, getTables] = [new Actions(this, form), () => this.#need('table')];
    if (this.#slices?.bindings !== bindings) {
      this.#slices?.stop();
      this.#slices = new Slices(this, bindings, () => this.#fetching);
    }
    const share = shareOf(this, host!);
    const key = JSON.stringify([share, this.columns, host!.names, Object.keys(fetched)]);
    const plan = this.#slices.cut(key, () => this.#plan(form, share));
    return drawForm({ host: this, root: form.root, names: host!.names, actions, getTables }, plan);
  }

  #contextFor(form: FormState): HintContext & Pick<PlanContext, 'report'> {
    // What a field is depends on what was loaded too.
    void form.loads.value;
    return { locale: watchLocale(this), hints: readFormHints(this.host!.hints), report: this.#check.begin() };
  }

  #plan(form: FormState, { written, only, index }: Share, native?: PlanContext['native']): Plan | undefined {
    const plan = planForm(form.root, {
      ...this.#contextFor(form),
      native,
      written: new Set(written),
      claims: claimsOf(only, index),
      missingTags: this.#check.missingTags,
      prompt: word(this, 'select'),
    });
    if (plan?.kind === 'group') plan.columns = countOf(this.columns) ?? plan.columns;
    return plan;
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
