import { reflected } from '../reflected.ts';
import { acceptSignal } from '../signal-property.ts';
import { toKebab } from '../utilities.ts';
import { ComponentError } from '../errors.ts';
import type { EventConfig, MtComponent } from './mt-component.ts';
import { register } from './register.ts';

export interface PropertyConfig {
  type: 'string' | 'number' | 'boolean';
  reflect?: boolean;
  default?: string | number | boolean;
}

/** Each lets a property take a signal. `attribute` also reflects it, and `input` writes its changes back. */
export type BindingType = 'property' | 'attribute' | 'input';

export interface ComponentConfig {
  /** Registers the class under this tag. */
  tag?: string;
  properties?: Record<string, PropertyConfig>;
  events?: Record<string, EventConfig>;
  binds?: Record<string, BindingType>;
  /** More attributes whose changes render the element again. */
  observedAttributes?: string[];
}

const BLANKS = { string: '', number: 0, boolean: false };

type ComponentClass = Omit<typeof MtComponent, 'prototype'> & (new () => MtComponent<never>);

function declareProperty(target: ComponentClass, name: string, config: PropertyConfig, reflects?: boolean): void {
  const absent = config.default ?? BLANKS[config.type];
  const attribute = toKebab(name);
  // A boolean that starts true cannot live in an attribute, whose absence means false.
  if (reflects && absent !== true) return target.createProperty(name, reflected(absent, attribute));
  target.createProperty(name, { type: absent.constructor, attribute, reflect: reflects, useDefault: true });
  target.addInitializer((element) => Reflect.set(element, name, absent));
}

/** Describes a subclass of `MtComponent`. It is a class decorator of either kind, and a plain function too. */
export const component =
  ({ tag, properties = {}, events, binds = {}, observedAttributes = [] }: ComponentConfig) =>
  <Class extends ComponentClass>(target: Class, context?: ClassDecoratorContext): Class => {
    const refuse = (property: string, problem: string, suggestion: string) =>
      new ComponentError('property', problem, { tag, property, suggestion });
    for (const [name, config] of Object.entries(properties)) {
      if (!Object.hasOwn(BLANKS, config.type))
        throw refuse(name, 'Its type is unknown', 'Use string, number or boolean');
      declareProperty(target, name, config, config.reflect || binds[name] === 'attribute');
    }
    for (const name of Object.keys(binds))
      if (!properties[name]) throw refuse(name, 'It is bound but not declared', 'Add it to properties');
    // A standard decorator runs before the class's static fields exist.
    const finish = () => {
      target.events = { ...target.events, ...events };
      target.extraAttributes = [...target.extraAttributes, ...observedAttributes];
      // Reading this makes Lit finish the accessors that the bindings wrap.
      void target.observedAttributes;
      for (const [name, type] of Object.entries(binds))
        acceptSignal(target.prototype as object, name, type === 'input');
      if (tag) register(tag, target);
    };
    if (context?.addInitializer) context.addInitializer(finish);
    else finish();
    return target;
  };
