export * from './elements/buttons/index.ts';
export * from './elements/display/index.ts';
export * from './elements/fields/index.ts';
export * from './elements/forms/index.ts';
export * from './elements/lists/index.ts';
export * from './elements/overlays/index.ts';
export * from './elements/routing/index.ts';
export type { Option, OptionInit } from './elements/options.ts';
