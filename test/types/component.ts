import {
  bind,
  component,
  createContext,
  defineComponent,
  defineField,
  each,
  handle,
  html,
  inject,
  MtComponent,
  signal,
  typed,
  watch,
  when,
  type BuildPropSchema,
  type DefineComponentOptions,
  type DefineComponentSetupContext,
  type Directive,
  type SetupContext,
} from 'mortise/component';
import { mount } from 'mortise/testing';
import * as v from 'valibot';
import type { MtBadge } from 'mortise';
import { expectType } from './expect.js';

defineComponent({
  tag: 'x-props',
  props: {
    count: 0,
    open: false,
    label: { default: '', reflect: true },
    tone: typed<'warm' | 'cold'>('warm'),
    size: v.optional(v.picklist(['s', 'm']), 's'),
    length: v.pipe(
      v.string(),
      v.transform((text) => text.length),
    ),
    busy: v.boolean(),
  },
  setup({ props, host }) {
    expectType<number>()(props.count.value);
    expectType<boolean>()(props.open.value);
    expectType<string>()(props.label.value);
    expectType<'warm' | 'cold'>()(props.tone.value);
    expectType<'s' | 'm'>()(props.size.value);
    expectType<number | undefined>()(props.length.value);
    expectType<boolean>()(props.busy.value);
    // @ts-expect-error There is no such prop.
    void props.other;
    // @ts-expect-error The field holds a number.
    defineField({ value: props.count }).commit('1');
    handle(host, 'keydown', (event) => expectType<KeyboardEvent>()(event));
    watch(props.count, (value) => expectType<number>()(value));
    return html`${props.count}`;
  },
});

type Events = { open: void; select: { value: string } };

defineComponent({
  tag: 'x-events',
  props: { count: 0 },
  setup({ emit }: SetupContext<{ count: number }, Events>) {
    emit('open');
    emit('select', { value: 'a' });
    // @ts-expect-error The detail is missing.
    emit('select');
    // @ts-expect-error There is no such event.
    emit('close');
  },
});

defineComponent({ tag: 'x-loose', setup: ({ emit }) => [emit('any'), emit('any', 1)] });

interface Values {
  label: string;
  count: number;
  open: boolean;
  tone?: 'warm' | 'cold';
  size: 's' | 'm';
}

defineComponent<Values, Events>({
  tag: 'x-values',
  props: {
    label: { default: '' },
    count: 0,
    open: { default: false, reflect: true },
    tone: { default: undefined },
    size: v.optional(v.picklist(['s', 'm']), 's'),
  },
  setup({ props, emit }) {
    expectType<string>()(props.label.value);
    expectType<boolean>()(props.open.value);
    expectType<'warm' | 'cold' | undefined>()(props.tone.value);
    emit('select', { value: props.size.value });
  },
});

// @ts-expect-error The default is no number.
defineComponent<{ count: number }>({ tag: 'x-wrong', props: { count: { default: '' } }, setup: () => '' });

const options: DefineComponentOptions<BuildPropSchema<{ count: number }>, Events> = {
  tag: 'x-options',
  props: { count: { default: 0 } },
  setup: ({ props }: DefineComponentSetupContext<{ count: number }, Events>) => props.count.value + 1,
};
defineComponent(options);
defineComponent<{ count: number }, Events>(options);

export const directives: Directive[] = [when(true, () => ''), bind(signal('')), each([1], String)];

const key = createContext<number>();
expectType<number | undefined>()(inject(key));
expectType<number>()(inject(key, 0));

// @ts-expect-error A list that can change needs a key.
each(signal([1]), String);

@component({ events: { change: { name: 'tone-change' } } })
export class Tone extends MtComponent<{ change: { tone: string } }> {
  change(): void {
    this.dispatchEventTyped('change', { tone: 'warm' });
    // @ts-expect-error The tone is text.
    this.dispatchEventTyped('change', { tone: 1 });
  }
}

expectType<MtBadge>()((await mount('mt-badge')).element);
await mount({ props: { count: 0 }, setup: ({ props }) => expectType<number>()(props.count.value) });
