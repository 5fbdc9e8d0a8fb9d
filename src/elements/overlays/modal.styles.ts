import { css } from 'lit';
import { token } from '../../component/styles.ts';

export const modalStyles = css`
  :host {
    display: contents;
  }
  /* The dialog fills the window and is the backdrop, so that a press on it can be told from one on the panel. */
  dialog {
    width: 100%;
    max-width: none;
    height: 100%;
    max-height: none;
    position: fixed;
    inset: 0;
    margin: 0;
    padding: 0;
    border: 0;
    overflow: clip;
    background: #0007;
    color: inherit;
    opacity: 0;
    transition: 0.18s allow-discrete;
    transition-property: opacity, display, overlay;
  }
  dialog::backdrop {
    background: none;
  }
  dialog[open] {
    opacity: 1;
    @starting-style {
      opacity: 0;
    }
  }
  [part='panel'] {
    position: absolute;
    display: flex;
    flex-direction: column;
    border: 1px solid ${token('color.divider')};
    background: ${token('color.background')};
    box-shadow: ${token('shadow.strong')};
    overflow: auto;
    overscroll-behavior: contain;
    scroll-padding: 0.5em;
    print-color-adjust: exact;
    transition: 0.18s ease-out;
    transition-property: translate, transform;
  }
  [part='panel']:focus {
    outline: 0;
  }
  [part='heading'] {
    flex: none;
    min-height: 2.75em;
    margin: 0;
    padding-block: 0.9em 0.25em;
    padding-inline: 1.111em 3em;
    font-size: 1.125em;
    font-weight: ${token('text.weight.medium')};
    overflow-wrap: anywhere;
  }
  [part='body'] {
    flex: 1 1 auto;
    padding: 0.25em ${token('space.large')} ${token('space.large')};
    overflow: auto;
  }
  [part='footer'] {
    display: flex;
    flex-wrap: wrap;
    justify-content: end;
    gap: ${token('space.small')};
    padding: 0.25em ${token('space.large')} ${token('space.large')};
  }
  [part='close'] {
    position: absolute;
    top: 0.875em;
    inset-inline-end: 0.875em;
  }
  /* Where the heading and the footer leave no room, the whole panel scrolls. */
  @media (max-height: 30em) {
    [part='body'] {
      min-height: 4.5em;
    }
  }
  /* A fixed box would be cut off at the end of the first sheet. */
  @media print {
    dialog {
      position: absolute;
      bottom: auto;
      height: auto;
      overflow: visible;
      background: none;
    }
    :host dialog[open] [part='panel'] {
      position: relative !important;
      height: auto !important;
      max-height: none !important;
      overflow: visible;
    }
    [part='body'] {
      overflow: visible;
    }
  }
`;
