export { MtDraft } from './mt-draft.ts';
export { MtErrorSummary } from './mt-error-summary.ts';
export { MtFieldArray } from './mt-field-array.ts';
export {
  MtFields,
  registerWidget,
  type FormHints,
  type Hints,
  type WidgetDefinition,
  type WidgetField,
} from './mt-fields.ts';
export { MtForm } from './mt-form.ts';
export { MtStep } from './mt-step.ts';
export { MtSteps } from './mt-steps.ts';
export type { InvalidDetail, RequestDetail, ResponseDetail, SubmitDetail, UploadDetail } from './submit/events.ts';
