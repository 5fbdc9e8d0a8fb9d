import { untracked } from '@preact/signals-core';
import { css, type LitElement } from 'lit';
import { awaitsHydration } from '../../../component/hydration.ts';
import { adoptLightStyles } from '../../../component/light-styles.ts';
import { createId } from '../../../controls/ids.ts';
import { setErrorMap } from '../../../form/methods/errors.ts';
import { stateOf, type FormState } from '../../../form/state.ts';
import type { FieldNode } from '../../../form/tree/node.ts';
import { NATIVE } from '../../../plan/native/control.ts';
import { describeForm, type NativeAction } from '../../../plan/native/describe.ts';
import { PRINTED } from '../../../plan/native/tag.ts';
import type { PlanContext } from '../../../plan/spot.ts';
import type { Plan } from '../../../plan/types.ts';
import { formatName, parseName } from '../../../schema/names.ts';
import { localeOf } from '../../language.ts';
import { ownErrorOf } from '../errors/own-error.ts';
import { showError } from '../errors/inline-error.ts';
import { Actions } from '../generated/actions.ts';
import { isLong, markLong } from '../generated/long-form.ts';
import { INSIDE, type FormHost } from '../host/protocol.ts';
import { forget, patch } from './patch.ts';
import { takeOver, type Printed } from './take-over.ts';

/** Only what keeps the page still: a button stays within the line that was printed for it, and a list shows its error itself. */
const styles = css`
  :where(mt-fields[native] .mt-actions > :not(span)) {
    margin-block: -0.25em;
    margin-inline-end: 0.25em;
  }
  :where(mt-fields[native] mt-field-array)::part(error) {
    display: none;
  }
`;

/** Draws an `mt-fields` as native controls, in the elements that a server printed if there are any. */
export class NativeFields {
  readonly #ids = new WeakMap<FieldNode, string>();
  #printed?: Printed;
  #form?: FormState;

  constructor(readonly part: LitElement) {
    for (const type of ['click', 'change']) part.addEventListener(type, (event) => this.#act(event));
    part.addEventListener('keydown', (event) => this.#addOnEnter(event));
  }

  get #root(): HTMLElement | null {
    return this.part.querySelector(':scope>.mt-fields');
  }

  draw(host: FormHost, planFor: (form: FormState, native: PlanContext['native']) => Plan | undefined): void {
    const { part } = this;
    const { store } = host;
    // The parser may be about to bring what was printed.
    if (!store || !host[INSIDE].hasSchema() || document.readyState === 'loading') return;
    if (awaitsHydration(part, () => part.requestUpdate())) return;
    adoptLightStyles(part, styles);
    const form = stateOf(store);
    const root = this.#root ?? part.insertBefore(document.createElement('div'), part.firstChild);
    const isNew = root.hasAttribute(PRINTED);
    if (isNew) untracked(() => this.#takeOver(host, root, form));
    // What was printed has been laid out, and must stay where it is.
    else if (form !== this.#form && !this.#printed) markLong(part, isLong(form.root));
    this.#form = form;
    const plan = planFor(form, NATIVE);
    const { errors = {}, formErrors = [], timeZone } = this.#printed ?? {};
    if (isNew) untracked(() => setErrorMap(store, errors));
    const context = { root: form.root, locale: localeOf(part), names: host.names, timeZone, errorOf: ownErrorOf };
    // The form shows its own `errors` above itself.
    patch(root, describeForm({ ...context, idOf: this.#idOf, formErrors: host.errors ? [] : formErrors }, plan));
    if (!isNew) return;
    this.#printed!.ids.clear();
    host[INSIDE].refresh();
  }

  remove(): void {
    this.#root?.remove();
  }

  #takeOver(host: FormHost, root: HTMLElement, form: FormState): void {
    forget(root);
    const printed = (this.#printed = takeOver(root, form));
    const outdate = () => printed.formErrors.splice(0).length && this.part.requestUpdate();
    for (const type of ['submit', 'reset']) host.addEventListener(type, outdate, { capture: true, once: true });
  }

  /** An id that was printed stays, since the page may link to it. */
  readonly #idOf = (node: FieldNode): string => {
    const printed = this.#printed?.ids.size && this.#printed.ids.get(formatName(node.path));
    if (printed || !this.#ids.has(node)) this.#ids.set(node, printed || createId('mt-field'));
    return this.#ids.get(node)!;
  };

  #act({ type, target }: Event): void {
    const actor = (target as Element).closest<HTMLSelectElement>(
      `${type === 'click' ? 'button' : 'select'}[data-mt-action]`,
    );
    if (!actor) return;
    const { mtAction, name, picks } = actor.dataset as { mtAction: NativeAction; name: string; picks: string };
    const [actions, path] = [new Actions(this.part, this.#form!), parseName(name)];
    if (mtAction === 'choose') actions.choose(path, [...(picks.match(/\d+/g) ?? []), actor.value].map(Number));
    else if (mtAction !== 'addEntry') actions[mtAction](path);
    else {
      const input = actor.parentElement!.querySelector<HTMLInputElement>('.mt-control')!;
      showError([input], actions.addEntry(path, input));
    }
  }

  #addOnEnter(event: KeyboardEvent): void {
    const input = event.target as Element;
    if (event.key !== 'Enter' || event.isComposing || !input.matches('.mt-actions>input')) return;
    event.preventDefault();
    input.parentElement!.querySelector('button')!.click();
  }
}
