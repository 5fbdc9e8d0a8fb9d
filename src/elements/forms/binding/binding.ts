import { effect, untracked } from '@preact/signals-core';
import type { Control } from '../../../form/controls.ts';
import { visit } from '../../../form/field-props.ts';
import type { FormState } from '../../../form/state.ts';
import { respond } from '../../../form/timing.ts';
import { markStale } from '../../../form/tree/checking.ts';
import { findNode, shapeAt } from '../../../form/tree/locate.ts';
import type { FieldNode } from '../../../form/tree/node.ts';
import { forget } from '../../../form/tree/validation.ts';
import type { RevalidateMode } from '../../../form/types.ts';
import { parseName } from '../../../schema/names.ts';
import type { Shape } from '../../../schema/valibot/shape.ts';
import type { Path } from '../../../schema/valibot/types.ts';
import { localeOf } from '../../language.ts';
import { ErrorLink } from '../errors/error-link.ts';
import { applySchemaAttributes, isInsideOptional } from './schema-attributes.ts';
import { isEnabled, ValueLink } from './value-link.ts';

/** Ties the controls that share one name to their field in the store. */
export class Binding {
  readonly path: Path;
  readonly values: ValueLink;
  readonly errors: ErrorLink;
  #stop: (() => void)[] = [];

  constructor(
    readonly form: FormState,
    readonly name: string,
    readonly controls: Control[],
  ) {
    this.path = parseName(name);
    this.errors = new ErrorLink(controls, () => this.node);
    this.values = new ValueLink(form, this.path, controls, () => this.errors.recheck());
  }

  get node(): FieldNode | undefined {
    return this.shape && findNode(this.form.root, this.path);
  }

  /** What the schema says of this field, with its branches as they are now. */
  get shape(): Shape | undefined {
    const shape = this.path.length ? shapeAt(this.form.root, this.path, true) : undefined;
    // A loose object takes any key, but a token in a hidden input is not the user's to fill in.
    const isToken =
      shape?.kind === 'unknown' && !shape.wrappers.length && this.controls.every(({ type }) => type === 'hidden');
    return isToken ? undefined : shape;
  }

  adopt(isReturning: boolean): void {
    this.#applyAttributes();
    this.values.adopt(isReturning);
  }

  start(): void {
    const isWritten = !this.controls[0].closest('mt-fields');
    if (isWritten) this.#stop.push(effect(() => this.#applyAttributes()));
    if (this.path.length) this.#stop.push(this.values.start());
    this.updateNode();
    // A row that has moved goes on showing what it showed.
    if (this.form.validate === 'initial' || this.node?.isRevealed) this.checkConstraints();
    this.#stop.push(this.errors.start());
  }

  stop(): void {
    for (const stop of this.#stop.splice(0)) stop();
  }

  pull(): void {
    if (this.shape) this.values.pull();
  }

  handle(trigger: RevalidateMode): void {
    const { form, path } = this;
    if (trigger === 'touch' || trigger === 'blur') {
      if (this.node) visit(form, path, trigger);
    } else {
      this.errors.serverMessage.value = '';
      this.pull();
      if (this.node) respond(form, this.node, trigger);
    }
    if (trigger === form.validate || (this.errors.isRevealed && trigger === form.revalidate)) this.checkConstraints();
  }

  /** Writes again what it has added to its controls, which a morph takes away. */
  redraw(): void {
    this.#applyAttributes();
    this.errors.repaint();
  }

  checkConstraints(): boolean {
    return this.errors.check();
  }

  /** Tells the store whether the controls are disabled, and their language. */
  updateNode(): void {
    const { node, form, controls } = this;
    const isDisabled = !controls.some(isEnabled);
    const locale = localeOf(controls[0]);
    if (!node || (node.is('disabled') === isDisabled && (node.locale ?? form.locale) === locale)) return;
    node.set('disabled', isDisabled);
    node.locale = locale === form.locale ? undefined : locale;
    forget(node);
    markStale(node);
  }

  #applyAttributes(): void {
    const { shape, form, path } = this;
    const isOptional = isInsideOptional(form.root, path);
    untracked(() => this.controls.forEach((control) => applySchemaAttributes(control, shape, isOptional)));
  }
}
