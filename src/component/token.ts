import { unsafeCSS, type CSSResult } from 'lit';
import { tokenVar, type TokenName } from '../theme/tokens.ts';

/** A theme token for use in a `css` template. */
export const token = (name: TokenName): CSSResult => unsafeCSS(tokenVar(name));
