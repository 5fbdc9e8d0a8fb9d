import { signal, type Signal } from '@preact/signals-core';
import type { MtBase } from '../base.ts';
import { messageOf, propertyError } from '../errors.ts';
import { onCleanup } from '../lifecycle.ts';
import { currentScope } from '../scope.ts';
import { toKebab } from '../utilities.ts';
import { toDeclaration, type Declaration } from './attribute-readers.ts';
import type { PropDef, PropOptions } from './prop-types.ts';

/** One prop of one element: a signal behind a property and an attribute. It outlives each run of `setup`. */
export class Prop {
  readonly signal: Signal<unknown>;
  readonly attribute: string;
  /** The attribute's text, and the value that it stands for. */
  #written: { text: string | null; value: unknown };

  constructor(
    readonly host: MtBase,
    readonly name: string,
    readonly declaration: Declaration,
  ) {
    this.attribute = toKebab(name);
    this.#written = { text: null, value: declaration.default };
    this.signal = signal(this.#written.value);
    // Only the element holds the signal, so this keeps nothing alive.
    this.signal.subscribe((value) => {
      if (declaration.reflect && !Object.is(value, this.#written.value)) this.#reflect(value);
      host.requestUpdate();
    });
  }

  /** Takes the attribute's value, if its text has changed. */
  readAttribute(): void {
    const text = this.host.getAttribute(this.attribute);
    if (text === this.#written.text) return;
    this.#written = { text, value: this.#parse(text) };
    this.reset();
  }

  /** Returns to what the attribute says. */
  reset(): void {
    this.signal.value = this.#written.value;
  }

  assign(value: unknown): void {
    const isText = typeof value === 'string' && this.declaration.parsesAssigned;
    this.signal.value = isText ? this.#parse(value) : value === undefined ? this.declaration.default : value;
  }

  #parse(text: string | null): unknown {
    try {
      return text === null ? this.declaration.default : this.declaration.parse(text);
    } catch (cause) {
      const context = { tag: this.host.localName, property: this.attribute, suggestion: messageOf(cause), cause };
      propertyError(`${JSON.stringify(text)} is not a valid value, so the default is used`, context);
      return this.declaration.default;
    }
  }

  #reflect(value: unknown): void {
    const text = toAttribute(value, this.declaration);
    this.#written = { text, value };
    if (text === null) this.host.removeAttribute(this.attribute);
    else this.host.setAttribute(this.attribute, text);
  }
}

function toAttribute(value: unknown, { omit, default: absent }: Declaration): string | null {
  if (value == null || (omit && value === '')) return null;
  if (typeof value === 'boolean') return value ? '' : absent === true ? 'false' : null;
  return typeof value === 'object' ? JSON.stringify(value) : `${value as string}`;
}

const propsByHost = new WeakMap<object, Map<string, Prop>>();

export function propsOf(host: object): Map<string, Prop> {
  if (!propsByHost.has(host)) propsByHost.set(host, new Map());
  return propsByHost.get(host)!;
}

export const accessorsOf = (name: string): PropertyDescriptor => ({
  configurable: true,
  get(this: object) {
    return propsOf(this).get(name)!.signal.value;
  },
  set(this: object, value: unknown) {
    propsOf(this).get(name)!.assign(value);
  },
});

/** Hands a value that was assigned before the property existed to that property. */
export function upgradeProperty(host: object, name: string, defineIt?: () => void): void {
  const early = Object.getOwnPropertyDescriptor(host, name);
  if (early) Reflect.deleteProperty(host, name);
  defineIt?.();
  if (early) Reflect.set(host, name, early.value);
}

/** Declares a prop from inside `setup`. Unlike one in `props`, it follows its attribute a microtask late. */
export function prop<T>(name: string, defaultValue: T, options?: PropOptions<T>): Signal<T> {
  const { host } = currentScope('prop');
  const property = name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
  const props = propsOf(host);
  const isNew = !props.has(property);
  if (isNew) props.set(property, new Prop(host, property, toDeclaration(typed(defaultValue, options))));
  const declared = props.get(property)!;
  declared.readAttribute();
  if (isNew) upgradeProperty(host, property, () => Object.defineProperty(host, property, accessorsOf(property)));
  const observer = new MutationObserver(() => declared.readAttribute());
  observer.observe(host, { attributeFilter: [declared.attribute] });
  onCleanup(() => observer.disconnect());
  return declared.signal as Signal<T>;
}

/** Declares a prop whose type is wider than its default's: `typed<'a' | 'b'>('a')`. */
export const typed = <T>(defaultValue: T, options?: PropOptions<T>): PropDef<T> => ({
  ...options,
  default: defaultValue,
});
