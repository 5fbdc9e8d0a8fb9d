export { mountView, type MountView } from './mount-view.ts';
export { typedSubmit } from './typed-submit.ts';
