// The words that every element shares. Each sheet turns an attribute into private properties, and
// clears them first, so that an element never inherits those of another around it.
import { css } from 'lit';
import { token } from './styles.ts';

export type Variant = 'primary' | 'accent' | 'secondary' | 'success' | 'danger' | 'dim';
export type Size = 'tiny' | 'small' | 'medium' | 'large' | 'xlarge';
export type Shape = 'square' | 'round' | 'pill';

/** Sets `--_fill` to the variant's colour, and `--_text` to that of text on it. Without a variant, both are unset. */
export const variantStyles = css`
  :host {
    --_fill: initial;
    --_text: initial;
  }
  :host([variant='primary']) {
    --_fill: ${token('color.primary')};
    --_text: ${token('color.on-primary')};
  }
  :host([variant='accent']) {
    --_fill: ${token('color.accent')};
    --_text: ${token('color.on-accent')};
  }
  :host([variant='secondary']) {
    --_fill: ${token('color.secondary')};
    --_text: ${token('color.on-secondary')};
  }
  :host([variant='success']) {
    --_fill: ${token('color.success')};
    --_text: ${token('color.on-success')};
  }
  :host([variant='danger']) {
    --_fill: ${token('color.danger')};
    --_text: ${token('color.on-danger')};
  }
  :host([variant='dim']) {
    --_fill: ${token('color.text-dim')};
    --_text: ${token('color.background')};
  }
`;

/** Sets `--_size`, a font size for a box inside the host. */
export const sizeStyles = css`
  :host {
    --_size: 1em;
  }
  :host([size='tiny']) {
    --_size: ${token('text.size.tiny')};
  }
  :host([size='small']) {
    --_size: ${token('text.size.small')};
  }
  :host([size='large']) {
    --_size: ${token('text.size.large')};
  }
  :host([size='xlarge']) {
    --_size: ${token('text.size.xlarge')};
  }
`;

/** Sets `--_corners`, a border radius, which curvomorphism overrides. Without a shape it is unset. */
export const shapeStyles = css`
  :host {
    --_corners: initial;
  }
  :host([shape='square']) {
    --_corners: ${token('radius.none')};
  }
  :host([shape='round']) {
    --_corners: ${token('radius.strong')};
  }
  :host([shape='pill']) {
    --_corners: ${token('radius.round')};
  }
`;

/** All three for an element whose box is its `control` part. Put it before the element's own styles. */
export const controlStyles = [
  variantStyles,
  sizeStyles,
  shapeStyles,
  css`
    :host([size]) [part='control'] {
      font-size: var(--_size);
    }
    :host(:is([shape], [curved])) [part='control'] {
      border-radius: var(--_corners, ${token('radius.medium')});
    }
  `,
];
