import { css } from 'lit';
import type { FieldNode } from '../../../form/tree/node.ts';

/** The most values of a form that is drawn at once. */
export const ORDINARY = 200;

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

export function isLong(root: FieldNode): boolean {
  let count = 0;
  root.walk(({ isLeaf }) => (count += +isLeaf));
  return count > ORDINARY;
}

/** Turns those styles on or off for the fields in `part`. */
export const markLong = (part: Element, on: boolean): boolean => part.toggleAttribute('data-mt-long', on);
