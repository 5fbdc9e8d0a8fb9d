// Which widget the hints ask for: one of the kit's, or the page's own.
import { signal } from '@preact/signals-core';
import { attributesOf } from '../schema/attributes.ts';
import { formatName } from '../schema/names.ts';
import type { Shape } from '../schema/valibot/shape.ts';
import type { GivenHints, Hints } from './hints.ts';
import type { Spot } from './spot.ts';

/** What a widget's `when` is told of a field. */
export interface WidgetField {
  /** In full, as `lines.0.price`. */
  name: string;
  kind: Shape['kind'];
  /** JSON Schema's `format`, or the input type that a Valibot schema implies. */
  format?: string;
  hints: Hints & GivenHints;
}

export interface WidgetDefinition {
  /** A custom element with a `value`. */
  tag: string;
  /** Claims the fields that ask for no widget. */
  when?: (field: WidgetField) => unknown;
}

export const INPUT_TYPES = 'text password email url tel search color date time datetime-local month week'.split(' ');
const BUILT_IN = [
  ...INPUT_TYPES,
  ...'input textarea number slider checkbox switch radio group select combobox file hidden json table date-picker'.split(
    ' ',
  ),
];

/** The kit's other elements fetch and navigate, which a schema must not make them do. */
const isOwnTag = (name: string) => /^(?!mt-)[a-z][a-z\d._]*-[a-z\d._-]*$/.test(name);

const registered = signal(new Map<string, WidgetDefinition>());

/** Names a custom element for the `widget` hint. With `when`, it also claims fields; of several, the latest does. */
export function registerWidget(name: string, definition: WidgetDefinition): void {
  if (!/^[a-z].*-/.test(definition?.tag))
    throw new TypeError(`The widget "${name}" needs the tag of a custom element, such as { tag: 'star-rating' }.`);
  registered.value = new Map([[name, definition], ...[...registered.peek()].filter(([other]) => other !== name)]);
}

export const widgetNames = (): string[] => [...registered.peek().keys(), ...BUILT_IN];

/** The tag of the page's widget for a value, or the name of the kit's. */
export function widgetFor({ hints, path, branch, context }: Spot): { tag?: string; asked?: string } {
  const { widget } = hints;
  if (typeof widget !== 'string') {
    for (const { tag, when } of path.length && !context.native ? registered.value.values() : []) {
      const format = (hints.format ?? (/^(string|date)$/.test(branch.kind) ? attributesOf(branch).type : undefined)) as
        string | undefined;
      if (when?.({ name: formatName(path), kind: branch.kind, format: format === 'text' ? undefined : format, hints }))
        return { tag };
    }
    return {};
  }
  const tag = registered.value.get(widget)?.tag;
  const asked = widget.replace(/^mt-/, '').replace(/^(radio|checkbox)-group$/, 'group');
  if (tag) return context.native ? {} : { tag };
  if (BUILT_IN.includes(asked)) return { asked };
  if (isOwnTag(widget) && !context.missingTags?.has(widget)) return { tag: widget };
  context.report?.({ about: 'widget', name: widget, path });
  return {};
}
