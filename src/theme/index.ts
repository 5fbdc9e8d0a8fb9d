export { colors, defaultTokens, radii, shadows, spacing, tokenVar, typography, type TokenName } from './tokens.ts';
