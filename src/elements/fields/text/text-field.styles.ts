import { css } from 'lit';
import { token } from '../../../component/styles.ts';

export const textFieldStyles = css`
  [part='control'] {
    display: flex;
    align-items: center;
    gap: ${token('space.small')};
    min-height: 2.5em;
    padding: 0 ${token('space.medium')};
    border: 1px solid var(--_border);
    border-radius: ${token('radius.medium')};
    background: ${token('color.background')};
    color: ${token('color.text-dim')};
  }
  [part='control']:has(#control:focus-within) {
    outline: 2px solid var(--_ring);
    outline-offset: -1px;
  }
  :host(:is(:disabled, [readonly])) [part='control'] {
    background: ${token('color.surface')};
  }
  #control,
  button {
    all: unset;
  }
  #control {
    flex: 1;
    align-self: stretch;
    width: 100%;
    min-width: 0;
    color: ${token('color.text')};
  }
  ::placeholder {
    color: ${token('color.text-dim')};
  }
  button {
    display: grid;
    place-items: center;
    width: 1.75em;
    height: 1.75em;
    margin: 0 -0.25em;
    border-radius: ${token('radius.soft')};
  }
  button:enabled:hover {
    background: ${token('color.surface')};
    cursor: pointer;
  }
  button:focus-visible {
    outline: 2px solid var(--_ring);
  }
  [part='count'] {
    font-size: 0.75em;
  }
`;
