export { fillForm, type FieldInput } from './fill-form.ts';
export { fire } from './fire.ts';
export { cleanup, install, mock, mount, type Fixture, type MountOptions } from './mount.ts';
export { within, type QueryScope, type TextMatch } from './queries.ts';
export { user } from './user.ts';
export { flush, waitFor, waitForEvent, type WaitOptions } from './waiting.ts';
