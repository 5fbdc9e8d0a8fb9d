import type { CSSResult } from 'lit';
import { token } from '../../component/styles.ts';
import { keywords } from './keywords.ts';

const SPACES = ['xsmall', 'tiny', 'small', 'medium', 'large', 'xlarge', 'xxlarge'] as const;

export type Space = (typeof SPACES)[number] | 'none';

/** Styles that set a CSS property to the space token that an attribute names. */
export const spaces = (attribute: string, property: string): CSSResult =>
  keywords(attribute, property, {
    none: '0px',
    ...Object.fromEntries(SPACES.map((name) => [name, token(`space.${name}`)])),
  });
