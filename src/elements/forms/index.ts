export { MtFields } from './mt-fields.ts';
export { MtForm } from './mt-form.ts';
export type { InvalidDetail, SubmitDetail } from './submission.ts';
