import { css } from 'lit';

/** For a live region that is heard and not seen. */
export const announcerStyles = css`
  .announcer {
    position: fixed;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }
`;
