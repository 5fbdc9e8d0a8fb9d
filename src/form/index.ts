export type { Path, Schema } from '../schema/valibot/types.ts';
export { createForm } from './create-form.ts';
export { toErrorMap } from './error-map.ts';
export { getField, getFieldArray } from './get-field.ts';
export { getAllErrors, getErrorMap, getErrors, setErrorMap, setErrors } from './methods/errors.ts';
export { getDirtyInput, getInput, setDisabled, setInput } from './methods/input.ts';
export { insert, move, remove, replace, swap } from './methods/lists.ts';
export { getChanges, getOutput } from './methods/output.ts';
export { reset, type ResetConfig } from './methods/reset.ts';
export { handleSubmit, submit } from './methods/submit.ts';
export { focus, validate } from './methods/validate.ts';
export type { Changes, PartialInput, PathValue, ValidArrayPath, ValidPath } from './path-types.ts';
export type {
  Errors,
  FieldArrayStore,
  FieldElementProps,
  FieldStore,
  FormConfig,
  FormStore,
  RevalidateMode,
  SubmitEventHandler,
  SubmitHandler,
  ValidateMode,
} from './types.ts';
