export type { FormHints, Hints } from '../plan/hints.ts';
export { renderFields, type RenderOptions } from './render-fields.ts';
