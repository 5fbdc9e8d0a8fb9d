/** The elements that only some schemas need. */
const LOADERS = {
  'mt-button': () => import('../../buttons/mt-button.ts'),
  'mt-checkbox': () => import('../../fields/mt-checkbox.ts'),
  'mt-checkbox-group': () => import('../../fields/mt-checkbox-group.ts'),
  'mt-combobox': () => import('../../fields/mt-combobox.ts'),
  'mt-date-picker': () => import('../../fields/mt-date-picker.ts'),
  'mt-field-array': () => import('../mt-field-array.ts'),
  'mt-file': () => import('../../fields/mt-file.ts'),
  'mt-number': () => import('../../fields/mt-number.ts'),
  'mt-radio-group': () => import('../../fields/mt-radio-group.ts'),
  'mt-select': () => import('../../fields/mt-select.ts'),
  'mt-slider': () => import('../../fields/mt-slider.ts'),
  'mt-switch': () => import('../../fields/mt-switch.ts'),
  'mt-textarea': () => import('../../fields/mt-textarea.ts'),
};

/** Fetches the elements inside `container` that are not defined yet. */
export function loadElementsIn(container: Element): Promise<unknown>[] {
  const tags = new Set([...container.querySelectorAll(':not(:defined)')].map(({ localName }) => localName));
  return Object.entries(LOADERS).flatMap(([tag, load]) => (tags.has(tag) ? load() : []));
}
