import { css } from 'lit';
import { token } from '../../component/styles.ts';

/** The shape of an option and of a menu item. */
export const rowStyles = css`
  [role='option'],
  [role^='menuitem'] {
    display: flex;
    align-items: center;
    gap: ${token('space.small')};
    min-height: 2.25em;
    padding: 0.375em ${token('space.small')};
    border-radius: ${token('radius.soft')};
    outline-offset: -2px;
    cursor: default;
    user-select: none;
  }
`;
