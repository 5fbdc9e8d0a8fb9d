import { effect, untracked } from '@preact/signals-core';
import { transact } from '../../../form/timing.ts';
import { assign } from '../../../form/tree/assign.ts';
import { expire } from '../../../form/tree/checking.ts';
import { edit } from '../../../form/tree/edit.ts';
import { editsOf, withEdits, type Edits } from '../../../form/tree/edits.ts';
import { collect, inputOf } from '../../../form/tree/input.ts';
import { keptAt } from '../../../form/tree/loaded.ts';
import { findNode } from '../../../form/tree/locate.ts';
import type { FieldNode } from '../../../form/tree/node.ts';
import { marksOf } from '../../../form/tree/reading.ts';
import type { MarkList } from '../../../schema/reading/marks.ts';
import { childValue, valueAt } from '../../../schema/values.ts';
import { settingOf } from '../../submit-settings.ts';
import type { Bindings } from '../binding/bindings.ts';

interface Saved {
  version: 1;
  edits: Edits;
  marks: MarkList;
}

const PRIVATE =
  '[type=password],[type=file],mt-file,[autocomplete=off],[autocomplete*=password],[autocomplete*=cc-],[autocomplete=one-time-code]';

/**
 * Keeps a form's edits in its entry of the tab's history. A browser restores the controls that are there when the page
 * loads, but not the rows and branches that the user's edits had brought.
 */
export class HistoryState {
  #saved?: Saved;
  #restoredAt?: number;

  constructor(readonly internals: ElementInternals) {}

  /** Takes what the browser hands back. */
  receive(state: unknown): void {
    try {
      const saved = JSON.parse(String(state), revive) as Saved;
      if (saved.version === 1) this.#saved = saved;
    } catch {
      // A form with no edits saves no JSON.
    }
  }

  /** Lays the saved edits over the form. They are kept for a record that may come later, until the user edits. */
  restore({ form }: Bindings): void {
    const saved = this.#saved;
    if (!saved || this.#restoredAt === form.loads.peek()) return;
    this.#restoredAt = form.loads.peek();
    if (form.givenInput !== undefined) this.#saved = undefined;
    transact(() => {
      const value = withEdits(inputOf(form.root), saved.edits);
      edit(form.root, value, 'script');
      for (const [path, { rows, branch }] of saved.marks) {
        const node = findNode(form.root, path);
        if (node && branch) assign(Object.assign(node, { picks: branch }), valueAt(value, path), 'form');
        if (rows) node?.rows?.forEach((row, index) => (row.origin = rows[index] ?? null));
      }
      expire(form.root);
    });
  }

  /** Saves after each change, until `signal` aborts. */
  follow(bindings: Bindings, signal: AbortSignal): void {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const save = () => {
      clearTimeout(timer);
      if (timer)
        this.internals.setFormValue(
          null,
          untracked(() => stateOf(bindings)),
        );
      timer = undefined;
    };
    const stop = effect(() => {
      bindings.form.root.track();
      timer ??= setTimeout(save, 200);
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
  const isPrivate = (node: FieldNode) => bindings.at(node)?.controls.some((control) => control.matches(PRIVATE));
  const read = (node: FieldNode): unknown =>
    isPrivate(node) ? undefined : node.isLeaf || node.isAbsent ? node.value : collect(node, read, keptAt(node));
  const saved: Saved = { version: 1, edits: editsOf(root, read, (node) => !isPrivate(node)), marks: marksOf(root) };
  return JSON.stringify(saved, replace);
}

/** JSON has no dates, bigints or sets, and a file cannot be kept. */
function replace(this: unknown, key: string, value: unknown): unknown {
  const own = childValue(this, key);
  if (own instanceof Date) return { 'mt:date': +own };
  if (typeof own === 'bigint') return { 'mt:bigint': String(own) };
  return own instanceof Set ? [...own] : own instanceof Blob ? undefined : value;
}

function revive(_: string, value: unknown): unknown {
  const [date, bigint] = [childValue(value, 'mt:date'), childValue(value, 'mt:bigint')];
  return typeof date === 'number' ? new Date(date) : typeof bigint === 'string' ? BigInt(bigint) : value;
}
