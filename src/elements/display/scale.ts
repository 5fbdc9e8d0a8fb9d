import { css } from 'lit';
import { keywords } from './keywords.ts';

/** Sets `--_scale` by `size`, for boxes, which need larger steps than text does. */
export const scaleStyles = css`
  :host {
    --_scale: 1;
  }
  ${keywords('size', '--_scale', { tiny: '.6', small: '.8', large: '1.5', xlarge: '2.25' })}
`;
