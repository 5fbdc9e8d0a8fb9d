import { css, html, type TemplateResult } from 'lit';
import { icon } from '../../component/icon.ts';
import { token } from '../../component/styles.ts';
import { close } from '../../theme/icons.ts';
import { word } from '../words.ts';

export const closeButton = (host: Element, onClick: () => void): TemplateResult =>
  html`<button part="close" aria-label=${word(host, 'close')} @click=${onClick}>${icon(close)}</button>`;

export const closeButtonStyles = css`
  [part='close'] {
    display: grid;
    flex: none;
    place-items: center;
    width: 2em;
    height: 2em;
    padding: 0;
    border: 0;
    border-radius: ${token('radius.medium')};
    background: none;
    color: ${token('color.text-dim')};
    font: inherit;
    cursor: pointer;
  }
  [part='close']:hover {
    background: ${token('color.surface')};
  }
  :focus-visible {
    outline: 2px solid ${token('color.primary')};
    outline-offset: -2px;
  }
`;
