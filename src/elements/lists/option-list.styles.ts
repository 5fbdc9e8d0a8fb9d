import { css } from 'lit';
import { token } from '../../component/styles.ts';
import { rowStyles } from './row.styles.ts';

export const optionListStyles = css`
  ${rowStyles}
  [role='listbox'] {
    position: relative;
    max-height: min(18.5em, var(--_room, 100vh));
    padding: 0.25em;
    overflow: hidden auto;
  }
  [role='listbox'][popover] {
    position: fixed;
  }
  /* Until the virtualiser sizes it: with no height it would draw nothing. */
  .virtual {
    min-height: 100vh;
  }
  .virtual > * {
    width: 100%;
  }
  .offstage {
    position: absolute;
    top: 0;
    height: 0;
    overflow: clip;
  }
  [role='option'] > span {
    flex: 1;
    overflow-wrap: anywhere;
  }
  [part~='selected'] {
    color: ${token('color.primary')};
  }
  [part~='active'] {
    background: ${token('color.surface')};
    outline: 2px solid ${token('color.primary')};
  }
  [role='option'][aria-disabled] {
    opacity: 0.5;
  }
  [part='group-label'] {
    padding: 0.625em 0.571em 0.25em;
    color: ${token('color.text-dim')};
    font-size: ${token('text.size.small')};
    font-weight: ${token('text.weight.medium')};
  }
`;
