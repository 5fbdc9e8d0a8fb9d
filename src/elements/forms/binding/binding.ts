import { effect, untracked } from '@preact/signals-core';
import type { ReactiveElement } from 'lit';
import type { Attempt } from '../../../form/attempt.ts';
import type { Control } from '../../../form/controls.ts';
import type { FormState } from '../../../form/state.ts';
import { respond, transact, visit } from '../../../form/timing.ts';
import { markStale } from '../../../form/tree/checking.ts';
import { findNode, shapeAt } from '../../../form/tree/locate.ts';
import type { FieldNode } from '../../../form/tree/node.ts';
import { forget } from '../../../form/tree/validation.ts';
import type { RevalidateMode } from '../../../form/types.ts';
import { canonicalName, pathOfName } from '../../../schema/names.ts';
import type { Shape } from '../../../schema/valibot/shape.ts';
import type { Path } from '../../../schema/valibot/types.ts';
import { isSameList } from '../../../schema/values.ts';
import { localeOf } from '../../language.ts';
import { ErrorLink } from '../errors/error-link.ts';
import { isEnabled } from './control-values.ts';
import { isGenerated, markupOf } from './markup.ts';
import { applySchemaAttributes, surroundingsOf } from './schema-attributes.ts';
import { ValueLink } from './value-link.ts';

/** Ties the controls that share one name to their field in the store. */
export class Binding {
  readonly path: Path;
  readonly values: ValueLink;
  readonly errors: ErrorLink;
  /** The submit that was under way at the last edit. */
  editedDuring?: Attempt;
  #stop: (() => void)[] = [];
  /** The element of the kit's that drew the controls, and the row that they are in. */
  readonly #drawer: Element | null;
  readonly #row: Element | null;
  /** The branches around the field when the page was last looked at. */
  #branches: unknown[] = [];

  constructor(
    readonly form: FormState,
    readonly name: string,
    readonly controls: Control[],
  ) {
    this.path = pathOfName(name);
    controls.forEach(markupOf);
    this.#row = controls[0].closest('mt-field-array [data-row]');
    this.#drawer = controls[0].closest('mt-fields') ?? this.#row?.closest('mt-field-array') ?? null;
    this.errors = new ErrorLink(controls, () => this.node);
    this.values = new ValueLink(form, this.path, controls, () => this.errors.recheck());
  }

  get node(): FieldNode | undefined {
    return this.shape && findNode(this.form.root, this.path);
  }

  /** What the schema says of this field, with its branches as they are now. */
  get shape(): Shape | undefined {
    const shape = this.name ? shapeAt(this.form.root, this.path, true) : undefined;
    // A loose object takes any key, but a token in a hidden input is not the user's to fill in.
    const isToken =
      shape?.kind === 'unknown' && !shape.wrappers.length && this.controls.every(({ type }) => type === 'hidden');
    return isToken ? undefined : shape;
  }

  /** Whether a change to the controls is the page's own doing, as against its following the store. */
  get isPagesOwn(): boolean {
    const { node } = this.values;
    if (node !== this.node || !isSameList(branchesAround(node), this.#branches)) return false;
    // `mt-fields` and rows from a template are drawn from the store, for as long as they are there.
    const isLeftInRow =
      this.#drawer?.localName !== 'mt-fields' &&
      this.#row?.matches('[data-row]') &&
      this.#row.isConnected &&
      !this.controls[0].isConnected;
    return !this.#drawer?.isConnected || !!isLeftInRow;
  }

  /** `onOpen` is called when its field has come to be, if it had none when its controls came. */
  start(onOpen?: () => void): void {
    this.values.onOpen = onOpen;
    if (onOpen) this.#stop.push(effect(() => void (this.shape && untracked(onOpen))));
    if (!isGenerated(this.controls[0]))
      this.#stop.push(effect(() => (void this.form.loads.value, this.applyAttributes())));
    if (this.name) this.#stop.push(this.values.start());
    for (const control of this.name ? this.controls : []) this.#watch(control);
    this.updateNode();
    // A row that has moved goes on showing what it showed.
    if (this.form.validate === 'initial' || this.node?.isRevealed) this.checkConstraints();
    this.#stop.push(this.errors.start());
  }

  stop(): void {
    for (const stop of this.#stop.splice(0)) stop();
  }

  pull(): boolean {
    return !!this.shape && this.values.pull();
  }

  /** The kit's fields draw each change, so a script's is noticed though it fires no event. */
  #watch(control: Control & Partial<ReactiveElement>): void {
    if (!control.localName.startsWith('mt-')) return;
    const notice = () => void (this.#stop.length && transact(() => this.#notice()));
    // What the user types is drawn before its event has reached the form.
    const watcher = {
      hostUpdate: () => control.hasUpdated && (control.matches(':focus-within') ? setTimeout(notice) : notice()),
    };
    control.addController?.(watcher);
    this.#stop.push(() => control.removeController?.(watcher));
  }

  #notice(): void {
    if (
      this.controls[0].isConnected &&
      canonicalName(this.controls[0].getAttribute('name') ?? '') === this.name &&
      this.pull()
    ) {
      this.handle('input');
      this.handle('change');
    }
  }

  handle(trigger: RevalidateMode): void {
    const { form, path } = this;
    if (trigger === 'touch' || trigger === 'blur') {
      if (this.node) visit(form, path, trigger);
    } else {
      this.errors.serverMessage.value = '';
      if (trigger === 'input') this.editedDuring = form.attempt;
      this.pull();
      if (this.node) respond(form, this.node, trigger);
    }
    if (trigger === form.validate || (this.errors.isRevealed && trigger === form.revalidate)) this.checkConstraints();
  }

  /** Writes again what it has added to its controls, which a morph takes away. */
  redraw(): void {
    this.applyAttributes();
    this.errors.repaint();
  }

  checkConstraints(): boolean {
    return this.errors.check();
  }

  /** Tells the store whether the controls are disabled, and their language. */
  updateNode(): void {
    const { node, form, controls } = this;
    this.#branches = branchesAround(node);
    const isDisabled = !controls.some(isEnabled);
    const locale = localeOf(controls[0]);
    if (!node || (node.is('disabled') === isDisabled && (node.locale ?? form.locale) === locale)) return;
    node.set('disabled', isDisabled);
    node.locale = locale === form.locale ? undefined : locale;
    forget(node);
    markStale(node);
  }

  applyAttributes(): void {
    if (this.#drawer?.localName === 'mt-fields') return;
    const { shape, form, path } = this;
    const surroundings = surroundingsOf(form.root, path);
    untracked(() => this.controls.forEach((control) => applySchemaAttributes(control, shape, surroundings)));
  }
}

/** A lazy schema may make its branch anew each time, so the keys stand for it. */
const branchesAround = (node: FieldNode | undefined): unknown[] =>
  node?.parent
    ? [
        node.parent.shape.kind === 'lazy' ? node.parent.fields?.size : node.parent.branch,
        ...branchesAround(node.parent),
      ]
    : [];
