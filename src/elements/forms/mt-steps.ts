import { untracked } from '@preact/signals-core';
import { html, nothing, type CSSResultGroup, type PropertyDeclarations, type TemplateResult } from 'lit';
import { define } from '../../component/define.ts';
import { MtElement } from '../../component/element.ts';
import { emit } from '../../component/events.ts';
import { reflected } from '../../component/reflected.ts';
import { isOnServer } from '../../component/server.ts';
import { stillStyles } from '../../component/styles.ts';
import '../buttons/mt-button.ts';
import { watchLocale } from '../language-watch.ts';
import { stepWord } from '../step-word.ts';
import { INSIDE, type FormHost, type Inside } from './host/protocol.ts';
import './mt-step.ts';
import type { MtStep } from './mt-step.ts';
import { checkControls } from './steps/check-controls.ts';
import { followForm } from './steps/form-events.ts';
import { isSkipped } from './steps/skipping.ts';
import { stepsStyles } from './steps/steps.styles.ts';

/** Fetched only inside an `mt-form`, so that a plain form does without the store. */
const loadCheck = () => import('./steps/check-fields.ts');

/**
 * Shows a form one `mt-step` at a time, with its progress and the Back and Next buttons.
 *
 * @tag mt-steps
 * @slot - The `mt-step` elements.
 * @slot submit - Takes the place of Next on the last step.
 * @csspart progress - The list of steps.
 * @csspart marker - One step in that list. It is also `done` or `current`.
 * @csspart done - The marker of a step that is behind the user.
 * @csspart current - The marker of the step that shows.
 * @csspart actions - The box around the buttons.
 * @csspart back - The Back button.
 * @csspart next - The Next button.
 * @fires mt-change - The step at `detail.index` is about to show. Cancel it to stay, unless an error or a reset is the cause. It does not bubble.
 */
export class MtSteps extends MtElement {
  static override styles: CSSResultGroup = [stillStyles, stepsStyles];
  static override properties: PropertyDeclarations = {
    selectedIndex: reflected(0, 'selected-index'),
    label: reflected(''),
  };

  /** The step that shows, counting skipped ones. Setting it checks nothing. While it names a skipped step, the next one shows. */
  declare selectedIndex: number;
  /** Names the progress. Default "Steps". */
  declare label: string;

  /** The steps that are not skipped. */
  #route: MtStep[] = [];
  /** The step that `selectedIndex` names, and the one that shows. */
  #asked?: MtStep;
  #shown?: MtStep;
  #checking?: Promise<boolean>;
  #listening?: AbortController;

  /** Checks the step that shows, and goes on if it passes. Resolves to whether it went on. */
  next(): Promise<boolean> {
    if (this.#checking) return this.#checking;
    const checking = this.#checkAndGo().finally(() => {
      if (this.#checking === checking) this.#checking = undefined;
      this.requestUpdate();
    });
    this.requestUpdate();
    return (this.#checking = checking);
  }

  /** Goes to the step before, and checks nothing. Tells whether it went. */
  back(): boolean {
    return this.#move(-1);
  }

  override attributeChangedCallback(attribute: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(attribute, old, value);
    if (attribute === 'selected-index') this.#asked = undefined;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    const { signal } = (this.#listening = new AbortController());
    const holder = (event: Event) => (this.#drawNow(), this.#route.find((step) => event.composedPath().includes(step)));
    const isInSubmitSlot = (event: Event) =>
      event.composedPath().includes(this.renderRoot.querySelector('[name=submit]')!);
    const stepper = {
      isEarly: () => (this.#drawNow(), this.#shown !== this.#route.at(-1)),
      distanceTo: (event: Event) => {
        const step = holder(event) ?? (isInSubmitSlot(event) ? this.#route.at(-1) : this.#shown);
        return this.#route.indexOf(step!) - this.#position;
      },
      next: () => void this.next(),
      open: (event: Event) => this.#go(holder(event)),
      restart: () => this.#go(this.#route[0]),
    };
    followForm(this, stepper, signal);
    // A step that stood in for a skipped one stays, once the user works in it.
    this.addEventListener('input', () => this.#shown !== this.#asked && this.#select(this.#shown), { signal });
    if (!this.closest('mt-form')) return;
    loadCheck().catch(() => {});
    for (const tag of ['mt-form', 'mt-fields']) void customElements.whenDefined(tag).then(() => this.requestUpdate());
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#listening?.abort();
  }

  get #steps(): MtStep[] {
    return isOnServer ? [] : [...this.querySelectorAll<MtStep>(':scope>mt-step:defined')];
  }

  get #position(): number {
    return this.#route.indexOf(this.#shown!);
  }

  get #form(): Inside | undefined {
    return isOnServer ? undefined : this.closest<FormHost>('mt-form')?.[INSIDE];
  }

  #drawNow(): void {
    this.requestUpdate();
    this.performUpdate();
  }

  async #checkAndGo(): Promise<boolean> {
    const form = this.#form;
    this.#drawNow();
    const step = this.#shown;
    if (!step) return false;
    if (!form) return checkControls(step) && this.#move(1);
    // The last edit may have brought fields, or taken a whole step away.
    const { checkFields, fieldsDrawn } = await loadCheck();
    await Promise.all([form.loading(), fieldsDrawn(this)]);
    form.refresh();
    const bindings = form.connection.peek()?.bindings;
    const isCurrent = () => this.#shown === step;
    if (!isCurrent() || !(bindings ? await checkFields(step, bindings, isCurrent) : checkControls(step))) return false;
    await fieldsDrawn(this);
    return isCurrent() && this.#move(1);
  }

  #move(by: number): boolean {
    this.#drawNow();
    const hasMoved = this.#go(this.#route[this.#position + by], true);
    if (hasMoved) this.#shown?.focus();
    return hasMoved;
  }

  #go(step: MtStep | undefined, cancelable = false): boolean {
    if (!step || step === this.#shown) return false;
    const detail = { index: this.#steps.indexOf(step) };
    if (!emit(this, 'mt-change', detail, { bubbles: false, composed: false, cancelable })) return false;
    this.#checking = undefined;
    this.#select(step);
    this.#drawNow();
    return true;
  }

  #select(step: MtStep | undefined): void {
    const index = this.#steps.indexOf(step!);
    if (index >= 0 && index !== this.selectedIndex) this.selectedIndex = index;
  }

  protected override willUpdate(): void {
    const [steps, before] = [this.#steps, this.#shown];
    const hadFocus = before?.matches(':focus-within');
    // The index follows its step when others come or go.
    this.#select(this.#asked);
    this.#asked = steps[this.selectedIndex];
    const isReady = !!this.#form?.connection.peek();
    this.#route = steps.filter((step) => !isSkipped(step, step === steps.at(-1), isReady));
    this.#shown = this.#route.find((step) => steps.indexOf(step) >= this.selectedIndex) ?? this.#route.at(-1);
    for (const step of steps) step.place(this.#route.indexOf(step) + 1, step === this.#shown);
    if (hadFocus && before !== this.#shown) this.#shown?.focus();
  }

  /** A server's errors may have been shown before this element was defined. */
  protected override firstUpdated(): void {
    const bindings = this.#form?.connection.peek()?.bindings;
    const isRefused = () => bindings?.all.some(({ node, errors }) => node?.manualErrors || errors.serverMessage.value);
    if (untracked(isRefused)) bindings!.form.showErrors?.(true);
  }

  protected override render(): TemplateResult {
    // Fields come and go with the form's conditions.
    void this.#form?.revision.value;
    const position = this.#position;
    const isLast = position === this.#route.length - 1;
    const marker = (step: MtStep, index: number) =>
      html`<li
        part="marker ${index < position ? 'done' : index === position ? 'current' : ''}"
        aria-current=${index === position ? 'step' : nothing}
      >
        <span aria-hidden="true">${index < position ? '✓' : (index + 1).toLocaleString(watchLocale(this))}</span>
        <span class="name">${step.shownHeading}</span>
        ${index < position ? html`<span class="spoken">${stepWord(this, 'stepDone')}</span>` : nothing}
      </li>`;
    return html`<ol part="progress" aria-label=${this.label || stepWord(this, 'steps')}>
        ${this.#route.map(marker)}
      </ol>
      <slot @slotchange=${() => this.requestUpdate()}></slot>
      <div part="actions">
        <mt-button part="back" type="button" variant="ghost" ?hidden=${position < 1} @click=${() => this.back()}
          >${stepWord(this, 'back')}</mt-button
        >
        <mt-button part="next" type="button" ?hidden=${isLast} ?loading=${!!this.#checking} @click=${() => this.next()}
          >${stepWord(this, 'next')}</mt-button
        >
        <slot name="submit" ?hidden=${!isLast}></slot>
      </div>`;
  }
}

define('mt-steps', MtSteps);

declare global {
  interface HTMLElementTagNameMap {
    'mt-steps': MtSteps;
  }
}
