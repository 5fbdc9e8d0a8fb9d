import { css } from 'lit';
import { token } from '../../../component/styles.ts';

export const fieldStyles = css`
  :host {
    display: block;
    --_border: ${token('color.border')};
    --_ring: ${token('color.primary')};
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
