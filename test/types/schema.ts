import { v as chain, type Infer } from 'mortise/chain';
import { createForm, getInput } from 'mortise/form';
import { createFormFields, multipleOf, parseFormData, toFormData, type FieldAttributes } from 'mortise/schema';
import * as v from 'valibot';
import { expectType } from './expect.js';

enum Role {
  Admin = 'ADMIN',
}
const schema = v.object({
  price: v.pipe(v.number(), multipleOf(0.01)),
  person: v.optional(v.object({ born: v.date() })),
  role: v.optional(v.enum(Role)),
  size: v.picklist(['s', 2]),
  tags: v.array(v.picklist(['a'])),
  todos: v.array(v.object({ label: v.string() })),
});

const fields = createFormFields(schema);
expectType<FieldAttributes>()(fields.person.born);
expectType<FieldAttributes>()(fields.todos.at(1).label);
export const ids: string[] = [
  fields.role.radio.Admin.id,
  fields.size.radio[2].id,
  fields.size.select.id,
  fields.tags.checkbox.a.id,
];
// @ts-expect-error There is no such field.
void fields.nope;
// @ts-expect-error A number is no choice.
void fields.price.radio;
// @ts-expect-error An enum's radios go by its names.
void fields.role.radio.ADMIN;

const result = parseFormData(schema, new FormData());
if (result.success) expectType<number>()(result.output.price);
else expectType<string[]>()(result.errors.price);
// @ts-expect-error An async schema needs parseFormDataAsync.
parseFormData(v.objectAsync({}), new FormData());
// @ts-expect-error The value must fit the schema.
toFormData(schema, { price: '1' });

const user = chain.object({
  id: chain.int().positive(),
  email: chain.email().optional(),
  note: chain.string().optional().nullable(),
  age: chain.number().nullable(),
  role: chain.enum('admin', 'user').default('user'),
  tags: chain.array(chain.union(chain.literal(1), v.string())).min(1),
});
expectType<{
  id: number;
  email?: string | undefined;
  note?: string | null | undefined;
  age: number | null;
  role: 'admin' | 'user';
  tags: (string | 1)[];
}>()(null! as Infer<typeof user>);
expectType<{ id: number }>()(user.pick('id').parse({}));
expectType<{ id?: number | undefined }>()(v.parse(user.pick('id').partial(), {}));
expectType<number | undefined>()(getInput(createForm({ schema: user }), { path: ['id'] }));

const slow = chain.object({ name: chain.string().refineAsync(async () => true) });
expectType<Promise<{ name: string }>>()(v.parseAsync(slow, {}));
// @ts-expect-error The object has turned async with its child.
v.parse(slow, {});
// @ts-expect-error A number has no pattern.
chain.number().pattern(/a/);
