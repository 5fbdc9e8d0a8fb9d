import { css } from 'lit';
import { token } from '../../component/styles.ts';

export const tabsStyles = css`
  :host {
    display: flex;
    flex-direction: column;
    gap: 1em;
  }
  [part='tablist'] {
    display: flex;
    flex: none;
    overflow: auto;
    scrollbar-width: thin;
    box-shadow: inset 0 -1px ${token('color.divider')};
  }
  [part='panels'] {
    flex: 1;
    min-width: 0;
  }
  ::slotted([slot='tab']) {
    flex: none;
    box-sizing: border-box;
    margin: 0;
    padding: ${token('space.small')} ${token('space.medium')};
    border: 0 solid transparent;
    border-bottom-width: 2px;
    border-radius: 0;
    background: none;
    color: ${token('color.text-dim')};
    font: inherit;
    font-weight: ${token('text.weight.medium')};
    text-align: start;
    cursor: pointer;
    user-select: none;
  }
  ::slotted([slot='tab']:hover) {
    color: ${token('color.text')};
  }
  ::slotted([slot='tab'][aria-selected='true']) {
    border-color: currentColor;
    color: ${token('color.primary')};
  }
  ::slotted([slot='tab'][disabled]) {
    opacity: 0.5;
    cursor: not-allowed;
  }
  ::slotted(:focus-visible) {
    outline: 2px solid ${token('color.primary')};
    outline-offset: 2px;
  }
  ::slotted([slot='tab']:focus-visible) {
    outline-offset: -2px;
  }
  ::slotted([hidden]) {
    display: none !important;
  }
  :host([orientation='vertical']) {
    flex-direction: row;
  }
  :host([orientation='vertical']) [part='tablist'] {
    flex-direction: column;
    max-width: 50%;
    border-inline-end: 1px solid ${token('color.divider')};
    box-shadow: none;
  }
  :host([orientation='vertical']) ::slotted([slot='tab']) {
    border-bottom-width: 0;
    border-inline-end-width: 2px;
  }
  @media (prefers-reduced-motion: no-preference) {
    ::slotted([slot='tab']) {
      transition: 0.12s;
      transition-property: color, border-color;
    }
  }
  @media print {
    [part='tablist'] {
      flex-wrap: wrap;
    }
  }
  @media (forced-colors) {
    ::slotted([slot='tab']) {
      border-color: Canvas;
    }
    ::slotted([slot='tab'][aria-selected='true']) {
      border-color: Highlight;
    }
  }
`;
