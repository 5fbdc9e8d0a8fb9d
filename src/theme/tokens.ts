// Colours follow the page's `color-scheme`. Sizes hold a floor in pixels, for pages with a 10px root.

export const colors = {
  'color.background': 'light-dark(#fff,#16181d)',
  'color.surface': 'light-dark(#f4f5f7,#23262e)',
  'color.border': 'light-dark(#868c98,#737a88)',
  'color.primary': 'light-dark(#3b4fd8,#94a3ff)',
  'color.on-primary': 'light-dark(#fff,#10132b)',
  'color.danger': 'light-dark(#c4222f,#ff8f8f)',
  'color.on-danger': 'light-dark(#fff,#10132b)',
  'color.success': 'light-dark(#17753a,#6fd692)',
  'color.on-success': 'light-dark(#fff,#10132b)',
  'color.divider': 'light-dark(#dcdfe5,#363a45)',
  'color.text': 'light-dark(#1a1d24,#eceef2)',
  'color.text-dim': 'light-dark(#585f6d,#a6adba)',
};

export const spacing = {
  'space.tiny': '.375em',
  'space.small': '.5em',
  'space.medium': '.75em',
  'space.large': '1.25em',
};

export const typography = {
  'font.family': 'system-ui,sans-serif',
  'text.size.small': '.875em',
  'text.size.medium': 'max(1rem,16px)',
  'text.weight.medium': '550',
  'text.leading.normal': '1.5',
};

export const radii = {
  'radius.soft': '4px',
  'radius.medium': '8px',
  'radius.strong': '14px',
  'radius.round': '999px',
};

export const shadows = {
  'shadow.soft': '0 1px 3px #0002',
  'shadow.medium': '0 6px 20px #0002,0 1px 3px #0002',
  'shadow.strong': '0 20px 50px #0004,0 2px 6px #0002',
};

export const defaultTokens = { ...colors, ...spacing, ...typography, ...radii, ...shadows };

export type TokenName = keyof typeof defaultTokens;

/** A token as a CSS value: `color.primary` is `var(--mt-color-primary, …)` with its default. */
export const tokenVar = (name: TokenName): string => `var(--mt-${name.replaceAll('.', '-')},${defaultTokens[name]})`;
