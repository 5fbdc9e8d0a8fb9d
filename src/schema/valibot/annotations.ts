import type { Shape } from './shape.ts';
import type { Part } from './types.ts';

interface Annotations {
  title?: string;
  description?: string;
  /** Everything given to `v.metadata`, the outermost winning. */
  metadata: Record<string, unknown>;
}

const annotations = new WeakMap<Shape, Annotations>();

export function annotationsOf(shape: Shape): Annotations {
  let found = annotations.get(shape);
  if (found) return found;
  annotations.set(shape, (found = { metadata: {} }));
  for (const step of shape.steps) {
    if (step.kind !== 'metadata') continue;
    // A blank title would leave its field with no name.
    found.title = step.title || found.title;
    found.description = step.description ?? found.description;
    Object.assign(found.metadata, step.metadata);
  }
  return found;
}

/** The value that a field starts with: a wrapper's default, else `v.metadata({ default })`. */
export function defaultOf(shape: Shape): unknown {
  for (const wrapper of shape.wrappers) {
    const value = wrapperDefault(wrapper);
    if (value !== undefined && !(value instanceof Promise)) return value;
  }
  // A JSON Schema's stands on the step itself, to be judged only when it is asked for.
  const preset = (step: Part) => (step.metadata?.default !== undefined ? step.metadata : step).default;
  const step = shape.steps.findLast((candidate) => candidate.kind === 'metadata' && preset(candidate) !== undefined);
  return step && preset(step);
}

export const wrapperDefault = (wrapper: Part): unknown =>
  typeof wrapper.default === 'function' ? (wrapper.default as () => unknown)() : wrapper.default;

/** The names of an enum's members, which a picklist lacks. */
export const choiceNamesOf = ({ core }: Shape): Map<unknown, string> =>
  new Map(
    Object.entries(core.enum ?? {})
      .map(([name, choice]) => [choice, name] as const)
      .reverse(),
  );

/** A step that can change the value, so that the steps after it no longer describe the input. */
export const isTransforming = (step: Part): boolean =>
  step.kind === 'schema' || (step.kind === 'transformation' && !/^(brand|flavor|readonly)$/.test(step.type));

/** The validations that see the input as it was entered. */
export function inputChecksOf(shape: Shape, seesThrough: (step: Part) => boolean = () => false): Part[] {
  if (shape.hasFallback) return [];
  const end = shape.steps.findIndex((step) => isTransforming(step) && !seesThrough(step));
  return shape.steps.slice(0, end < 0 ? undefined : end).filter((step) => step.kind === 'validation');
}
