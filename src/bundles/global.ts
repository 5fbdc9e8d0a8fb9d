// The script-tag build: every element, and these exports on the global `Mortise`.
import { provideConverter } from '../schema/common-schema.ts';
import { toSchema } from '../schema/to-schema.ts';

export * as v from 'valibot';
export * from '../component/index.ts';
export * from '../controls/index.ts';
export * from '../form/index.ts';
export * from '../index.ts';
export * from '../router/index.ts';
export * from '../schema/index.ts';
export * from '../theme/index.ts';

provideConverter(toSchema);
