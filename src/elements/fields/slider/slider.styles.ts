import { css } from 'lit';
import { token } from '../../../component/styles.ts';

export const sliderStyles = css`
  .head {
    display: flex;
    justify-content: space-between;
    gap: ${token('space.medium')};
  }
  [part='output'] {
    margin-inline-start: auto;
    color: ${token('color.text-dim')};
    font-size: ${token('text.size.small')};
    font-variant-numeric: tabular-nums;
  }
  [part='control'] {
    padding: 0.625em;
    touch-action: pan-y pinch-zoom;
    print-color-adjust: exact;
    user-select: none;
  }
  :host(:enabled:not([readonly])) [part='control'] {
    cursor: pointer;
  }
  [part='track'] {
    position: relative;
    height: 0.25em;
    border-radius: 1em;
    background: var(--_border);
    outline: 1px solid transparent;
  }
  [part='fill'] {
    position: absolute;
    inset-block: 0;
    inset-inline: var(--_from) calc(100% - var(--_to));
    border-radius: inherit;
    background: var(--_ring);
  }
  [part='thumb'] {
    position: absolute;
    inset-block-start: -0.5em;
    inset-inline-start: calc(var(--_to) - 0.625em);
    width: 1.25em;
    height: 1.25em;
    border: 2px solid var(--_ring);
    border-radius: 50%;
    background: ${token('color.background')};
  }
  [part='thumb']:not(:last-child) {
    inset-inline-start: calc(var(--_from) - 0.625em);
  }
  :host([readonly]) [part='fill'] {
    background: ${token('color.text-dim')};
  }
  :host([readonly]) [part='thumb'] {
    border-color: ${token('color.text-dim')};
    background: ${token('color.surface')};
  }
  [part='thumb']:focus-visible {
    outline: 2px solid var(--_ring);
    outline-offset: 2px;
  }
  @media (forced-colors) {
    [part='fill'] {
      background: Highlight;
    }
  }
`;
