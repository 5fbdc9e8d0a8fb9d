import {
  createForm,
  getField,
  getFieldArray,
  getInput,
  handleSubmit,
  insert,
  reset,
  setErrors,
  setInput,
  validate,
  type FormStore,
  type SubmitHandler,
  type ValidArrayPath,
  type ValidPath,
} from 'mortise/form';
import * as v from 'valibot';
import { expectType } from './expect.js';

interface Tree {
  name: string;
  next?: Tree | undefined;
}
const tree: v.GenericSchema<Tree> = v.object({ name: v.string(), next: v.optional(v.lazy(() => tree)) });
const schema = v.object({
  age: v.pipe(v.string(), v.transform(Number)),
  todos: v.array(v.object({ label: v.string(), due: v.optional(v.date()) })),
  pair: v.tuple([v.string(), v.number()]),
  prices: v.record(v.string(), v.number()),
  pay: v.variant('kind', [
    v.object({ kind: v.literal('card'), code: v.number() }),
    v.object({ kind: v.literal('cash') }),
  ]),
  tree,
});
type Input = v.InferInput<typeof schema>;
const form = createForm({ schema, initialInput: { todos: [{ label: 'a' }] } });
declare const index: number;

expectType<string | undefined>()(getField(form, { path: ['age'] }).input.value);
expectType<Date | undefined>()(getInput(form, { path: ['todos', index, 'due'] }));
expectType<number | undefined>()(getInput(form, { path: ['pair', 1] }));
expectType<number | undefined>()(getInput(form, { path: ['prices', 'tea'] }));
expectType<number | undefined>()(getInput(form, { path: ['pay', 'code'] }));
expectType<string | undefined>()(getInput(form, { path: ['tree', 'next', 'next', 'name'] }));
expectType<string | undefined>()(getInput(form).age);
expectType<string[]>()(getFieldArray(form, { path: ['todos'] }).items.value);
expectType<readonly ['todos', 0]>()(null! as ValidPath<Input, ['todos', 0]>);
expectType<never>()(null! as ValidArrayPath<Input, ['age']>);
handleSubmit(form, (output) => expectType<number>()(output.age));
export const handler: SubmitHandler<typeof schema> = (output) => expectType<number>()(output.age);

setInput(form, { path: ['pay', 'kind'], input: 'cash' });
setInput(form, { input: { age: '1' } });
setErrors(form, { errors: null });
insert(form, { path: ['todos'], initialInput: { label: 'b' } });
reset(form, { initialInput: { age: '2' }, keepInput: true });
void validate(form, { shouldFocus: true });

// A reusable field takes any form that has its path.
const nameField = (of: FormStore<v.GenericSchema<{ age: string }, unknown>>) => getField(of, { path: ['age'] });
nameField(form);

// @ts-expect-error There is no such key.
getField(form, { path: ['todos', 0, 'title'] });
// @ts-expect-error A tuple has a fixed length.
getInput(form, { path: ['pair', 2] });
// @ts-expect-error A date has no fields.
getInput(form, { path: ['todos', 0, 'due', 'getTime'] });
// @ts-expect-error The input is the schema's input type, not its output.
setInput(form, { path: ['age'], input: 1 });
// @ts-expect-error It is not a list.
getFieldArray(form, { path: ['age'] });
// @ts-expect-error A tuple cannot grow.
insert(form, { path: ['pair'] });
// @ts-expect-error A label is text.
insert(form, { path: ['todos'], initialInput: { label: 1 } });
// @ts-expect-error There is no such key.
setErrors(form, { path: ['nope'], errors: null });
// @ts-expect-error There is no such key.
createForm({ schema, initialInput: { nope: 1 } });
