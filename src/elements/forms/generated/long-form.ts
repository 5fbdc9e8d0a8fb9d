import { css } from 'lit';
import type { FieldNode } from '../../../form/tree/node.ts';

/** The most values of a form that is drawn at once. */
const ORDINARY = 200;

/** A field that is off the screen is neither laid out nor painted. Without a clip margin that would cut its focus ring. */
export const longFormStyles = css`
  @supports (overflow-clip-margin: 1em) {
    :where([data-mt-long] :is(.mt-field, mt-input, mt-number, mt-textarea, mt-select):not(td *, [data-actions] *)) {
      content-visibility: auto;
      contain-intrinsic-block-size: auto 4em;
      overflow-clip-margin: 1em;
    }
  }
`;

/** Tells whether a form is long, and says so to the styles of its `part`. */
export function markIfLong(part: Element, root: FieldNode): boolean {
  let count = 0;
  root.walk(({ isLeaf }) => (count += +isLeaf));
  return part.toggleAttribute('data-mt-long', count > ORDINARY);
}
