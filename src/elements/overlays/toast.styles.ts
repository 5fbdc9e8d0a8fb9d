import { css } from 'lit';
import { token } from '../../component/styles.ts';

export const toastStyles = css`
  :host {
    display: block;
    position: absolute;
  }
  [popover] {
    inset-block: auto calc(1em + env(safe-area-inset-bottom));
    inset-inline: auto 1em;
    align-items: start;
    gap: ${token('space.small')};
    width: min(24em, 100vw - 2em);
    padding: ${token('space.small')};
    padding-inline-start: 1em;
    translate: 0 calc(-1 * var(--_offset, 0px));
    touch-action: pan-y pinch-zoom;
    transition-property: opacity, translate, transform, display, overlay;
  }
  :popover-open {
    display: flex;
  }
  [popover] > svg {
    height: 2em;
    color: ${token('color.primary')};
  }
  .success > svg {
    color: ${token('color.success')};
  }
  .warning > svg {
    color: light-dark(#9a5b00, #f5c05c);
  }
  .danger > svg {
    color: ${token('color.danger')};
  }
  [part='message'] {
    flex: 1;
    padding-block: 0.25em;
    overflow-wrap: anywhere;
  }
  /* A live region reports only what changes, so the text appears a moment after it. */
  [part='message'] slot {
    display: block;
    animation: arrive 0.1s step-end;
  }
  @keyframes arrive {
    from {
      visibility: hidden;
    }
  }
  ::slotted(button[slot='action']) {
    min-height: 2em;
    padding: 0 ${token('space.small')};
    border: 0;
    background: none;
    color: ${token('color.primary')};
    font: inherit;
    font-weight: ${token('text.weight.medium')};
    cursor: pointer;
  }
`;
