import { discriminatedOptionsOf } from './branch.ts';
import { toText } from './scalar.ts';
import { annotationsOf, choiceNameOf } from './valibot/annotations.ts';
import type { Shape } from './valibot/shape.ts';
import { childOf, optionsOf } from './valibot/structure.ts';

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

function branchesTaggedBy(shape: Shape, key: string): Shape[] {
  if (shape.kind === 'intersect') return optionsOf(shape).flatMap((option) => branchesTaggedBy(option, key));
  return (discriminatedOptionsOf(shape) ?? []).filter(({ keys }) => keys.includes(key)).map((option) => option.shape);
}

/** The schema of a discriminator in each of its branches. */
export const tagShapesOf = (shape: Shape, key: string): Shape[] =>
  branchesTaggedBy(shape, key).map((branch) => childOf(branch, key)!);

/** The values of a discriminator across all its branches, each labelled with its branch's title. */
export function tagChoicesOf(shape: Shape, key: string): Choice[] {
  const all = branchesTaggedBy(shape, key).flatMap((branch) => {
    const choices = choicesOf(childOf(branch, key)!) ?? [];
    const title = choices.length === 1 ? annotationsOf(branch).title : undefined;
    return choices.map((choice) => ({ ...choice, label: choice.label ?? title }));
  });
  return all.filter(({ value }, index) => all.findIndex((other) => other.value === value) === index);
}
