import { taggedOptionsOf } from './branch.ts';
import { choiceTextsOf } from './scalar.ts';
import { annotationsOf, choiceNamesOf } from './valibot/annotations.ts';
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
  const labels = (annotationsOf(shape).metadata.labels ?? {}) as Record<string, unknown>;
  const choices = shape.kind === 'union' ? unionChoices(shape) : ownChoices(shape);
  return choices?.map((choice) => {
    const label = labels[choice.value];
    return typeof label === 'string' ? { ...choice, label } : choice;
  });
}

function ownChoices(shape: Shape): Choice[] | undefined {
  const names = choiceNamesOf(shape);
  return shape.choices?.flatMap((choice, index) => {
    const value = choiceTextsOf(shape)[index];
    return choice === null ? [] : { name: names.get(choice) ?? value, value };
  });
}

function unionChoices(shape: Shape): Choice[] | undefined {
  const all: Choice[] = [];
  for (const option of optionsOf(shape)) {
    const choices = choicesOf(option);
    if (!choices) return undefined;
    const { title } = annotationsOf(option);
    for (const choice of choices) all.push(title && choices.length === 1 ? { ...choice, label: title } : choice);
  }
  return all;
}

/** The values of a discriminator across all the branches that it chooses among, each labelled with its branch's title. */
export function tagChoicesOf(union: Shape, key: string): Choice[] {
  const byValue = new Map<string, Choice>();
  for (const { shape: branch, tags } of taggedOptionsOf(union)!) {
    const choices = (tags.has(key) && choicesOf(tags.get(key)!)) || [];
    const title = choices.length === 1 ? annotationsOf(branch).title : undefined;
    for (const choice of choices)
      if (!byValue.has(choice.value)) byValue.set(choice.value, { ...choice, label: choice.label ?? title });
  }
  return [...byValue.values()];
}
