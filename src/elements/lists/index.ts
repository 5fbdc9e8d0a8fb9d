export { MtAccordionItem } from './mt-accordion-item.ts';
export { MtAccordion } from './mt-accordion.ts';
export { MtListbox } from './mt-listbox.ts';
export { MtTabs } from './mt-tabs.ts';
export type { OptionRenderer } from './option-list.ts';
