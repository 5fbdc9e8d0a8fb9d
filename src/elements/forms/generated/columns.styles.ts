import { css, unsafeCSS } from 'lit';
import { token } from '../../../component/styles.ts';

/** A rule for each number, since a `style` attribute would break a strict policy. */
export const countStyles = unsafeCSS(
  Array.from(
    { length: 12 },
    (_, at) => `[data-columns="${at + 1}"]{--_columns:${at + 1}}[data-span="${at + 1}"]{--_span:${at + 1}}`,
  ).join(''),
);

export const columnStyles = css`
  :where(mt-fields [data-columns]) {
    container-type: inline-size;
  }
  :where(mt-fields [data-columns] > div) {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-items: start;
    gap: ${token('space.large')};
  }
  :where(mt-fields [data-span]) {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: inherit;
  }
  @container (width >= 28em) {
    :where(mt-fields [data-columns] > div) {
      grid-template-columns: repeat(var(--_columns), minmax(0, 1fr));
    }
    :where(mt-fields [data-columns] > div > :is(fieldset, p, [data-entry], [data-actions], [data-chooser])) {
      grid-column: 1 / -1;
    }
    :where(mt-fields [data-columns] > div > [data-span]) {
      grid-column: span var(--_span);
    }
  }
`;
