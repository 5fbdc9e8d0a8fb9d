import { css } from 'lit';
import { token } from '../../../component/styles.ts';

export const pickerStyles = css`
  #control {
    text-overflow: ellipsis;
  }
  [part='control'] {
    anchor-name: --box;
  }
  [popover] {
    max-width: calc(100vw - 16px);
    max-height: var(--_room, calc(100dvh - 8px));
    margin: 4px 0;
    border: 1px solid ${token('color.divider')};
    border-radius: ${token('radius.medium')};
    background: ${token('color.background')};
    color: inherit;
    box-shadow: ${token('shadow.medium')};
    position-anchor: --box;
    position-area: bottom span-x-end;
    /* At an edge of the box if it fits there, else anywhere under or over it, and else in front of it. */
    position-try-fallbacks:
      flip-inline,
      bottom,
      flip-block,
      flip-block flip-inline,
      top,
      span-all;
  }
`;
