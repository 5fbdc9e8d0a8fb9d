import { effect } from '@preact/signals-core';
import type { PropertyValues } from 'lit';
import { MtBase } from './base.ts';

/** The base class for elements: it renders again when a signal that it read changes. */
export class MtElement extends MtBase {
  #stopWatching?: () => void;

  override connectedCallback(): void {
    super.connectedCallback();
    // Signals may have changed while nothing watched them.
    if (this.hasUpdated) this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#stopWatching?.();
  }

  protected override update(changes: PropertyValues): void {
    this.#stopWatching?.();
    let isRendering = true;
    this.#stopWatching = effect(() => {
      if (!isRendering) return this.requestUpdate();
      isRendering = false;
      super.update(changes);
    });
    if (!this.isConnected) this.#stopWatching();
  }
}
