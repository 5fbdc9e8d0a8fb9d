import { css } from 'lit';
import { token } from '../../../component/styles.ts';

export const calendarStyles = css`
  [part='calendar'] {
    width: 18em;
    max-width: 100%;
    padding: 0.25em;
    font-variant-numeric: tabular-nums;
  }
  .header {
    display: flex;
    gap: 0.25em;
  }
  .header > * {
    height: 2.25em;
    margin: 0;
    padding: 0;
    border: 0;
    border-radius: ${token('radius.soft')};
    background: ${token('color.background')};
    color: inherit;
    font: inherit;
    font-weight: ${token('text.weight.medium')};
  }
  .header button {
    display: grid;
    flex: none;
    place-items: center;
    width: 2.25em;
  }
  .header :is(select, input) {
    min-width: 0;
    padding: 0 0.25em;
    border: 1px solid ${token('color.border')};
  }
  select {
    flex: 1;
  }
  [part='year'] {
    width: 3.75em;
    text-align: center;
  }
  .header [aria-disabled='true'] {
    opacity: 0.4;
  }
  .header svg:dir(rtl) {
    scale: -1 1;
  }
  table {
    width: 100%;
    border-spacing: 0;
    table-layout: fixed;
    font: inherit;
    color: inherit;
    text-align: center;
    user-select: none;
    -webkit-user-select: none;
  }
  th {
    height: 2.75em;
    padding: 0;
    color: ${token('color.text-dim')};
    font-size: ${token('text.size.tiny')};
    font-weight: inherit;
  }
  td {
    height: 2.375em;
    padding: 0;
    border: 1px solid transparent;
    border-radius: ${token('radius.medium')};
  }
  :host(:enabled) .header button[aria-disabled='false'],
  :host(:enabled:not([readonly])) [part~='day']:not([part~='disabled']) {
    cursor: pointer;
    &:hover:not([part~='selected']) {
      background: ${token('color.surface-hover')};
    }
  }
  [part='calendar'] :focus-visible {
    outline: 2px solid ${token('color.primary')};
    outline-offset: -2px;
  }
  [part~='today'] {
    border-color: currentColor;
    font-weight: ${token('text.weight.bold')};
  }
  [part~='disabled'] {
    color: ${token('color.text-dimmer')};
    text-decoration: line-through;
  }
  [part~='in-range'] {
    border-radius: 0;
    background: color-mix(in srgb, ${token('color.primary')} 16%, transparent);
  }
  [part~='selected'] {
    border-radius: ${token('radius.medium')};
    background: ${token('color.primary')};
    color: ${token('color.on-primary')};
  }
  [part='calendar'] [part~='selected']:focus-visible {
    outline-color: currentColor;
    outline-offset: -4px;
  }
  @media (forced-colors: active) {
    td:not([part~='today']) {
      border-color: Canvas;
    }
    [part~='disabled'] {
      color: GrayText;
    }
    td[part~='in-range'] {
      border-block: 2px solid Highlight;
    }
    [part~='selected'] {
      forced-color-adjust: none;
      background: Highlight;
      color: HighlightText;
    }
  }
`;
