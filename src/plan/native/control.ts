// Which native control stands for a planned field, and what it shows.
import { isTicked, showValue } from '../../form/codec.ts';
import type { Control } from '../../form/controls.ts';
import { inputOf } from '../../form/tree/input.ts';
import { startOf } from '../../form/tree/loaded.ts';
import type { FieldNode } from '../../form/tree/node.ts';
import { isMultipleOf } from '../../schema/multiple-of.ts';
import { zonedInputOf } from '../../schema/temporal.ts';
import { isRequired, type Shape } from '../../schema/valibot/shape.ts';
import type { GivenHints } from '../hints.ts';
import { optionsFor, YES_OR_NO } from '../labels.ts';
import type { PlanContext } from '../spot.ts';
import type { Attributes, FieldPlan, OptionPlan } from '../types.ts';
import { INPUT_TYPES } from '../widgets.ts';

/** How a native form is planned: with no widget that needs script, and with little folded away. */
export const NATIVE: PlanContext['native'] = {
  longForm: 300,
  hintsFor(hints: GivenHints, { kind }: Shape): GivenHints {
    if (hints.widget === undefined && hints.src === undefined) return hints;
    const widget = String(hints.widget).replace(/^mt-/, '');
    const isScripted =
      (widget.includes('-') && !/^(datetime-local|(radio|checkbox)-group)$/.test(widget)) ||
      (kind === 'list' && /^(slider|combobox)$/.test(widget));
    const fallback = widget === 'date-picker' && kind !== 'list' ? 'date' : undefined;
    return { ...hints, src: undefined, widget: isScripted ? fallback : hints.widget };
  },
};

export interface NativeControl {
  /** The `type` of an input, or else `textarea`, `select-one` or `select-multiple`. */
  type: string;
  attributes: Attributes;
  /** Of a select, or of several radios or boxes. */
  options?: OptionPlan[];
  /** The zone of an instant. */
  zone?: string;
  /** HTML has no `readonly` for it, so it is disabled, and has no name. */
  isLocked: boolean;
  /** The texts that it holds for a value, which are what it posts. */
  textsFor(value: unknown): string[];
}

/** More boxes than this go in a list. */
const BOXES_MAX = 30;

/** Those of the kit's fields, and those by which a schema's hints could make a control do something else. */
const NOT_NATIVE =
  /^(clearable|show-count|revealable|max-size|currency|mask|type|id|value|checked|src|dirname|hidden|popover.*)$/;

/** What each type of input keeps of a text. It drops any other. */
const HELD_BY: Record<string, RegExp | undefined> = {
  number: /^(-?(\d+|\d*\.\d+)(e[+-]?\d+)?)?$/i,
  date: /^(\d{4}-\d\d-\d\d)?$/,
  'datetime-local': /^(\d{4}-\d\d-\d\d[T ]\d\d:\d\d(:\d\d(\.\d{1,3})?)?)?$/,
  time: /^(\d\d:\d\d(:\d\d(\.\d{1,3})?)?)?$/,
  month: /^(\d{4}-\d\d)?$/,
  week: /^(\d{4}-W\d\d)?$/,
  color: /^#[\da-f]{6}$/i,
};

export function nativeControlOf(plan: FieldPlan, node: FieldNode, locale?: string, timeZone?: string): NativeControl {
  const attributes: Attributes = {};
  for (const name in plan.attributes) {
    const value = plan.attributes[name];
    if (value !== undefined && !NOT_NATIVE.test(name)) attributes[name.toLowerCase()] = value;
  }
  const isZoned = (type: string) => /time/.test(type) && (node.branch.kind === 'date' || zonedInputOf(node.branch));
  const zoneFor = (type: string) =>
    isZoned(type) ? String(attributes['data-time-zone'] ?? '') || timeZone : undefined;
  const show = (type: string, value: unknown) => {
    const control = { type, dataset: { timeZone: zoneFor(type) } } as unknown as Control;
    return showValue(node, [control], control, value).filter((text): text is string => typeof text === 'string');
  };
  const wanted = typeOf(plan, node);
  const type = HELD_BY[wanted]?.test(show(wanted, inputOf(node))[0] ?? '') === false ? 'text' : wanted;
  let { options } = plan;
  if (type === 'select-one') options ??= optionsFor(YES_OR_NO, locale);
  if (options) {
    // A choice that is no longer offered shows, so that it can be given up.
    const offered = new Set(['', ...options.map(({ value }) => value)]);
    const others = new Set([startOf(node), inputOf(node)].flatMap((value) => show(type, value)));
    options = [...options, ...[...others].flatMap((value) => (offered.has(value) ? [] : { value, label: value }))];
  }
  const textsFor = (value: unknown) => {
    if (type === 'checkbox' && !options) return isTicked(node, value) && value != null ? ['true'] : [];
    if (type === 'file') return [];
    const texts = show(type, value);
    if (!options) return texts.map((text) => asHeldBy(type, text));
    const chosen = new Set(texts);
    return options.map((option) => option.value).filter((text) => chosen.has(text));
  };
  const isLocked = !!attributes.readonly && /select|radio|checkbox|file|range|color/.test(type);
  return { type, attributes, options, zone: zoneFor(type), isLocked, textsFor };
}

function typeOf({ widget, attributes, options, isClearable }: FieldPlan, node: FieldNode): string {
  if (options) {
    if (widget === 'checkbox-group' || attributes.multiple)
      return options.length > BOXES_MAX ? 'select-multiple' : 'checkbox';
    return widget === 'radio-group' && !isClearable ? 'radio' : 'select-one';
  }
  switch (widget) {
    case 'checkbox':
    case 'switch':
      // Only script can make a box show `null`.
      return node.shape.nullable ? 'select-one' : 'checkbox';
    case 'json':
      return 'textarea';
    case 'slider':
      return fitsRange(attributes, node) ? 'range' : 'number';
    case 'input':
      return [...INPUT_TYPES, 'number'].find((type) => type === attributes.type) ?? 'text';
    default:
      return widget;
  }
}

/** A range is never blank, and moves a value onto its steps. */
function fitsRange({ min, max, step }: Attributes, node: FieldNode): boolean {
  const value = inputOf(node) ?? (isRequired(node.shape) && !node.parent?.parent ? min : undefined);
  if (typeof value !== 'number' || typeof min !== 'number' || typeof max !== 'number') return false;
  return value >= min && value <= max && (typeof step !== 'number' || isMultipleOf(value, step));
}

function asHeldBy(type: string, text: string): string {
  if (type === 'textarea' || type === 'hidden') return text;
  if (type === 'datetime-local')
    return text
      .replace(' ', 'T')
      .replace(/(\.\d*?)0+$/, '$1')
      .replace(/(?<=:\d\d):00\.?$|\.$/, '');
  const line = text.replace(/[\r\n]/g, '');
  return type === 'color' ? line.toLowerCase() : /email|url/.test(type) ? line.trim() : line;
}
