import { memberOf } from '../../../controls/member-of.ts';
import type { Control } from '../../../form/controls.ts';
import type { FormState } from '../../../form/state.ts';
import { announceErrors, transact } from '../../../form/timing.ts';
import type { FieldNode } from '../../../form/tree/node.ts';
import { refresh } from '../../../form/tree/validation.ts';
import { canonicalName, nameOfPath } from '../../../schema/names.ts';
import { isSameList } from '../../../schema/values.ts';
import { Binding } from './binding.ts';
import { isGenerated, startFromMarkup } from './markup.ts';
import { PageChanges } from './page-changes.ts';
import { isWidget, WIDGET } from './widget-values.ts';

/** Whether an element can hold a value or fail a constraint. */
export const isControl = (element: Partial<Control>): boolean =>
  !/^(submit|reset|button|image|fieldset|output)$/.test(element.type ?? '') &&
  (/^(input|select|textarea)$/.test(element.localName!) ||
    isWidget(element as Control) ||
    !!(element.constructor as { formAssociated?: boolean }).formAssociated);

/** The controls of a form, but for those that a group stands in for. */
export function controlsOf(form: HTMLFormElement): Control[] {
  // A field named "elements" hides the property.
  const elements = Reflect.get(HTMLFormElement.prototype, 'elements', form) as Iterable<Control>;
  const isMember = (control: Control) => !control.name && control.matches(':is(mt-radio-group,mt-checkbox-group) *');
  const controls = [...elements].filter((control) => isControl(control) && !isMember(control));
  // The page's own widgets need not be form-associated, and stand in for the controls inside them.
  const widgets = memberOf(form, 'querySelectorAll').call(form, `${WIDGET}:defined`) as NodeListOf<Control>;
  return widgets.length ? [...controls.filter((control) => !control.closest(WIDGET)), ...widgets] : controls;
}

/** All the bindings between one form and one store. */
export class Bindings {
  #byName = new Map<string | Control, Binding>();
  #byControl = new Map<EventTarget, Binding>();
  constructor(
    readonly element: HTMLFormElement,
    readonly form: FormState,
    readonly host: HTMLElement & { keepValues: boolean },
  ) {
    form.pull = (node) => (node.parent ? node.walk((inner) => this.at(inner)?.pull()) : this.pull());
  }

  get all(): Binding[] {
    return [...this.#byName.values()];
  }

  named(name: string): Binding | undefined {
    return this.#byName.get(name);
  }

  at({ path }: FieldNode): Binding | undefined {
    return this.#byName.get(nameOfPath(path));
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
    for (const [key, controls] of groupByName(controlsOf(this.element).filter(isParsed))) {
      let binding = before.get(key);
      if (binding && isSameList(controls, binding.controls)) before.delete(key);
      else added.push((binding = new Binding(this.form, typeof key === 'string' ? key : '', controls)));
      this.#byName.set(key, binding);
      for (const control of controls) this.#byControl.set(control, binding);
    }
    const ended = [...before.values()];
    let waiting = new Set<Binding>();
    transact(() => {
      for (const binding of ended) {
        binding.stop();
        if (!this.#byName.has(binding.name)) this.form.controls.delete(binding.name);
        if (binding.isPagesOwn && binding.controls.every(({ type }) => type !== 'radio' && type)) binding.pull();
      }
      if (ended.length || added.length) waiting = new Set(this.#changes(ended).takeIn(added));
      for (const binding of this.#byName.values()) binding.updateNode();
      if (this.form.root.checking) refresh(this.form, this.form.root);
    });
    for (const binding of added) {
      if (binding.name) this.form.controls.set(binding.name, new Set(binding.controls));
      const open = () => {
        if (!waiting.delete(binding)) return;
        this.#changes([]).takeIn([binding]);
        binding.updateNode();
      };
      transact(() => binding.start(waiting.has(binding) && binding.name ? open : undefined));
    }
    for (const { node, values } of this.#byName.values())
      if (node && values.node === node) transact(() => values.offerAgain(node));
    if (added.length || before.size) announceErrors(this.form);
  }

  #changes(ended: Binding[]): PageChanges {
    return new PageChanges(this.form, ended, ended.length ? this.all : [], this.host.keepValues);
  }

  /** Takes in every value that a script or the browser has set without an event. */
  pull(): void {
    transact(() => this.#byName.forEach((binding) => binding.pull()));
  }

  /** After a load: the fields that the record lacks start from their markup again. Those that cannot be blank always do. */
  restart(isFromMarkup: boolean): void {
    transact(() => {
      for (const { values, controls, node } of this.#byName.values())
        if (node && values.node && (isFromMarkup || (isGenerated(controls[0]) && controls[0].type === 'range')))
          startFromMarkup(values);
    });
  }

  stop(): void {
    this.form.pull = undefined;
    for (const binding of this.#byName.values()) {
      transact(() => binding.pull());
      binding.stop();
      this.form.controls.delete(binding.name);
    }
  }
}

/** The value in a control's markup may lie in children that the parser has yet to reach. */
function isParsed(control: Control): boolean {
  if (
    document.readyState !== 'loading' ||
    !/select|group|combobox|textarea/.test(control.type ?? '') ||
    isGenerated(control)
  )
    return true;
  for (let node: Node | null = control; node; node = node.parentNode) if (node.nextSibling) return true;
  return control.getRootNode() !== document;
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
