import { css } from 'lit';
import { token } from '../../component/styles.ts';

/** A page's `* { padding: 0; border: 0 }` beats `:host` and `::slotted`, but not these. Any other rule does. */
export const listLightStyles = css`
  :where(mt-listbox) {
    border: 1px solid ${token('color.border')};
  }
  :where(mt-accordion-item) {
    border-bottom: 1px solid ${token('color.divider')};
  }
  :where(mt-tabs > [slot='tab']) {
    padding: ${token('space.small')} ${token('space.medium')};
    border: solid transparent;
    border-width: 0 0 2px;
  }
  :where(mt-tabs[orientation='vertical'] > [slot='tab']) {
    border-bottom-width: 0;
    border-inline-end-width: 2px;
  }
  :where(mt-tabs > [aria-selected='true']) {
    border-color: currentColor;
  }
  @media (forced-colors) {
    :where(mt-tabs > [slot='tab']:not([aria-selected='true'])) {
      border-color: Canvas;
    }
  }
`;
