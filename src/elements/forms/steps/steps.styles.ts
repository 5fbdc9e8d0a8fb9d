import { css } from 'lit';
import { token } from '../../../component/styles.ts';

export const stepsStyles = css`
  :host {
    display: block;
  }
  ol {
    display: flex;
    gap: ${token('space.small')};
    margin: 0 0 ${token('space.large')};
    padding: 0;
    container-type: inline-size;
  }
  li {
    position: relative;
    display: flex;
    flex: 1;
    gap: ${token('space.tiny')};
    min-width: 0;
    padding-top: ${token('space.tiny')};
    border-top: 4px solid ${token('color.divider')};
    color: ${token('color.text-dim')};
    font-size: ${token('text.size.small')};
  }
  [part~='done'],
  [part~='current'] {
    border-color: ${token('color.primary')};
  }
  [part~='current'] {
    color: ${token('color.text')};
    font-weight: ${token('text.weight.bold')};
  }
  .name {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .spoken {
    position: absolute;
    width: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }
  /* The heading just below names the current step. */
  @container (width < 26em) {
    .name {
      position: absolute;
      width: 1px;
      clip-path: inset(50%);
    }
  }
  @media (forced-colors) {
    [part~='done'],
    [part~='current'] {
      border-color: Highlight;
    }
  }
  [part='actions'] {
    display: flex;
    flex-wrap: wrap;
    justify-content: end;
    gap: ${token('space.small')};
    margin-top: ${token('space.large')};
  }
  [part='back'] {
    margin-inline-end: auto;
  }
`;
