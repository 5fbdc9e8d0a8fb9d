import { effect, untracked } from '@preact/signals-core';
import { transact } from '../../../form/timing.ts';
import { settingOf } from '../../submit-settings.ts';
import type { Bindings } from '../binding/bindings.ts';
import {
  controlsAt,
  isPrivateControl,
  parseSaved,
  restoreEdits,
  saveEdits,
  toJson,
  type SavedEdits,
} from './saved-edits.ts';

/**
 * Keeps a form's edits in its entry of the tab's history. A browser restores the controls that are there when the page
 * loads, but not the rows and branches that the user's edits had brought.
 */
export class HistoryState {
  #saved?: SavedEdits;
  #restoredAt?: number;

  constructor(readonly internals: ElementInternals) {}

  /** Takes what the browser hands back. */
  receive(state: unknown): void {
    this.#saved = parseSaved(state) ?? this.#saved;
  }

  /** Lays the saved edits over the form. They are kept for a record that may come later, until the user edits. */
  restore({ form }: Bindings): void {
    const saved = this.#saved;
    if (!saved || this.#restoredAt === form.loads.peek()) return;
    this.#restoredAt = form.loads.peek();
    if (form.givenInput !== undefined) this.#saved = undefined;
    transact(() => restoreEdits(form.root, saved));
  }

  /** Saves soon after each change, and at once when the page is left, until `signal` aborts. */
  follow(bindings: Bindings, signal: AbortSignal): void {
    let timer: ReturnType<typeof setTimeout> | undefined;
    let state = '';
    const save = () => {
      clearTimeout(timer);
      if (timer) this.internals.setFormValue(null, (state = untracked(() => stateOf(bindings))));
      timer = undefined;
    };
    const stop = effect(() => {
      bindings.form.root.track();
      // An edited list is written whole, so a long one is written seldom, and costs each key no more than a short one.
      timer ??= setTimeout(save, 200 + state.length / 10);
    });
    const { host } = bindings;
    for (const type of ['input', 'change', 'reset', 'submit'])
      host.addEventListener(type, () => (this.#saved = undefined), { signal, capture: true });
    for (const type of ['pagehide', 'visibilitychange']) addEventListener(type, save, { signal, capture: true });
    signal.addEventListener('abort', () => (stop(), clearTimeout(timer)));
  }
}

function stateOf(bindings: Bindings): string {
  const { root } = bindings.form;
  if (!root.counts.dirty || settingOf(bindings.element, null, 'autocomplete') === 'off') return '';
  return toJson(saveEdits(root, (node) => controlsAt(bindings, node)?.some(isPrivateControl)));
}
