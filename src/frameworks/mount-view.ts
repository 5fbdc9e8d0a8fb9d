import { signal, type ReadonlySignal, type Signal } from '@preact/signals-core';
import { AsyncDirective, directive } from 'lit/async-directive.js';
import type { ViewProps } from '../router/view-types.ts';

/** Draws a view in `container`, which is on the page, and returns a function that takes it down. */
export type MountView<Props> = (container: HTMLElement, props: ReadonlySignal<Props>) => () => void;

/** A route's `component` that a framework draws. It stays mounted while only its `props` change. */
export function mountView<Props = ViewProps>(mount: MountView<Props>): (props: Props) => unknown {
  class MountedView extends AsyncDirective {
    readonly #container = document.createElement('div');
    #props?: Signal<Props>;
    #unmount?: () => void;

    render(props: Props): HTMLElement {
      this.#container.style.display = 'contents';
      const shown = (this.#props ??= signal(props));
      queueMicrotask(() => (shown.value = props));
      this.#schedule();
      return this.#container;
    }

    protected override disconnected(): void {
      this.#schedule();
    }

    protected override reconnected(): void {
      this.#schedule();
    }

    /** After the outlet's render, which must not track what the view reads, and so that a move is no change. */
    #schedule(): void {
      queueMicrotask(() => {
        if (this.isConnected) return void (this.#unmount ??= mount(this.#container, this.#props!));
        this.#unmount?.();
        this.#unmount = undefined;
      });
    }
  }
  const view = directive(MountedView);
  // The router takes a function with no declared parameter for a lazy import.
  return (props) => view(props);
}
