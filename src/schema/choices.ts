import { toText } from './scalar.ts';
import { annotationsOf, choiceNameOf } from './valibot/annotations.ts';
import type { Shape } from './valibot/shape.ts';
import { optionsOf } from './valibot/structure.ts';

export interface Choice {
  /** The key of an enum's member; otherwise the same as `value`. */
  name: string;
  /** The text that is submitted. */
  value: string;
  /** From `v.metadata({ labels })`, or the title of a literal in a union. */
  label?: string;
}

/** The values to choose among, for an enum, a picklist, a literal or a union of those. */
export function choicesOf(shape: Shape): Choice[] | undefined {
  const labels = (annotationsOf(shape).metadata.labels ?? {}) as Record<string, string>;
  const choices = shape.kind === 'union' ? unionChoices(shape) : ownChoices(shape);
  return choices?.map((choice) =>
    Object.hasOwn(labels, choice.value) ? { ...choice, label: labels[choice.value] } : choice,
  );
}

const ownChoices = (shape: Shape): Choice[] | undefined =>
  shape.choices
    ?.filter((choice) => choice !== null)
    .map((choice) => ({ name: choiceNameOf(shape, choice) ?? toText(choice), value: toText(choice) }));

function unionChoices(shape: Shape): Choice[] | undefined {
  const all: Choice[] = [];
  for (const option of optionsOf(shape)) {
    const choices = choicesOf(option);
    if (!choices) return undefined;
    const { title } = annotationsOf(option);
    all.push(...(title && choices.length === 1 ? [{ ...choices[0], label: title }] : choices));
  }
  return all;
}
