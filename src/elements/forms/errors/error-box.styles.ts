import { css } from 'lit';
import { token } from '../../../component/styles.ts';

/** The box of messages at the top of a form. */
export const errorBoxStyles = css`
  [part='error'] {
    margin-bottom: ${token('space.large')};
    padding: ${token('space.medium')} 1em;
    border: 1px solid;
    border-radius: ${token('radius.medium')};
    background: color-mix(in srgb, currentColor 6%, ${token('color.background')});
    color: ${token('color.danger')};
    font: ${token('text.size.medium')} / ${token('text.leading.normal')} ${token('font.family')};
    overflow-wrap: anywhere;
  }
  [part='error']:focus-visible {
    outline: 2px solid;
    outline-offset: -1px;
  }
`;
