import type { Control } from '../../../form/controls.ts';
import type { FormState } from '../../../form/state.ts';
import { announceErrors, transact } from '../../../form/timing.ts';
import { markStale } from '../../../form/tree/checking.ts';
import { edit, inputOf } from '../../../form/tree/input.ts';
import type { FieldNode } from '../../../form/tree/node.ts';
import { refresh } from '../../../form/tree/validation.ts';
import { canonicalName, formatName } from '../../../schema/names.ts';
import { isSameList } from '../../../schema/values.ts';
import { Binding } from './binding.ts';
import { rowAround } from './value-link.ts';

/** Whether an element can hold a value or fail a constraint. */
export const isControl = (element: Partial<Control>): boolean =>
  !/^(submit|reset|button|image|fieldset|output)$/.test(element.type ?? '') &&
  (/^(input|select|textarea)$/.test(element.localName!) ||
    !!(element.constructor as { formAssociated?: boolean }).formAssociated);

/** The controls of a form, but for those that a group stands in for. */
export function controlsOf(form: HTMLFormElement): Control[] {
  // A field named "elements" hides the property.
  const elements = Reflect.get(HTMLFormElement.prototype, 'elements', form) as Iterable<Control>;
  const isMember = (control: Control) => !control.name && control.matches(':is(mt-radio-group,mt-checkbox-group) *');
  return [...elements].filter((control) => isControl(control) && !isMember(control));
}

/** The controls whose markup a store has taken in. From then on the store decides what they show. */
const adopted = new WeakMap<FormState, WeakSet<Control>>();

/** All the bindings between one form and one store. */
export class Bindings {
  #byName = new Map<string | Control, Binding>();
  #byControl = new Map<EventTarget, Binding>();
  /** The names that lost their controls, and with them their input. */
  readonly #departed = new Set<string>();
  readonly #adopted: WeakSet<Control>;

  constructor(
    readonly element: HTMLFormElement,
    readonly form: FormState,
  ) {
    adopted.set(form, (this.#adopted = adopted.get(form) ?? new WeakSet()));
    form.pull = (node) => node.walk(({ path }) => this.#byName.get(formatName(path))?.pull());
  }

  get all(): Binding[] {
    return [...this.#byName.values()];
  }

  named(name: string): Binding | undefined {
    return this.#byName.get(name);
  }

  of(control: EventTarget): Binding | undefined {
    return this.#byControl.get(control);
  }

  /** Catches up with the controls that have come, gone, been renamed or been disabled. */
  scan(): void {
    const before = this.#byName;
    this.#byName = new Map();
    this.#byControl = new Map();
    const added: Binding[] = [];
    for (const [key, controls] of groupByName(controlsOf(this.element))) {
      let binding = before.get(key);
      if (binding && isSameList(controls, binding.controls)) before.delete(key);
      else added.push((binding = new Binding(this.form, typeof key === 'string' ? key : '', controls)));
      this.#byName.set(key, binding);
      for (const control of controls) this.#byControl.set(control, binding);
    }
    transact(() => {
      for (const binding of before.values()) binding.stop();
      for (const binding of [...before.values()].reverse()) this.#release(binding);
      this.#adopt(added);
      for (const binding of this.#byName.values()) binding.updateNode();
      if (this.form.root.checking) refresh(this.form, this.form.root);
    });
    for (const binding of added) {
      if (binding.name) this.form.controls.set(binding.name, new Set(binding.controls));
      transact(() => binding.start());
    }
    if (added.length || before.size) announceErrors(this.form);
  }

  /** Takes in every value that a script or the browser has set without an event. */
  pull(): void {
    transact(() => this.#byName.forEach((binding) => binding.pull()));
  }

  stop(): void {
    this.form.pull = undefined;
    for (const binding of this.#byName.values()) {
      transact(() => binding.pull());
      binding.stop();
      this.form.controls.delete(binding.name);
    }
  }

  #adopt(added: Binding[]): void {
    let waiting = added.filter(({ controls }) => controls.some((control) => !this.#adopted.has(control)));
    // A discriminator may stand after the fields that it opens.
    for (let count = Infinity; waiting.length < count;) {
      count = waiting.length;
      waiting = waiting.filter((binding) => {
        if (!binding.shape) return true;
        binding.adopt(this.#departed.delete(binding.name));
        for (const control of binding.controls) this.#adopted.add(control);
        return false;
      });
    }
  }

  /** A form submits nothing for a control that has gone, so the store lets go of its input too. */
  #release(binding: Binding): void {
    const { name, node, controls } = binding;
    if (this.#byName.has(name)) return;
    this.form.controls.delete(name);
    // `mt-fields` gives way to a list that the author wrote, whose rows the parser has yet to reach.
    if (document.readyState === 'loading' && rowAround(node)) return;
    // A control that was renamed may have left a row that another is about to be drawn for.
    if (!node || controls.some((control) => this.#byControl.has(control) && rowAround(node))) return;
    node.set('disabled', false);
    markStale(node);
    edit(node, undefined);
    this.#departed.add(name);
    this.#dropRowsWithoutControls(rowAround(node)?.parent);
    for (const control of controls) if (!this.#byControl.has(control)) this.#adopted.delete(control);
  }

  /** Rows that the page took away from the end of a list would otherwise stay, blank and failing. */
  #dropRowsWithoutControls(list: FieldNode | undefined): void {
    const isBound = (node: FieldNode): boolean =>
      this.#byName.has(formatName(node.path)) || [...node.children].some(isBound);
    const length = (list?.rows?.findLastIndex((row) => row.counts.filled || isBound(row)) ?? 0) + 1;
    if (list?.rows && length < list.rows.length) edit(list, list.rows.slice(0, length).map(inputOf));
  }
}

/** A control with no name still has constraints, so it stands alone. */
function groupByName(controls: Control[]): Map<string | Control, Control[]> {
  const groups = new Map<string | Control, Control[]>();
  for (const control of controls) {
    const key = canonicalName(control.getAttribute('name') ?? '') || control;
    if (!groups.get(key)?.push(control)) groups.set(key, [control]);
  }
  return groups;
}
