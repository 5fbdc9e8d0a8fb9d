export { batch, computed, signal, untracked as untrack, type ReadonlySignal, type Signal } from '@preact/signals-core';
export { nothing, render, type CSSResult } from 'lit';
export { createId } from '../controls/ids.ts';
export { observeResize } from '../controls/observe.ts';
export { component, type BindingType, type ComponentConfig, type PropertyConfig } from './authoring/class-style.ts';
export {
  createContext,
  inject,
  injectOptional,
  injectRequired,
  provide,
  syncContextProps,
  type InjectionKey,
} from './authoring/context.ts';
export {
  defineComponent,
  type DefineComponentOptions,
  type DefineComponentSetupContext,
  type EmitFn,
  type ReflectConfig,
  type SetupContext,
} from './authoring/define-component.ts';
export { defineField, type FormFieldHandle, type FormFieldOptions } from './authoring/define-field.ts';
export type { FormFieldCallbacks } from './authoring/field-host.ts';
export { MtComponent, type EventConfig, type HandlerOptions } from './authoring/mt-component.ts';
export type { BuildPropSchema, InferPropsSignals, PropDef, PropOptions, PropSignals } from './authoring/prop-types.ts';
export { prop, typed } from './authoring/props.ts';
export { onSlotChange, type Slots } from './authoring/slots.ts';
export { define } from './define.ts';
export { MtElement } from './element.ts';
export {
  bindingError,
  ComponentError,
  eventError,
  propertyError,
  renderError,
  unknownComponentError,
  type ErrorContext,
} from './errors.ts';
export { fire } from './fire.ts';
export {
  aria,
  effect,
  handle,
  onCleanup,
  onError,
  onMount,
  watch,
  type Reactive,
  type WatchOptions,
} from './lifecycle.ts';
export { reflected } from './reflected.ts';
export { baseStyles, token } from './styles.ts';
export {
  choose,
  classes,
  each,
  match,
  memo,
  raw,
  style,
  until,
  when,
  type EachOptions,
} from './template/directives.ts';
export { css, html, svg, type HTMLResult } from './template/html.ts';
export type { Directive } from './template/parts.ts';
export { ref, refs, type Ref, type RefCallback, type Refs } from './template/refs.ts';
export { attr, on, spread } from './template/spread.ts';
export { bind } from './template/two-way.ts';
export { createFormIds, escapeHtml, guard, readonly, toKebab } from './utilities.ts';
export {
  controlStyles,
  shapeStyles,
  sizeStyles,
  variantStyles,
  type Shape,
  type Size,
  type Variant,
} from './vocabulary.ts';
