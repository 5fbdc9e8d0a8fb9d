import { FlowLayout } from '@lit-labs/virtualizer/layouts/flow.js';
import { virtualize, virtualizerRef, type VirtualizerHostElement } from '@lit-labs/virtualizer/virtualize.js';
import { html, type TemplateResult } from 'lit';

class RowLayout extends FlowLayout {
  // A first guess that is right for plain options, and fewer rows out of view.
  override _itemSize = { width: 100, height: 36 };
  protected override _overhang = 200;
  #hasFlowed = false;
  #isWaiting = false;

  /** The virtualiser reflows from inside a ResizeObserver, which would raise a loop error on the page. */
  override reflowIfNeeded(force?: boolean): void {
    if (!this.#hasFlowed) super.reflowIfNeeded(force);
    else if (!this.#isWaiting) {
      this.#isWaiting = true;
      requestAnimationFrame(() => {
        this.#isWaiting = false;
        super.reflowIfNeeded(force);
      });
    }
    this.#hasFlowed = true;
  }

  protected override _setPositionFromPin(): void {
    // The virtualiser counts the distance scrolled as an offset, unless the scroller is the page, and so overshoots.
    this.offsetWithinScroller = { top: 0, left: 0 };
    super._setPositionFromPin();
  }
}

/** Draws only the items in view, as the children of the element that it is rendered in. */
export const rows = <T>(items: readonly T[], renderRow: (item: T, index: number) => TemplateResult): unknown =>
  virtualize<T | undefined>({
    items: items as T[],
    layout: { type: RowLayout },
    keyFunction: (_, index) => index,
    // When the list shrinks, the range follows a frame later.
    renderItem: (item, index) => (item ? renderRow(item, index) : html`<div></div>`),
  });

/** Brings a row that is not drawn into view. */
export function jumpTo(container: VirtualizerHostElement, index: number): void {
  container[virtualizerRef]?.element(index)?.scrollIntoView({ block: 'center' });
}

/**
 * Rows are drawn, then measured, then moved. So this runs `adjust` in each frame until it has had nothing to do for
 * three, or twenty have passed. Returns a function that stops it.
 */
export function settle(adjust: () => boolean): () => void {
  let [frames, calm] = [0, 0];
  const step = () => {
    calm = adjust() ? 0 : calm + 1;
    if (calm < 3 && ++frames < 20) frame = requestAnimationFrame(step);
  };
  let frame = requestAnimationFrame(step);
  return () => cancelAnimationFrame(frame);
}
