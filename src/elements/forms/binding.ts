import { effect, signal, untracked } from '@preact/signals-core';
import { entriesOf, isCheckable, readControls, type Control } from '../../form/controls.ts';
import { visit } from '../../form/field-props.ts';
import type { FormState } from '../../form/state.ts';
import { respond } from '../../form/timing.ts';
import { setInitial } from '../../form/tree/baseline.ts';
import { markStale } from '../../form/tree/checking.ts';
import { invalidNodes } from '../../form/tree/errors.ts';
import { edit, inputOf } from '../../form/tree/input.ts';
import { findNode, growTo, shapeAt } from '../../form/tree/locate.ts';
import type { FieldNode } from '../../form/tree/node.ts';
import type { RevalidateMode } from '../../form/types.ts';
import { parseName } from '../../schema/names.ts';
import { isEmpty } from '../../schema/scalar.ts';
import type { Path } from '../../schema/valibot/types.ts';
import { isBlank, isSameInput, valueAt } from '../../schema/values.ts';
import { constraintMessage } from '../fields/constraint-message.ts';
import { defaultEntriesOf, writeControls } from './control-values.ts';
import { showError } from './inline-error.ts';

const isEnabled = (control: Control) => !control.matches(':disabled');
const isSameList = (a: unknown[], b: unknown[]) => a.length === b.length && a.every((item, index) => item === b[index]);

/** Ties the controls that share one name to their field in the store. */
export class Binding {
  readonly path: Path;
  /** The controls that show an error now. */
  invalid: Control[] = [];
  /** The first message that shows now. */
  message?: string;

  /** The controls' entries and the store's input when they last agreed. Each side acts on its own changes. */
  #agreed: { entries?: unknown[]; input?: unknown; defaults?: unknown[]; initial?: unknown } = {};
  /** The messages of the controls' own constraints, as of the last validation. */
  readonly #ownMessages = signal<string[]>([]);
  /** Stands in for the node's flag where the schema has no such field. */
  readonly #isRevealed = signal(false);
  #stop: (() => void)[] = [];

  constructor(
    readonly form: FormState,
    readonly name: string,
    readonly controls: Control[],
  ) {
    this.path = parseName(name);
  }

  get node(): FieldNode | undefined {
    return this.path.length ? findNode(this.form.root, this.path) : undefined;
  }

  /** Whether the schema has this field, with its branches as they are now. */
  get isInSchema(): boolean {
    const shape = this.path.length > 0 && shapeAt(this.form.root, this.path, true);
    // A loose object takes any key, but a token in a hidden input is not the user's to fill in.
    const isToken =
      shape &&
      shape.kind === 'unknown' &&
      !shape.wrappers.length &&
      this.controls.every(({ type }) => type === 'hidden');
    return !!shape && !isToken;
  }

  /** Takes what new controls bring: their defaults, unless the store has its own, and anything typed. */
  adopt(isReturning: boolean): void {
    const node = growTo(this.form.root, this.path);
    const [markup, current] = [this.#read(node, defaultEntriesOf), this.#read(node, entriesOf)];
    const isGiven =
      valueAt(this.form.givenInput, this.path) !== undefined ||
      node.counts.dirty ||
      this.controls[0].closest('mt-fields');
    // An unticked box in the markup is an answer; an empty text is only the lack of one.
    const speaks = !isBlank(markup) || this.controls.some(({ type }) => type === 'checkbox');
    if (!isGiven && speaks && !isSameInput(markup, node.initial)) {
      setInitial(node, markup);
      edit(node, markup, false);
    }
    if (!isSameInput(current, markup) || (isReturning && !isBlank(current))) edit(node, current, false);
  }

  start(): void {
    const { node } = this;
    if (node) {
      const [input, initial] = [this.#read(node, entriesOf), this.#read(node, defaultEntriesOf)];
      this.#agreed = { entries: this.#entries, input, defaults: this.#defaults, initial };
    }
    this.updateDisabled();
    if (this.form.validate === 'initial') this.checkConstraints();
    this.#stop = [effect(() => this.#push()), effect(() => this.#showErrors())];
  }

  stop(): void {
    for (const stop of this.#stop) stop();
    for (const group of this.#groups) showError(group, undefined);
  }

  /** Takes the controls' value into the store if it has changed, as a script may do without an event. */
  pull(): void {
    const entries = this.#entries;
    if ((this.#agreed.entries && isSameList(entries, this.#agreed.entries)) || !this.isInSchema) return;
    const node = growTo(this.form.root, this.path);
    const input = this.#read(node, entriesOf);
    Object.assign(this.#agreed, { entries, input });
    edit(node, input);
  }

  /** Before a native reset: the markup's defaults may have changed since they were adopted. */
  prepareReset(): void {
    const { node } = this;
    if (node && !isSameList(this.#defaults, this.#agreed.defaults ?? []))
      setInitial(node, this.#read(node, defaultEntriesOf));
    this.#ownMessages.value = [];
    this.#isRevealed.value = false;
  }

  handle(trigger: RevalidateMode): void {
    const { form, path } = this;
    if (trigger === 'touch' || trigger === 'blur') visit(form, path, trigger);
    else {
      this.pull();
      if (this.node) respond(form, this.node, trigger);
    }
    const isRevealed = this.node?.isRevealed ?? this.#isRevealed.value;
    if (trigger === form.validate || (isRevealed && trigger === form.revalidate)) this.checkConstraints();
  }

  /** Reads the controls' own constraints, and tells whether they pass. */
  checkConstraints(): boolean {
    const messages = this.controls.map((control) => ownMessageOf(control, this.form.locale!));
    if (!isSameList(messages, this.#ownMessages.peek())) this.#ownMessages.value = messages;
    this.#isRevealed.value = true;
    return !messages.some(Boolean);
  }

  updateDisabled(): void {
    const { node } = this;
    const isDisabled = !this.controls.some(isEnabled);
    if (!node || node.is('disabled') === isDisabled) return;
    node.set('disabled', isDisabled);
    markStale(node);
  }

  /** Of several controls, a disabled one adds nothing. A wholly disabled field keeps its input. */
  get #active(): Control[] {
    const enabled = this.controls.length > 1 ? this.controls.filter(isEnabled) : [];
    return enabled.length ? enabled : this.controls;
  }

  get #entries(): unknown[] {
    return this.#active.flatMap(entriesOf);
  }

  get #defaults(): unknown[] {
    return this.#active.flatMap(defaultEntriesOf);
  }

  /** The visible controls, grouped by the value that they stand for. */
  get #groups(): Control[][] {
    const visible = this.controls.filter(({ type }) => type !== 'hidden');
    return visible.some(isCheckable) ? [visible] : visible.map((control) => [control]);
  }

  #read(node: FieldNode, entriesFor: (control: Control) => unknown[]): unknown {
    return readControls(node.shape, this.#active, this.form.locale, entriesFor);
  }

  #push(): void {
    const node = this.node?.track();
    const input = node && inputOf(node);
    untracked(() => {
      const isRebased = !!node && !isSameInput(node.initial, this.#agreed.initial);
      if (!isRebased && isSameInput(input, this.#agreed.input)) return;
      if (isRebased) writeControls(this.controls, node.initial, this.form.locale!, 'default');
      writeControls(this.controls, input, this.form.locale!, 'value');
      this.#agreed = { entries: this.#entries, input, defaults: this.#defaults, initial: node?.initial };
      if (this.#ownMessages.value.length) this.checkConstraints();
    });
  }

  #showErrors(): void {
    const node = this.node?.track();
    const isRevealed = node?.isRevealed ?? this.#isRevealed.value;
    const ownMessages = this.#ownMessages.value;
    const groups = this.#groups;
    const filled = groups.filter(([control]) => !entriesOf(control).every(isEmpty));
    this.invalid = [];
    this.message = undefined;
    for (const group of groups) {
      // Text inputs that share a name are the rows of a list, but for the blank ones.
      const row = groups.length > 1 ? node?.rows?.[filled.indexOf(group)] : node;
      const errors = (group === groups.at(-1) && node?.errors) || (row && invalidNodes(row)[0]?.errors);
      const own = group.map((control) => ownMessages[this.controls.indexOf(control)]).find(Boolean);
      // A half-typed date is empty to the schema, so only its control knows what is wrong.
      const message = (group[0].validity?.badInput && own) || errors?.[0] || own;
      const isShown = isRevealed && !!message && group.some(isEnabled);
      if (isShown) this.invalid.push(...group);
      if (isShown) this.message ??= message;
      untracked(() => showError(group, isShown ? message : ''));
    }
  }
}

function ownMessageOf(control: Control, locale: string): string {
  const { validity, willValidate, validationMessage } = control;
  if (willValidate === false || (validity ? validity.valid : !control.matches(':invalid'))) return '';
  const isNative = !control.localName.includes('-');
  return (
    (isNative && !validity!.customError ? '' : validationMessage) || constraintMessage(validity ?? {}, control, locale)
  );
}
