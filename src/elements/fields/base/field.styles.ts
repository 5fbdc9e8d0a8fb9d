import { css } from 'lit';
import { token } from '../../../component/styles.ts';

/** Sets `--_border` and `--_ring`, and on the `control` part `--_height`: that of a button of the same size. */
export const fieldStyles = css`
  :host {
    display: block;
    text-align: start;
    --_border: ${token('color.border')};
    --_ring: ${token('color.primary')};
  }
  [part='control'] {
    --_height: ${token('control.height')};
  }
  :host([size='small']) [part='control'] {
    --_height: calc(${token('control.height')} * 0.9);
    font-size: ${token('text.size.small')};
  }
  :host([size='large']) [part='control'] {
    font-size: ${token('text.size.large')};
  }
  :host(:state(user-invalid)) {
    --_border: ${token('color.danger')};
    --_ring: var(--_border);
  }
  :host(:disabled) {
    opacity: 0.55;
    cursor: not-allowed;
  }
  #label {
    display: block;
    width: fit-content;
    margin-bottom: ${token('space.tiny')};
    font-weight: ${token('text.weight.medium')};
    cursor: inherit;
  }
  #label,
  #hint,
  #error {
    font-size: ${token('text.size.small')};
    overflow-wrap: anywhere;
  }
  #hint,
  :host(:state(user-invalid)) #error {
    margin-top: ${token('space.tiny')};
  }
  #hint {
    color: ${token('color.text-dim')};
  }
  #error,
  #label::after {
    color: ${token('color.danger')};
  }
  :host([required]) #label::after {
    content: '\\a0*' / '';
  }
`;
