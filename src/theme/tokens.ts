// Colours follow the page's `color-scheme`. Sizes hold a floor in pixels, for pages with a 10px root.

export const colors = {
  'color.background': 'light-dark(#fff,#16181d)',
  'color.surface': 'light-dark(#f4f5f7,#23262e)',
  'color.surface-hover': 'light-dark(#eaecf0,#2b2f38)',
  'color.surface-active': 'light-dark(#e0e3e9,#333843)',
  'color.border': 'light-dark(#868c98,#737a88)',
  'color.primary': 'light-dark(#3b4fd8,#94a3ff)',
  'color.on-primary': 'light-dark(#fff,#10132b)',
  'color.accent': 'light-dark(#9329ae,#e3a0f5)',
  'color.on-accent': 'light-dark(#fff,#10132b)',
  'color.secondary': 'light-dark(#4d5564,#b9c0cc)',
  'color.on-secondary': 'light-dark(#fff,#10132b)',
  'color.danger': 'light-dark(#c4222f,#ff8f8f)',
  'color.on-danger': 'light-dark(#fff,#10132b)',
  'color.success': 'light-dark(#17753a,#6fd692)',
  'color.on-success': 'light-dark(#fff,#10132b)',
  'color.divider': 'light-dark(#dcdfe5,#363a45)',
  'color.text': 'light-dark(#1a1d24,#eceef2)',
  'color.text-dim': 'light-dark(#585f6d,#a6adba)',
  'color.text-dimmer': 'light-dark(#686f7d,#8d95a3)',
};

export const spacing = {
  'space.xsmall': '.25em',
  'space.tiny': '.375em',
  'space.small': '.5em',
  'space.medium': '.75em',
  'space.large': '1.25em',
  'space.xlarge': '2em',
  'space.xxlarge': '3em',
};

export const typography = {
  'font.family': 'system-ui,sans-serif',
  'text.size.xsmall': '.6875em',
  'text.size.tiny': '.75em',
  'text.size.small': '.875em',
  'text.size.medium': 'max(1rem,16px)',
  'text.size.large': '1.125em',
  'text.size.xlarge': '1.375em',
  'text.weight.light': '300',
  'text.weight.normal': '400',
  'text.weight.medium': '550',
  'text.weight.bold': '700',
  'text.leading.tight': '1.25',
  'text.leading.normal': '1.5',
  'text.leading.loose': '1.75',
};

export const radii = {
  'radius.none': '0px',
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

export const iconSizes = {
  'icon.size.xsmall': '.75em',
  'icon.size.small': '1em',
  'icon.size.medium': '1.25em',
  'icon.size.large': '1.75em',
  'icon.size.xlarge': '2.5em',
};

export const defaultTokens = {
  ...colors,
  ...spacing,
  ...typography,
  ...radii,
  ...shadows,
  ...iconSizes,
  'control.height': '2.5em',
};

export type TokenName = keyof typeof defaultTokens;

export const propertyOf = (name: string): string => `--mt-${name.replaceAll('.', '-')}`;

/** A token as a CSS value: `color.primary` is `var(--mt-color-primary, …)` with its default. */
export const tokenVar = (name: TokenName): string => `var(${propertyOf(name)},${defaultTokens[name]})`;
