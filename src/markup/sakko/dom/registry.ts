import { computed, signal, type Signal } from '@preact/signals-core';
import { define } from '../../../component/define.ts';
import { effect } from '../../../component/lifecycle.ts';
import type { RootNode } from '../ast.ts';
import { compileComponent, componentBody, SIGNAL_BINDINGS, type CompileOptions } from '../component.ts';
import { registerComponents } from './kit.ts';

export type RegisterOptions = CompileOptions;

export interface RegisteredComponent {
  /** In lower case. */
  readonly name: string;
  readonly factory: (id?: string) => HTMLElement;
  readonly getSignal: (id: string, name: string) => Signal | undefined;
  readonly dispose: (id: string) => void;
  /** What `compileComponent` gives. */
  readonly source: string;
}

const components = new Map<string, RegisteredComponent>();

function defineElement(name: string): void {
  class SakkoElement extends HTMLElement {
    #stop?: () => void;

    connectedCallback(): void {
      const { factory, dispose } = components.get(name)!;
      this.#stop?.();
      const root = factory();
      this.#stop = () => dispose(root.dataset.sakkoId!);
      (this.shadowRoot ?? this.attachShadow({ mode: 'open' })).replaceChildren(root);
    }

    disconnectedCallback(): void {
      this.#stop?.();
    }
  }
  registerComponents();
  define(`sakko-${name}`, SakkoElement);
}

/**
 * Defines `<sakko-name>`. A second component of that name serves the elements that connect from then on.
 * This evaluates code, so a strict CSP forbids it: there, import the file through `mortise/markup/rollup`.
 */
// eslint-disable-next-line @typescript-eslint/require-await -- Faults reject, as callers of a promise expect.
export async function registerSakkoComponent(ast: RootNode, options: RegisterOptions = {}): Promise<void> {
  const source = compileComponent(ast, options);
  const result = '{ factory: mt$create, getSignal: mt$getSignal, dispose: mt$dispose }';
  const body = `"use strict";\nconst ${SIGNAL_BINDINGS} = mt$kit;\n${componentBody(ast, options.id)}return ${result};`;
  // eslint-disable-next-line no-new-func, @typescript-eslint/no-implied-eval -- Evaluating is this function's job.
  const load = new Function('mt$kit', body) as (kit: object) => RegisteredComponent;
  const name = ast.name.toLowerCase();
  components.set(name, Object.freeze({ ...load({ signal, computed, effect }), name, source }));
  if (typeof document !== 'undefined') defineElement(name);
}

export const getComponent = (name: string): RegisteredComponent | undefined => components.get(name.toLowerCase());

export const getAllComponents = (): ReadonlyMap<string, RegisteredComponent> => new Map(components);

export const getComponentSource = (name: string): string | undefined => getComponent(name)?.source;
