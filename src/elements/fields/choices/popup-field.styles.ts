import { css } from 'lit';
import { reducedMotionStyles, token } from '../../../component/styles.ts';

export const popupFieldStyles = css`
  ${reducedMotionStyles}
  .values {
    display: flex;
    flex: 1;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.25em;
    min-width: 0;
    padding-block: 0.25em;
  }
  .values #control {
    display: block;
    flex: 1 1 4em;
    width: 4em;
    overflow: hidden;
    line-height: min(1.875em, var(--_height) - 0.5em - 2px);
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .placeholder {
    color: ${token('color.text-dim')};
  }
  [part='chip'] {
    display: flex;
    align-items: center;
    max-width: 100%;
    padding-inline: 0.625em 0.125em;
    border-radius: ${token('radius.round')};
    background: ${token('color.surface')};
    color: ${token('color.text')};
    font-size: ${token('text.size.small')};
    overflow-wrap: anywhere;
  }
  :host([readonly]) [part='chip'] {
    padding: 0.125em 0.625em;
    background: ${token('color.background')};
  }
  [part='chip'] button {
    flex: none;
    margin: 0;
    border-radius: 50%;
  }
  [popover] {
    padding: 0;
    overflow: hidden;
  }
  [part='status'] {
    padding: ${token('space.small')} ${token('space.medium')};
    color: ${token('color.text-dim')};
  }
  [part='status'] [part='retry'] {
    all: unset;
    display: block;
    padding-block: 0.25em;
    color: ${token('color.primary')};
    text-decoration: underline;
    cursor: pointer;
  }
`;
