import { type } from 'arktype';
import { createForm, getChanges, getOutput } from 'mortise/form';
import { typedSubmit } from 'mortise/frameworks';
import { fromStandardSchema, parseFormData } from 'mortise/schema';
import * as v from 'valibot';
import * as z from 'zod';
import { expectType } from './expect.js';

const schema = v.object({ name: v.pipe(v.string(), v.transform(Number)), lines: v.array(v.object({ n: v.number() })) });
const form = createForm({ schema });
expectType<v.InferOutput<typeof schema> | undefined>()(getOutput(form));
expectType<number | undefined>()(getOutput(form, { path: ['name'] }));
// @ts-expect-error There is no such key.
getOutput(form, { path: ['nope'] });
expectType<{ n: number }[] | null | undefined>()(getChanges(form)?.lines);

const fromZod = fromStandardSchema(z.object({ size: z.string().transform(Number) }));
expectType<{ size: number } | undefined>()(parseFormData(fromZod, new FormData()).output);
const fromArkType = fromStandardSchema(type({ size: 'number' }));
expectType<{ size: number } | undefined>()(parseFormData(fromArkType, new FormData()).output);
// @ts-expect-error It takes Valibot's alone.
parseFormData(z.object({}), new FormData());

typedSubmit(z.object({ size: z.string().transform(Number) }), (output) => expectType<{ size: number }>()(output));
typedSubmit(type({ size: 'number' }), (output) => expectType<{ size: number }>()(output));
typedSubmit(v.object({ size: v.optional(v.number(), 1) }), (output) => expectType<{ size: number }>()(output));
