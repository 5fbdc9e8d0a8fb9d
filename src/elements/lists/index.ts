export { MtListbox } from './mt-listbox.ts';
export type { OptionRenderer } from './option-list.ts';
