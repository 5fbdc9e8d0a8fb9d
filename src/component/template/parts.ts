// The two directives on which every reactive binding stands.
import { effect, untracked } from '@preact/signals-core';
import { noChange, nothing, type ElementPart, type Part } from 'lit';
import { AsyncDirective, directive, PartType, type DirectiveResult, type PartInfo } from 'lit/async-directive.js';
import { ComponentError } from '../errors.ts';
import { dispose, runOwned, runWith, scopes, type Cleanup, type Owner } from '../scope.ts';

/** What `when`, `each`, `bind` and the other directives give, to put in a template. */
export type Directive = DirectiveResult;

const scopeOf = ({ options }: Part) => options?.host && scopes.get(options.host);

class Follow extends AsyncDirective {
  #getValue!: () => unknown;
  readonly #owner: Owner = { cleanups: [] };
  #stop?: Cleanup;

  render(getValue: () => unknown): unknown {
    return getValue();
  }

  override update(part: Part, [getValue]: [() => unknown]): unknown {
    this.#getValue = getValue;
    this.#owner.scope = scopeOf(part);
    return this.#start();
  }

  protected override disconnected(): void {
    this.#stop?.();
  }

  protected override reconnected(): void {
    this.setValue(this.#start());
  }

  /** Gives the present value, and sets the later ones itself. */
  #start(): unknown {
    let first: unknown = noChange;
    let show = (value: unknown): void => void (first = value);
    this.#stop?.();
    this.#stop = effect(() => {
      runWith(this.#owner, () => show(this.#getValue()));
      return () => dispose(this.#owner);
    });
    show = (value) => untracked(() => this.setValue(value));
    if (!this.isConnected) this.#stop();
    return first;
  }
}

/** Shows what a function gives, and updates this one binding when a signal that it read changes. */
export const follow: (getValue: () => unknown) => Directive = /* @__PURE__ */ directive(Follow);

/** Works on an element. It is also given the key that it replaces, and may return a cleanup. */
type Behaviour<Key> = (element: HTMLElement, previous?: Key) => unknown;

class Attach extends AsyncDirective {
  readonly #owner: Owner = { cleanups: [] };
  #key: unknown;
  #start?: () => unknown;

  constructor(part: PartInfo) {
    super(part);
    if (part.type !== PartType.CHILD) return;
    throw new ComponentError('binding', 'This directive works on an element', {
      suggestion: 'Put it among the attributes, as in <input ${bind(name)}>',
    });
  }

  render(): unknown {
    return nothing;
  }

  override update(part: Part, args: unknown[]): unknown {
    const [key, behave] = args as [unknown, Behaviour<unknown>];
    const previous = this.#key;
    if (this.#start && key === previous) return noChange;
    this.#key = key;
    this.#owner.scope = scopeOf(part);
    this.#start = () => behave((part as ElementPart).element as HTMLElement, previous);
    this.disconnected();
    this.reconnected();
    if (!this.isConnected) this.disconnected();
    return noChange;
  }

  protected override disconnected(): void {
    untracked(() => dispose(this.#owner));
  }

  protected override reconnected(): void {
    untracked(() => runOwned(this.#owner, this.#start!));
  }
}

/** Gives an element a behaviour while it is connected, and starts that afresh when `key` changes. */
export const attach = /* @__PURE__ */ directive(Attach) as <Key>(key: Key, behave: Behaviour<Key>) => Directive;
