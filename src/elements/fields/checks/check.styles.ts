import { css } from 'lit';
import { reducedMotionStyles, token } from '../../../component/styles.ts';

/** A native checkbox or radio, drawn by the kit, in a row with its label. */
export const checkStyles = css`
  ${reducedMotionStyles}
  .choice {
    display: flex;
    align-items: start;
    gap: ${token('space.small')};
    width: fit-content;
    overflow-wrap: anywhere;
    cursor: pointer;
  }
  .choice:has(:disabled) {
    cursor: not-allowed;
  }
  :host(:not(:disabled)) .choice:has(:disabled) {
    opacity: 0.55;
  }
  input {
    appearance: none;
    display: grid;
    flex: none;
    place-content: center;
    width: 1.25em;
    height: 1.25em;
    margin: calc((1lh - 1.25em) / 2) 0 0;
    border: 1px solid var(--_border);
    border-radius: ${token('radius.soft')};
    background: ${token('color.background')};
    color: ${token('color.on-primary')};
    font: inherit;
    cursor: inherit;
    print-color-adjust: exact;
    transition: background-color 0.1s;
  }
  .choice:has([readonly]) {
    cursor: default;
  }
  input:where([readonly]) {
    background: ${token('color.surface')};
  }
  input:focus-visible {
    outline: 2px solid var(--_ring);
    outline-offset: 2px;
  }
  input:checked,
  [type='checkbox']:indeterminate {
    border-color: transparent;
    background: var(--_ring);
  }
  input[readonly]:is(:checked, [type='checkbox']:indeterminate) {
    background: ${token('color.text-dim')};
  }
  input:checked::before {
    content: '';
    width: 0.3em;
    height: 0.6em;
    border: solid;
    border-width: 0 2px 2px 0;
    transform: translateY(-0.08em) rotate(45deg);
  }
  [type='checkbox']:indeterminate::before {
    content: '';
    width: 0.625em;
    height: 0;
    border: 0;
    border-top: 2px solid;
    transform: none;
  }
  [type='radio'] {
    border-radius: 50%;
  }
  [type='radio']:checked::before {
    width: 0;
    height: 0;
    border: 0.25em solid;
    border-radius: 50%;
    transform: none;
  }
`;
