import { effect, untracked } from '@preact/signals-core';
import { isAsking, loneBoxOf, readControls } from '../../../form/codec.ts';
import { entriesOf, isCheckable, type Control } from '../../../form/controls.ts';
import type { FormState } from '../../../form/state.ts';
import { setInitial } from '../../../form/tree/baseline.ts';
import { edit } from '../../../form/tree/edit.ts';
import { inputOf } from '../../../form/tree/input.ts';
import { placeOf } from '../../../form/tree/loaded.ts';
import { findNode, growTo } from '../../../form/tree/locate.ts';
import type { FieldNode } from '../../../form/tree/node.ts';
import { useJson, wantsJson } from '../../../form/tree/prepare.ts';
import { translate } from '../../../schema/messages/catalog.ts';
import { Unreadable } from '../../../schema/reading/raw.ts';
import { fixedLengthOf } from '../../../schema/valibot/structure.ts';
import type { Path } from '../../../schema/valibot/types.ts';
import { isSameList } from '../../../schema/values.ts';
import { nativeMessageOf } from '../../fields/base/native-aria.ts';
import { localeOf } from '../../language.ts';
import { defaultEntriesOf, isEnabled, isHalfTyped, offerLoaded, stateOf, writeControls } from './control-values.ts';
import { copyOf, isWidget } from './widget-values.ts';

/** The row of a list that `node` is, or lies in. */
export const rowAround = (node: FieldNode | undefined): FieldNode | undefined =>
  node && (node.parent?.rows ? node : rowAround(node.parent));

/** What some controls stand for, and how they looked when they were last written or read. */
interface Shown {
  node?: FieldNode;
  input?: unknown;
  state: unknown[];
  initial?: unknown;
  defaults?: unknown[];
  /** The chosen options of a native list, which the page may replace. */
  options?: Element[];
}

/**
 * Shows a field's input in its controls, and reports their edits. The store owns the value: a control is read only
 * when it has changed since it was written, so what it cannot show is never lost.
 */
export class ValueLink {
  #shown: Shown;
  /** Set while the controls' row has moved, and they may yet be renamed to follow it. */
  #renameTimer?: ReturnType<typeof setTimeout>;
  /** Set from a form's `reset` event until the browser has put the controls back. */
  #isResetting = false;
  /** The store has changed the list since the controls were last edited, so the page may be about to follow. */
  isAhead = false;
  /** Takes in what the controls bring, if they had no field when they came. */
  onOpen?: () => void;

  constructor(
    readonly form: FormState,
    readonly path: Path,
    readonly controls: Control[],
    readonly onWrite: () => void,
  ) {
    this.#shown = { state: this.#state };
  }

  /** The node whose value the controls hold. It may have moved from under their name. */
  get node(): FieldNode | undefined {
    return this.#shown.node;
  }

  /** Says that the controls already show `node` as it is, such as text that was typed in them before. */
  holds(node: FieldNode): void {
    this.#note(node);
  }

  /** Goes on from a link that had the same controls under another name. */
  succeed(earlier: ValueLink): void {
    // Radios untick each other while their names are being changed.
    if (isSameList(this.controls, earlier.controls) && this.controls[0].type !== 'radio') this.#shown = earlier.#shown;
  }

  /** Starts showing the store's changes. Returns a function that stops it. */
  start(): () => void {
    let loads = this.form.loads.peek();
    let isFirst = true;
    const stop = effect(() => {
      const current = findNode(this.form.root, this.path)?.track();
      const isLoad = loads !== (loads = this.form.loads.value);
      untracked(() => {
        const { node } = this.#shown;
        if (current && !node) this.onOpen?.();
        // Writing another row's values now would wipe what only these controls hold, such as a caret.
        const hasRowMoved = !isFirst && node && current !== node && !!rowAround(node.parent ? node : current);
        if (hasRowMoved) this.#renameTimer ??= setTimeout(() => this.write());
        else this.write(isLoad && this.controls.some(isHalfTyped) && !current?.unreadable);
      });
      isFirst = false;
    });
    return () => {
      stop();
      clearTimeout(this.#renameTimer);
    };
  }

  /** Takes the controls' value into the store if they have changed, as a script may do without an event. */
  pull(): boolean {
    const { state, options, node: shown } = this.#shown;
    if (isSameList(this.#state, state)) return false;
    const isPutBack =
      this.#isResetting &&
      (isWidget(this.controls[0]) ||
        isSameList(this.#active.flatMap(entriesOf), this.#active.flatMap(defaultEntriesOf)));
    if (isPutBack || (options?.some((option) => !option.isConnected) && this.#offersAll(options)))
      return (this.write(true), false);
    const node = shown?.root === this.form.root ? shown : growTo(this.form.root, this.path);
    edit(node, this.#withUnshown(node, this.read(node)), 'user');
    this.isAhead = false;
    this.#note(node);
    return true;
  }

  /** The input that the controls give now. */
  read(node: FieldNode, entriesFor = entriesOf): unknown {
    const active = this.#active;
    if (isWidget(active[0])) return copyOf(active[0].value);
    const locale = localeOf(active[0]);
    const unfinished = entriesFor === entriesOf ? active.find(isHalfTyped) : undefined;
    if (!unfinished) return readControls(node, active, locale, entriesFor);
    return new Unreadable(
      unfinished.unreadText ?? '',
      () => nativeMessageOf(unfinished, locale) || translate('choose', locale),
    );
  }

  /** Before a native reset: the markup's defaults may have changed since they were written. */
  prepareReset(): void {
    const { node, defaults } = this.#shown;
    if (node && defaults && !isSameList(this.#active.flatMap(defaultEntriesOf), defaults))
      setInitial(node, this.read(node, defaultEntriesOf));
    this.#isResetting = true;
  }

  /** A reset puts a control back to its default, which cannot be all that a value can: a file, say. */
  finishReset(): void {
    this.pull();
    this.#isResetting = false;
  }

  /** Shows the store's input, if that is not what the controls were last given. */
  write(isForced = false): void {
    clearTimeout(this.#renameTimer);
    this.#renameTimer = undefined;
    const { controls } = this;
    const node = findNode(this.form.root, this.path);
    const shown = this.#shown;
    // A field that the schema lacks is the page's alone.
    if (!node && !shown.node) return;
    if (node && (isForced || node !== shown.node || node.initial !== shown.initial)) this.describe(node);
    const input = node && inputOf(node);
    const isRebased = !!node && (!shown.defaults || node.initial !== shown.initial);
    const isChanged = isForced || node !== shown.node || !Object.is(input, shown.input);
    if (!isChanged && !isRebased) return;
    this.isAhead ||= isChanged && node === shown.node;
    // A control that was never edited follows its default, so that goes first.
    const state = this.#state;
    if (isRebased) writeControls(node, controls, node.initial, 'default');
    const isPending = !isChanged && !isSameList(state, shown.state);
    if (isChanged || !isSameList(state, this.#state)) writeControls(node, controls, input, 'value');
    this.#note(node, true);
    // What a script has written is yet to be taken in.
    if (isPending && isSameList(state, this.#state)) this.#shown.state = shown.state;
    if (isChanged) this.onWrite();
  }

  /** Tells the store what kind of controls these are, and has them offer what was loaded. */
  describe(node: FieldNode): void {
    const { controls } = this;
    if (isWidget(controls[0])) return;
    if (
      controls.length === 1 &&
      /^(text|textarea|hidden)$/.test(controls[0].type ?? '') &&
      node.branch.kind !== 'list' &&
      wantsJson(node)
    )
      useJson(node);
    if (!loneBoxOf(node, controls)) node.isAsked = isAsking(node, controls);
    else if (!controls[0].closest('mt-fields')) node.isAsked = false;
    offerLoaded(node, controls[0], placeOf(node).loaded);
  }

  /** The page may have changed the options, and with them what a list shows. */
  offerAgain(node: FieldNode): void {
    const isUntouched = isSameList(this.#state, this.#shown.state);
    if (offerLoaded(node, this.controls[0], placeOf(node).loaded) && (isUntouched || !node.counts.dirty))
      this.write(true);
  }

  /** A list may have more items than there are inputs to show them. */
  #withUnshown({ rows, branch }: FieldNode, input: unknown): unknown {
    const isText = this.controls.every(
      (control) =>
        !isCheckable(control) &&
        typeof control.value === 'string' &&
        !/select|file|combobox/.test(control.type ?? 'select'),
    );
    return isText && rows && Array.isArray(input) && !fixedLengthOf(branch)
      ? [...(input as unknown[]), ...rows.slice(this.controls.length).map(inputOf)]
      : input;
  }

  /** Of several controls, a disabled one adds nothing. A wholly disabled field keeps its input. */
  get #active(): Control[] {
    const enabled = this.controls.length > 1 ? this.controls.filter(isEnabled) : [];
    return enabled.length ? enabled : this.controls;
  }

  get #state(): unknown[] {
    return this.#active.flatMap(stateOf);
  }

  #offersAll(options: Element[]): boolean {
    const offered = new Set([...(this.controls[0] as unknown as HTMLSelectElement).options].map(({ value }) => value));
    return (
      (options as HTMLOptionElement[]).every(({ value }) => offered.has(value)) &&
      !this.controls[0].querySelector('[selected]')
    );
  }

  #note(node: FieldNode | undefined, hasDefaults = false): void {
    const [control] = this.controls;
    const options = control instanceof HTMLSelectElement ? [...control.selectedOptions] : undefined;
    const defaults = hasDefaults && { initial: node?.initial, defaults: this.#active.flatMap(defaultEntriesOf) };
    this.#shown = { ...this.#shown, node, input: node && inputOf(node), state: this.#state, options, ...defaults };
  }
}
