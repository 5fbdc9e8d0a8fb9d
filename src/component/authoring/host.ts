import { untracked } from '@preact/signals-core';
import { html, noChange, nothing, type PropertyValues } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { Lifetime } from '../../controls/lifetime.ts';
import { MtBase } from '../base.ts';
import { attempt, dispose, runWith, scopes, type Owner, type Scope } from '../scope.ts';
import { asContent } from '../template/html.ts';
import type { Declaration } from './attribute-readers.ts';
import { Prop, propsOf, upgradeProperty } from './props.ts';

/** What tells one defined component from another. */
export interface Blueprint {
  props: (readonly [name: string, declaration: Declaration])[];
  /** Runs the author's `setup`, and gives the view. */
  start: (owner: Required<Owner>) => unknown;
}

/** The element behind `defineComponent`. It renders once for each run of `setup`; bindings do the rest. */
export class ComponentHost extends MtBase {
  declare static blueprint: Blueprint;

  #owner?: Required<Owner>;
  #view: unknown = noChange;

  constructor() {
    super();
    for (const [name, declaration] of new.target.blueprint.props)
      propsOf(this).set(name, new Prop(this, name, declaration));
  }

  override attributeChangedCallback(attribute: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(attribute, old, value);
    for (const prop of propsOf(this).values()) if (prop.attribute === attribute) prop.readAttribute();
  }

  override connectedCallback(): void {
    if (this.#owner) return this.#revise();
    super.connectedCallback();
    for (const [name] of (this.constructor as typeof ComponentHost).blueprint.props) upgradeProperty(this, name);
    this.#start();
  }

  override disconnectedCallback(): void {
    // An element that is only being moved is back by then, with its state intact.
    queueMicrotask(() => {
      if (this.isConnected || !this.#owner) return;
      dispose(this.#owner);
      this.#owner = undefined;
      super.disconnectedCallback();
      // Else the old view's bindings would start again on its return, before the new view replaced them.
      this.#view = nothing;
      this.requestUpdate();
      this.performUpdate();
    });
  }

  #start(): void {
    const lifetime: Lifetime = {
      onMount(action) {
        const run = () => untracked(() => attempt(scope, action));
        // Not at once, since its getters may read what its maker has yet to assign.
        if (!scope.mounts?.push(run)) queueMicrotask(run);
      },
      onEnd: (stop) => owner.cleanups.push(stop),
    };
    const revise = () => this.#revise();
    const scope: Scope = { host: this, lifetime, mounts: [], errorHandlers: [], staleChecks: [], revise };
    const owner: Required<Owner> = (this.#owner = { scope, cleanups: [] });
    const { start } = (this.constructor as typeof ComponentHost).blueprint;
    scopes.set(this, scope);
    // A setup that failed has no view to mount.
    const result = untracked(() => runWith(owner, () => ({ view: start(owner) })));
    if (!result) scope.mounts = undefined;
    const view = html`${asContent(result?.view)}`;
    // Only a list of templates tells the bindings of an earlier view that they have left; `keyed` does not.
    this.#view = repeat(
      [view],
      (key) => key,
      (item) => item,
    );
    this.requestUpdate();
  }

  #revise(): void {
    if (!this.isConnected || !this.#owner?.scope.staleChecks.some((isStale) => isStale())) return;
    dispose(this.#owner);
    this.#start();
  }

  protected override render(): unknown {
    const view = this.#view;
    this.#view = noChange;
    return view;
  }

  protected override update(changes: PropertyValues): void {
    attempt(scopes.get(this), () => super.update(changes));
  }

  protected override updated(): void {
    const scope = this.#owner?.scope;
    const mounts = scope?.mounts ?? [];
    if (scope) scope.mounts = undefined;
    for (const mount of mounts) mount();
  }
}
