// What the six apps share, so that each file holds only its framework's way of doing things.
import 'mortise';
import { createForm, getFieldArray, insert, move, remove } from 'mortise/form';
import { createRoute, createRouter, type ViewProps } from 'mortise/router';
import * as v from 'valibot';

export const start = {
  name: 'Ada',
  notes: '',
  seats: 1,
  volume: 20,
  news: false,
  alerts: true,
  plan: 'pro',
  city: '',
  size: 's',
  toppings: [] as string[],
  side: 'left',
};
export type Values = typeof start;

export const filled: Values = {
  name: 'Grace',
  notes: 'Late',
  seats: 4,
  volume: 70,
  news: true,
  alerts: false,
  plan: 'free',
  city: 'rome',
  size: 'm',
  toppings: ['basil'],
  side: 'right',
};

const options = (...values: string[]) => values.map((value) => ({ value }));
export const cities = options('oslo', 'rome');
export const sizes = options('s', 'm');
export const toppings = options('olives', 'basil');
export const plans = ['free', 'pro', 'team'];

export const signup = v.object({ email: v.pipe(v.string(), v.email()), age: v.number() });
export const describe = ({ email, age }: v.InferOutput<typeof signup>) => `${email} is ${age + 1} next year`;

export const list = createForm({
  schema: v.object({ todos: v.array(v.object({ label: v.string() })) }),
  initialInput: { todos: [{ label: 'Plan' }, { label: 'Build' }] },
});
export const rows = getFieldArray(list, { path: ['todos'] }).items;
export const addRow = () => insert(list, { path: ['todos'], initialInput: { label: 'New' } });
export const removeRow = (at: number) => remove(list, { path: ['todos'], at });
export const raiseRow = (at: number) => move(list, { path: ['todos'], from: at, to: at - 1 });

const user = createRoute('/users/:id', {
  params: v.object({ id: v.number() }),
  searchParams: v.object({ tab: v.optional(v.string(), 'posts') }),
});
export type UserProps = ViewProps & { params: { id: number }; searchParams: { tab: string } };

export const routerWith = (component: (props: UserProps) => unknown) =>
  createRouter({ home: '/', user }, { user: { component } }, { history: 'hash' });

/** Counts the views that are mounted, where the test can read it. Returns what counts this one out. */
export function countView(): () => void {
  const { dataset } = document.body;
  dataset.views = String(Number(dataset.views ?? 0) + 1);
  return () => void (dataset.views = String(Number(dataset.views) - 1));
}
