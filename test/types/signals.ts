import { computed, signal } from 'mortise/component';
import type {} from 'mortise/types/react';
import type { JSX } from 'react';

type Props<Tag extends keyof JSX.IntrinsicElements> = JSX.IntrinsicElements[Tag];

const name = signal('');

export const input: Props<'mt-input'> = { value: name, disabled: computed(() => !name.value) };
export const text: Props<'mt-text'> = { content: name };
export const image: Props<'mt-image'> = { src: name };
export const box: Props<'mt-checkbox'> = { checked: signal(false) };
export const toggle: Props<'mt-toggle'> = { pressed: signal(false) };
export const slider: Props<'mt-slider'> = { value: signal(1) };
// @ts-expect-error It holds text.
export const wrong: Props<'mt-input'> = { disabled: name };
// @ts-expect-error A label follows no signal.
export const label: Props<'mt-input'> = { label: name };
