export { syncAria, type AriaValue } from './aria.ts';
export {
  createCheckableFieldControl,
  type CheckableChangePayload,
  type CheckableFieldControl,
  type CheckableFieldOptions,
} from './checkable.ts';
export type { Assistive, FieldControl, FieldOptions, ValidationTrigger } from './field.ts';
export { createId } from './ids.ts';
export {
  createListControl,
  type ListControl,
  type ListControlResult,
  type ListKeyAction,
  type ListKeys,
  type ListNavigationOptions,
} from './list.ts';
export { createPressControl, type PressControl, type PressOptions, type PressTrigger } from './press.ts';
export type { Source } from './source.ts';
export { createSpinnerControl, type SpinnerControl, type SpinnerOptions } from './spinner.ts';
export { createTextField, type TextField, type TextFieldOptions } from './text-field.ts';
