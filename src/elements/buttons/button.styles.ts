import { css } from 'lit';
import { token } from '../../component/styles.ts';

export const buttonStyles = css`
  :host {
    display: inline-grid;
    vertical-align: middle;
    --_fill: ${token('color.primary')};
    --_text: ${token('color.on-primary')};
    --_edge: transparent;
  }
  :host([variant='secondary']) {
    --_fill: ${token('color.background')};
    --_text: ${token('color.text')};
    --_edge: ${token('color.border')};
  }
  :host([variant='ghost']) {
    --_fill: transparent;
    --_text: ${token('color.text')};
  }
  [part='control'] {
    position: relative;
    display: flex;
    align-items: center;
    justify-content: center;
    gap: ${token('space.small')};
    min-height: ${token('control.height')};
    margin: 0;
    padding: 0 1.125em;
    border: 1px solid var(--_edge);
    border-radius: ${token('radius.medium')};
    background: var(--_fill);
    color: var(--_text);
    font: inherit;
    font-weight: ${token('text.weight.medium')};
    text-decoration: none;
    cursor: pointer;
    user-select: none;
    scroll-margin: inherit;
    print-color-adjust: exact;
    transition: background-color 0.1s;
  }
  :host([size='small']) [part='control'] {
    min-height: calc(${token('control.height')} * 0.9);
    padding: 0 0.875em;
  }
  :host(:enabled:not([loading])) [part='control']:hover {
    background: color-mix(in srgb, var(--_fill), ${token('color.text')} 10%);
  }
  :host(:enabled:not([loading])) [part='control']:active {
    background: color-mix(in srgb, var(--_fill), ${token('color.text')} 20%);
  }
  [part='control']:focus-visible {
    outline: 2px solid ${token('color.primary')};
    outline-offset: 2px;
  }
  :host(:disabled) [part='control'] {
    opacity: 0.5;
    cursor: not-allowed;
  }
  :host([loading]) [part='control'] {
    cursor: progress;
  }
  :host([loading]) [part='label'] {
    opacity: 0;
  }
  [part='label'] {
    display: flex;
    align-items: center;
    gap: inherit;
  }
  [part='spinner'] {
    position: absolute;
    width: 1.125em;
    height: 1.125em;
    border: 2px solid;
    border-top-style: none;
    border-radius: 50%;
    animation: spin 0.8s linear infinite;
  }
  @media (prefers-reduced-motion) {
    [part='spinner'] {
      animation-duration: 3s;
    }
  }
  @keyframes spin {
    to {
      rotate: 1turn;
    }
  }
`;
