import { computed, untracked, type ReadonlySignal } from '@preact/signals-core';
import { css, html, type PropertyDeclarations, type TemplateResult } from 'lit';
import { define } from '../../component/define.ts';
import { awaitsHydration } from '../../component/hydration.ts';
import { reflected } from '../../component/reflected.ts';
import { reportMistake } from '../../component/report.ts';
import { token } from '../../component/styles.ts';
import { drawNow } from '../../controls/dom.ts';
import { announceEdit } from '../../controls/edit-events.ts';
import { focusFirst } from '../../form/controls.ts';
import { insert, move, remove } from '../../form/methods/lists.ts';
import type { FormState } from '../../form/state.ts';
import { findNode, listBranchAt, mayHave, shapeAt } from '../../form/tree/locate.ts';
import { lengthLimitsOf } from '../../schema/attributes.ts';
import { pathOfName } from '../../schema/names.ts';
import { fixedLengthOf } from '../../schema/valibot/structure.ts';
import { rememberFocus } from '../light-root.ts';
import { isControl } from './binding/bindings.ts';
import { MtFormPart } from './host/form-part.ts';
import { keepingFocus } from './rows/keep-focus.ts';
import { INSIDE, RESTORE } from './host/protocol.ts';
import { ROW, TemplateRows } from './rows/template-rows.ts';

const BUILT_TEMPLATE =
  'Its <template> has children in place of content, as JSX makes it. Draw the rows from getFieldArray() instead.';

interface Extent {
  length: number;
  min: number;
  max: number;
  /** How many rows at the start belong to a tuple, and stay where they are. */
  fixed: number;
}

/**
 * The rows of a list, stamped from the `<template>` inside it. Names in the template are relative to
 * the row; `name=""` is the row itself. Buttons act by `data-action`: `insert`, `remove`, `up` or `down`.
 *
 * @tag mt-field-array
 * @slot - The template, wherever the rows belong, and a button to add one.
 * @csspart error - The error of the list itself, such as a wrong length.
 * @fires change - The user added, removed or moved a row.
 */
export class MtFieldArray extends MtFormPart {
  static override styles = css`
    :host(:not([hidden])) {
      display: block;
    }
    [part='error'] {
      color: ${token('color.danger')};
      font: calc(${token('text.size.medium')} * 0.875) / ${token('text.leading.normal')} ${token('font.family')};
    }
  `;
  static override properties: PropertyDeclarations = { name: reflected('') };

  /** The list in the form's schema. */
  declare name: string;

  #rows?: TemplateRows;
  #error?: { form: FormState; name: string; text: ReadonlySignal<string> };
  #extent?: Extent;
  #reportedName?: string;
  readonly #refocus = rememberFocus(this);

  constructor() {
    super();
    this.addEventListener('click', (event) => void this.#act(event));
  }

  /** @internal */
  [RESTORE](): void {
    if (!this.#rows?.isDisturbed) return;
    this.requestUpdate();
    this.performUpdate();
    this.#refocus();
  }

  /** Focuses the button that adds a row; else the error. */
  override focus(options?: FocusOptions): void {
    this.performUpdate();
    if (!focusFirst(this.#own('[data-action=insert]')))
      this.renderRoot.querySelector<HTMLElement>('[part=error]')!.focus(options);
  }

  /** The elements inside that belong to this list, and not to one nested in it. */
  #own<T extends HTMLElement>(selector: string): T[] {
    return [...this.querySelectorAll<T>(selector)].filter(
      (element) => element.parentElement!.closest('mt-field-array') === this,
    );
  }

  /** The index of the row around `element`, if that is one of this list's. */
  #indexOf(element: Element): number | undefined {
    const row = element.closest(`[${ROW}]`);
    return row && row !== this && this.contains(row) ? Number(row.getAttribute(ROW)) : undefined;
  }

  #allows(action: string | undefined, index: number | undefined): boolean {
    if (!this.#extent) return false;
    const { length, min, max, fixed } = this.#extent;
    if (action === 'insert') return length < max && (index ?? length) + 1 >= fixed;
    const at = index ?? length - 1;
    return (
      at >= fixed &&
      (action === 'remove' ? length > min : action === 'up' ? at > fixed : action === 'down' && at < length - 1)
    );
  }

  async #act(event: MouseEvent): Promise<void> {
    const button = this.#own('[data-action]').find((candidate) => candidate.contains(event.target as Node));
    const store = this.host?.store;
    if (!button || !store || event.defaultPrevented) return;
    const [action, index, path] = [button.dataset.action, this.#indexOf(button), pathOfName(this.name)];
    if (!this.#allows(action, index)) return;
    const at = index ?? this.#extent!.length - 1;
    if (action === 'insert') insert(store, { path, at: at + 1 });
    else if (action === 'remove') remove(store, { path, at });
    else move(store, { path, from: at, to: at + (action === 'up' ? -1 : 1) });
    announceEdit(this, 'change');

    await this.closest('mt-fields')?.updateComplete;
    this.performUpdate();
    this.#moveFocus(
      button,
      action === 'insert'
        ? at + 1
        : action === 'remove'
          ? Math.min(at, this.#extent!.length - 1)
          : this.#indexOf(button)!,
    );
  }

  /** Focus goes into a new row; otherwise it stays on the button, or the nearest one that still works. */
  #moveFocus(pressed: HTMLElement, index: number): void {
    const inRow = this.#own(`[${ROW}="${index}"]`).flatMap((top) => [top, ...top.querySelectorAll<HTMLElement>('*')]);
    inRow.forEach(drawNow);
    const { action } = pressed.dataset;
    const buttons = inRow.filter((element) => element.dataset.action && element.closest('mt-field-array') === this);
    const choices =
      action === 'insert'
        ? [inRow.filter(isControl)]
        : [buttons.filter(({ dataset }) => dataset.action === action), buttons];
    void [...choices, inRow.filter(isControl), this.#own('[data-action=insert]')].some(focusFirst);
  }

  #measure(form: FormState): Extent | undefined {
    const path = pathOfName(this.name);
    const shape = this.name ? shapeAt(form.root, path) : undefined;
    const branch = shape && listBranchAt(form.root, path, shape);
    if (branch?.kind === 'list') {
      const fixed = fixedLengthOf(branch);
      return {
        length: findNode(form.root, path)?.trackStructure().rows?.length ?? 0,
        fixed,
        ...lengthLimitsOf(branch),
      };
    }
    // Its branch may be closed for now, or its row on the way out.
    if ((shape || !mayHave(form.root.shape, path)) && !this.closest('mt-fields') && this.#reportedName !== this.name) {
      reportMistake(
        this,
        `The form's schema has no list "${(this.#reportedName = this.name)}". Mend its name attribute.`,
      );
    }
  }

  #errorOf(form: FormState): string {
    const { name } = this;
    if (this.#error?.form !== form || this.#error.name !== name) {
      // Computed, so that typing in a row does not render the list again.
      const text = computed(() => {
        const node = findNode(form.root, pathOfName(name))?.track();
        return (node?.isRevealed && node.errors?.[0]) || '';
      });
      this.#error = { form, name, text };
    }
    return this.#error.text.value;
  }

  /** A list around this one goes first, since it may give this one another name. */
  protected override scheduleUpdate(): void {
    this.parentElement?.closest('mt-field-array')?.scheduleUpdate();
    this.performUpdate();
  }

  protected override render(): TemplateResult {
    const { connection } = this;
    const form = connection?.hasSchema ? connection.bindings.form : undefined;
    this.#extent = form && this.#measure(form);
    const ids = (form && this.#extent && findNode(form.root, pathOfName(this.name))?.rows?.map(({ id }) => id)) || [];
    untracked(() => this.#stamp(ids));
    return html`<slot></slot>
      <div part="error" tabindex="-1" aria-live="polite">${form ? this.#errorOf(form) : ''}</div>`;
  }

  #stamp(ids: number[]): void {
    if (awaitsHydration(this, () => this.requestUpdate())) return;
    const [template] = this.#own<HTMLTemplateElement>('template');
    // The parser may still be inside the template.
    const isWhole = template && (document.readyState !== 'loading' || template.nextSibling);
    if (isWhole && !this.#rows?.follow(template)) {
      if (template.hasChildNodes()) reportMistake(this, BUILT_TEMPLATE);
      this.#rows = new TemplateRows(template);
    }
    const isChanged = keepingFocus(this, () =>
      this.#rows?.update(ids, pathOfName(this.name), this.host?.names ?? 'dots'),
    );
    for (const button of this.#own('[data-action]')) {
      if (!button.hasAttribute('type')) button.setAttribute('type', 'button');
      button.toggleAttribute('disabled', !this.#allows(button.dataset.action, this.#indexOf(button)));
    }
    if (!isChanged) return;
    // Lists in the rows must take their new names before the form looks at their controls.
    for (const nested of this.#own<MtFieldArray>('mt-field-array')) nested.performUpdate();
    if (!this.parentElement?.closest('mt-field-array')) this.host?.[INSIDE].refresh();
  }
}

// The form learns of new rows only once they are drawn, which may call for another update.
MtFieldArray.disableWarning?.('change-in-update');
define('mt-field-array', MtFieldArray);

declare global {
  interface HTMLElementTagNameMap {
    'mt-field-array': MtFieldArray;
  }
}
