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
    flex-wrap: wrap;
    align-items: start;
    justify-content: end;
    gap: 0 ${token('space.small')};
    max-height: calc(100% - 2em);
    width: min(24em, 100vw - 2em);
    padding: ${token('space.small')};
    padding-inline: 1em calc(2em + 2 * ${token('space.small')});
    translate: 0 calc(-1 * var(--_offset, 0px));
    transition-property: opacity, translate, transform, display, overlay;
  }
  :popover-open {
    display: flex;
  }
  [data-waiting] {
    visibility: hidden;
  }
  @media print {
    :popover-open {
      display: none;
    }
  }
  [part='close'] {
    position: absolute;
    inset-inline-end: ${token('space.small')};
    top: ${token('space.small')};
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
  /* An action that would squeeze it takes a line of its own. */
  [part='message'] {
    flex: 1 1 7em;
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
