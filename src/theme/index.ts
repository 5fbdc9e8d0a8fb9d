export { applyCurvomorphism, enableCurvomorphism, type CurvomorphismOptions } from './curvomorphism.ts';
export { ICON_SVGS, registerIcons, type IconDefinition, type IconName } from './icon-registry.ts';
export { generateCSSVariables, generateThemeCSS, getTokenValue, injectThemeCSS, type Tokens } from './stylesheet.ts';
export {
  colors,
  defaultTokens,
  iconSizes,
  radii,
  shadows,
  spacing,
  tokenVar,
  typography,
  type TokenName,
} from './tokens.ts';
