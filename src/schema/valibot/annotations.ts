import type { Shape } from './shape.ts';
import type { Part } from './types.ts';

interface Annotations {
  title?: string;
  description?: string;
  /** Everything given to `v.metadata`, the outermost winning. */
  metadata: Record<string, unknown>;
}

export function annotationsOf({ steps }: Shape): Annotations {
  const found: Annotations = { metadata: {} };
  for (const step of steps) {
    if (step.kind !== 'metadata') continue;
    found.title = step.title ?? found.title;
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
  return shape.steps.findLast((step) => step.metadata?.default !== undefined)?.metadata?.default;
}

export const wrapperDefault = (wrapper: Part): unknown =>
  typeof wrapper.default === 'function' ? (wrapper.default as () => unknown)() : wrapper.default;

/** The names of an enum's members, which a picklist lacks. */
export const choiceNameOf = ({ core }: Shape, choice: unknown): string | undefined =>
  core.enum && Object.keys(core.enum).find((name) => core.enum![name] === choice);

/** A step that can change the value, so that the steps after it no longer describe the input. */
export const isTransforming = (step: Part): boolean =>
  step.kind === 'schema' || (step.kind === 'transformation' && !/^(brand|flavor|readonly)$/.test(step.type));

/** The validations that see the input as it was entered. */
export function inputChecksOf(shape: Shape, seesThrough: (step: Part) => boolean = () => false): Part[] {
  if (shape.hasFallback) return [];
  const end = shape.steps.findIndex((step) => isTransforming(step) && !seesThrough(step));
  return shape.steps.slice(0, end < 0 ? undefined : end).filter((step) => step.kind === 'validation');
}
