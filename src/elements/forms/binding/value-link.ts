import { effect, untracked } from '@preact/signals-core';
import { entriesOf, readControls, type Control } from '../../../form/controls.ts';
import type { FormState } from '../../../form/state.ts';
import { setInitial } from '../../../form/tree/baseline.ts';
import { edit, inputOf } from '../../../form/tree/input.ts';
import { findNode, growTo } from '../../../form/tree/locate.ts';
import type { FieldNode } from '../../../form/tree/node.ts';
import type { Path } from '../../../schema/valibot/types.ts';
import { isBlank, isSameInput, isSameList, valueAt } from '../../../schema/values.ts';
import { localeOf } from '../../language.ts';
import { defaultEntriesOf, writeControls } from './control-values.ts';

export const isEnabled = (control: Control): boolean => !control.matches(':disabled');

/** The row of a list that `node` is, or lies in. */
export const rowAround = (node: FieldNode | undefined): FieldNode | undefined =>
  node && (node.parent?.rows ? node : rowAround(node.parent));

/** Keeps the value of some controls and the input of their field the same. Each side acts on its own changes. */
export class ValueLink {
  /** Both sides when they last agreed. */
  #agreed: { node?: FieldNode; entries?: unknown[]; input?: unknown; defaults?: unknown[]; initial?: unknown } = {};
  /** Set while the controls' row has moved, and they may yet be renamed to follow it. */
  #renameTimer?: ReturnType<typeof setTimeout>;

  constructor(
    readonly form: FormState,
    readonly path: Path,
    readonly controls: Control[],
    readonly onWrite: () => void,
  ) {}

  /** Takes what new controls bring: their defaults, unless the store has its own, and anything typed. */
  adopt(isReturning: boolean): void {
    const { form, path, controls } = this;
    const isNew = !findNode(form.root, path);
    const lists = path.map((_, end) => findNode(form.root, path.slice(0, end))).filter((above) => above?.rows);
    const isInAddedRow = lists.some((list) => list!.is('dirty'));
    const node = growTo(form.root, path);
    const [markup, current] = [this.#read(node, defaultEntriesOf), this.#read(node, entriesOf)];
    const [control] = controls;
    const isGenerated =
      !!control.closest('mt-fields') && (!/hidden|range/.test(control.type!) || !isBlank(inputOf(node)));
    const isGiven =
      isGenerated ||
      (isInAddedRow ? !isBlank(inputOf(node)) : valueAt(form.givenInput, path) !== undefined || node.counts.dirty);
    // An unticked box in the markup is an answer; an empty text is only the lack of one.
    const speaks = !isBlank(markup) || (!rowAround(node) && controls.some(({ type }) => type === 'checkbox'));
    const isNewRow = isNew && !!rowAround(node);
    if (!isGiven && (isNewRow || (speaks && !isSameInput(markup, inputOf(node))))) {
      if (!isInAddedRow) setInitial(node, markup);
      edit(node, markup, false);
    }
    if (!isSameInput(current, markup) || (isReturning && !isBlank(current))) edit(node, current, false);
  }

  /** Starts showing the store's changes. Returns a function that stops it. */
  start(): () => void {
    const node = findNode(this.form.root, this.path);
    if (node) this.#agree(node, this.#read(node, entriesOf), this.#read(node, defaultEntriesOf));
    const stop = effect(() => {
      const current = findNode(this.form.root, this.path)?.track();
      untracked(() => {
        // Writing another row's values now would wipe what only these controls hold, such as a caret.
        const hasRowMoved =
          current !== this.#agreed.node && !!rowAround(this.#agreed.node?.parent ? this.#agreed.node : current);
        if (hasRowMoved && this.#agreed.node) this.#renameTimer ??= setTimeout(() => this.#push());
        else this.#push();
      });
    });
    return () => {
      stop();
      clearTimeout(this.#renameTimer);
    };
  }

  /** Takes the controls' value into the store if it has changed, as a script may do without an event. */
  pull(): void {
    if (this.#renameTimer) this.#push();
    const entries = this.#active.flatMap(entriesOf);
    if (this.#agreed.entries && isSameList(entries, this.#agreed.entries)) return;
    const node = growTo(this.form.root, this.path);
    const input = this.#read(node, entriesOf);
    Object.assign(this.#agreed, { node, entries, input });
    edit(node, input);
  }

  /** Before a native reset: the markup's defaults may have changed since they were adopted. */
  pullDefaults(): void {
    const { node, defaults } = this.#agreed;
    if (node && !isSameList(this.#active.flatMap(defaultEntriesOf), defaults))
      setInitial(node, this.#read(node, defaultEntriesOf));
  }

  /** Of several controls, a disabled one adds nothing. A wholly disabled field keeps its input. */
  get #active(): Control[] {
    const enabled = this.controls.length > 1 ? this.controls.filter(isEnabled) : [];
    return enabled.length ? enabled : this.controls;
  }

  #read(node: FieldNode, entriesFor: (control: Control) => unknown[]): unknown {
    return readControls(node.shape, this.#active, localeOf(this.controls[0]), entriesFor);
  }

  #agree(node: FieldNode | undefined, input: unknown, initial: unknown): void {
    const active = this.#active;
    this.#agreed = {
      node,
      input,
      initial,
      entries: active.flatMap(entriesOf),
      defaults: active.flatMap(defaultEntriesOf),
    };
  }

  #push(): void {
    clearTimeout(this.#renameTimer);
    this.#renameTimer = undefined;
    const { controls, form } = this;
    const node = findNode(form.root, this.path);
    const input = node && inputOf(node);
    const isRebased = !!node && !isSameInput(node.initial, this.#agreed.initial);
    this.#agreed.node = node;
    const isChanged = !isSameInput(input, this.#agreed.input);
    // A control that was never edited would follow its new default, unless it is given its value first.
    const mayFollow = isRebased && isSameList(this.#agreed.entries ?? [], this.#agreed.defaults);
    if (isChanged || mayFollow) writeControls(controls, input, localeOf(controls[0]), 'value');
    if (isRebased) writeControls(controls, node.initial, localeOf(controls[0]), 'default');
    if (isChanged || isRebased) this.#agree(node, input, node?.initial);
    if (!isChanged) return;
    // What a control could not take is not what the form submits. A date may show less than it holds.
    if (node && !(input instanceof Date) && !isSameInput(input, this.#read(node, entriesOf)))
      this.#agreed.entries = undefined;
    this.onWrite();
  }
}
