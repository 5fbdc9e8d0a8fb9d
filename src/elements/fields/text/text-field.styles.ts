import { css } from 'lit';
import { token } from '../../../component/styles.ts';

export const textFieldStyles = css`
  [part='control'] {
    display: flex;
    align-items: center;
    gap: ${token('space.small')};
    min-height: var(--_height);
    padding: 0 ${token('space.medium')};
    border: 1px solid var(--_border);
    border-radius: ${token('radius.medium')};
    background: ${token('color.background')};
  }
  button:focus-visible,
  [part='control']:has(#control:focus-within) {
    outline: 2px solid var(--_ring);
    outline-offset: -1px;
  }
  button:enabled:hover,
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
  [part='control'],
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
  button:enabled {
    cursor: pointer;
  }
  [part='count'] {
    font-size: 0.75em;
  }
`;
