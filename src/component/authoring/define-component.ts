import { unsafeCSS, type CSSResult } from 'lit';
import { ComponentError } from '../errors.ts';
import { emit } from '../events.ts';
import { effect, read, type Reactive } from '../lifecycle.ts';
import { reflected } from '../reflected.ts';
import { runWith, type Owner } from '../scope.ts';
import { applyBindings, writeAttribute, type Bindings } from '../template/spread.ts';
import { toKebab } from '../utilities.ts';
import { toDeclaration } from './attribute-readers.ts';
import { FieldHost } from './field-host.ts';
import { ComponentHost, type Blueprint } from './host.ts';
import type { Declarations, PropSignals } from './prop-types.ts';
import { accessorsOf, propsOf } from './props.ts';
import { register } from './register.ts';
import { createSlots, type Slots } from './slots.ts';

/** Fires a bubbling event from the host. One whose detail is `void` takes none. */
export type EmitFn<Events> = <Type extends keyof Events & string>(
  type: Type,
  ...detail: [Events[Type]] extends [void] ? [] : undefined extends Events[Type] ? [Events[Type]?] : [Events[Type]]
) => boolean;

export type ReflectConfig = Bindings & { classMap?: Reactive<Record<string, unknown>> };

export interface SetupContext<Props = Record<string, unknown>, Events = Record<string, unknown>> {
  host: HTMLElement;
  shadow: ShadowRoot;
  props: PropSignals<Props>;
  emit: EmitFn<Events>;
  slots: Slots;
  /** Binds attributes, properties and listeners of the host as `spread` does, and its classes by `classMap`. */
  reflect: (config: ReflectConfig) => void;
}

/** What `setup` gets: `SetupContext` by another name. */
export type DefineComponentSetupContext<
  Props = Record<string, unknown>,
  Events = Record<string, unknown>,
> = SetupContext<Props, Events>;

export interface DefineComponentOptions<
  Props = Record<string, unknown>,
  Events = Record<string, unknown>,
  Declared = Props,
> {
  tag: string;
  /** Each is a default value, a definition with a `default`, or a Valibot schema. */
  props?: Declared;
  /** Runs when the element is connected, and gives its view. A string is shown as text. */
  setup: (context: SetupContext<Props, Events>) => unknown;
  styles?: (string | CSSStyleSheet | CSSResult)[];
  /** Attributes that the host gets unless the page has written them. */
  host?: Record<string, string | boolean | number>;
  formAssociated?: boolean;
  shadow?: Omit<ShadowRootInit, 'mode'>;
}

function reflectOn(host: HTMLElement, { classMap, ...bindings }: ReflectConfig): void {
  applyBindings(host, bindings);
  if (!classMap) return;
  effect(() => {
    const entries = Object.entries(read(classMap));
    const names = entries.flatMap(([name, isOn]) => (read(isOn) ? name.split(' ') : []));
    host.classList.add(...names);
    return () => host.classList.remove(...names);
  });
}

function createContextFor(owner: Required<Owner>): SetupContext {
  const { host } = owner.scope;
  return {
    host,
    shadow: host.shadowRoot!,
    props: Object.fromEntries([...propsOf(host)].map(([name, { signal }]) => [name, signal])),
    emit: (type, ...[detail]) => emit(host, type, detail, { cancelable: true }),
    slots: createSlots(owner),
    reflect: (config) => runWith(owner, () => reflectOn(host, config)),
  };
}

/** Defines a custom element from a `setup` function, and returns its tag. `Props` is inferred, or gives the values' types. */
export function defineComponent<Props extends object = Record<never, never>, Events = Record<string, unknown>>(
  options: DefineComponentOptions<Props, Events, Props | NoInfer<Declarations<Props>>>,
): string {
  const { tag, setup, styles = [], host: attributes = {} } = options;
  const props = Object.entries(options.props ?? {}).map(([name, declared]) => [name, toDeclaration(declared)] as const);
  const refuse = (problem: string, suggestion: string, property?: string) =>
    new ComponentError('definition', problem, { tag, property, suggestion });
  if (typeof setup !== 'function') throw refuse('It has no setup', 'Give it a function that returns its view');

  const start: Blueprint['start'] = (owner) => {
    const { host } = owner.scope;
    for (const [name, value] of Object.entries(attributes))
      if (!host.hasAttribute(name)) writeAttribute(host, name, value);
    const view = setup(createContextFor(owner) as SetupContext<Props, Events>);
    if (view instanceof Promise) throw refuse('Its setup is async', 'Return the view at once, and wait with until()');
    return view;
  };

  class Component extends (options.formAssociated ? FieldHost : ComponentHost) {
    static override blueprint: Blueprint = { props, start };
    static override styles = styles.map((style) => (typeof style === 'string' ? unsafeCSS(style) : style));
    static override shadowRootOptions: ShadowRootInit = {
      delegatesFocus: options.formAssociated,
      ...options.shadow,
      mode: 'open',
    };

    static override get observedAttributes(): string[] {
      return [...super.observedAttributes, ...props.map(([name]) => toKebab(name))];
    }
  }
  for (const [name, declaration] of props) {
    if (declaration.isAsync) throw refuse('An attribute cannot wait for an async schema', 'Use a sync one', name);
    if (/^(render|update|updated)$/.test(name)) throw refuse('The element needs this name', 'Rename the prop', name);
    // The form reads these from the attributes.
    if (options.formAssociated && name in FieldHost.properties) declaration.reflect = true;
    Object.defineProperty(Component.prototype, name, accessorsOf(name));
  }
  if (options.formAssociated && props.some(([name]) => name === 'value'))
    Component.createProperty('defaultValue', reflected('', 'value'));
  register(tag, Component);
  return tag;
}
