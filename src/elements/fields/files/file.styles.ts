import { css } from 'lit';
import { token } from '../../../component/styles.ts';

export const fileStyles = css`
  [part='control'] {
    position: relative;
    display: flex;
    align-items: center;
    justify-content: center;
    gap: ${token('space.small')};
    padding: ${token('space.large')};
    border: 1px dashed var(--_border);
    border-radius: ${token('radius.medium')};
    background: ${token('color.background')};
    color: ${token('color.text-dim')};
  }
  :host(:enabled:not([readonly])) [part='control']:hover,
  :host(:state(dragover)) [part='control'] {
    border-color: var(--_ring);
    background: color-mix(in srgb, var(--_ring) 6%, ${token('color.background')});
  }
  [part='control']:has(:focus-visible),
  button:focus-visible {
    outline: 2px solid var(--_ring);
    outline-offset: -1px;
  }
  #control {
    position: absolute;
    inset: 0;
    width: 100%;
    opacity: 0;
  }
  #control:enabled:not([readonly]),
  #control:enabled:not([readonly])::file-selector-button {
    cursor: pointer;
  }
  ul {
    display: grid;
    gap: ${token('space.tiny')};
    margin: ${token('space.small')} 0 0;
    padding: 0;
  }
  li {
    display: flex;
    align-items: center;
    gap: ${token('space.small')};
    padding: 0.25em ${token('space.medium')};
    border-radius: ${token('radius.medium')};
    background: ${token('color.surface')};
    font-size: ${token('text.size.small')};
  }
  :host([readonly]) [part='control'] {
    min-height: var(--_height);
    padding: 0;
    border-style: solid;
    background: ${token('color.surface')};
    color: inherit;
  }
  :host([readonly]) ul {
    flex: 1;
    margin: 0;
  }
  canvas {
    flex: none;
    width: 2em;
    height: 2em;
    border-radius: ${token('radius.soft')};
  }
  bdi {
    flex: 1;
    min-width: 0;
    overflow-wrap: anywhere;
  }
  progress {
    flex: 0 1 8em;
    min-width: 3em;
    accent-color: var(--_ring);
  }
  [part='size'] {
    margin-inline-start: auto;
    color: ${token('color.text-dim')};
    white-space: nowrap;
  }
  button {
    all: unset;
    display: grid;
    flex: none;
    place-items: center;
    width: 2em;
    height: 2em;
    border-radius: ${token('radius.soft')};
    cursor: pointer;
  }
  #error {
    white-space: pre-line;
  }
`;
