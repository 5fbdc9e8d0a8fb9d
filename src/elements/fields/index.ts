export { MtCheckbox } from './mt-checkbox.ts';
export { MtInput } from './mt-input.ts';
export { MtNumber } from './mt-number.ts';
export { MtRadioGroup } from './mt-radio-group.ts';
export { MtTextarea } from './mt-textarea.ts';
