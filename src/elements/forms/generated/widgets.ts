import { attributesOf, lengthLimitsOf, maxSizeOf } from '../../../schema/attributes.ts';
import { branchOf } from '../../../schema/branch.ts';
import { choicesOf, type Choice } from '../../../schema/choices.ts';
import { isMultipleOf } from '../../../schema/multiple-of.ts';
import { annotationsOf, defaultOf } from '../../../schema/valibot/annotations.ts';
import { isRequired, type Shape } from '../../../schema/valibot/shape.ts';
import { childOf, fixedLengthOf } from '../../../schema/valibot/structure.ts';
import '../../fields/mt-input.ts';
import { field, type Attributes } from './field-directive.ts';
import { humanize } from '../errors/labels.ts';

interface WidgetPlace {
  name: string;
  label: string;
  initial: unknown;
  /** Inside an optional object, which may be left blank as a whole. */
  isOptional: boolean;
  /** For a discriminator: the tags of all the branches. */
  choices?: Choice[];
  /** The text of a select with nothing chosen. */
  prompt: string;
}

/** Up to this many options show at once; up to `SELECT_MAX` go in a select; more need a search. */
const GROUP_MAX = 5;
const SELECT_MAX = 30;

/**
 * The one field that holds a value of `outer`; undefined where it takes several.
 * `v.metadata({ widget, placeholder, autocomplete })` has a say in it.
 */
export function renderWidget(outer: Shape, place: WidgetPlace): unknown {
  const { description: hint, metadata } = annotationsOf(outer);
  const shape = branchOf(outer, undefined);
  const widget = typeof metadata.widget === 'string' ? metadata.widget : undefined;
  const item = shape.kind === 'list' ? childOf(shape, 0) : undefined;
  if (shape.kind === 'object' || (fixedLengthOf(shape) && widget !== 'slider')) return undefined;
  const value = item ? branchOf(item, undefined) : shape;
  const choices = place.choices ?? choicesOf(item ?? outer) ?? choicesOf(value);
  const isConstant =
    !item &&
    !place.choices &&
    choices?.length === 1 &&
    shape.kind !== 'boolean' &&
    isRequired(outer) &&
    !place.isOptional;
  if (widget === 'hidden' || isConstant)
    return field('input', { type: 'hidden', name: place.name, value: isConstant ? choices[0].value : undefined });

  const isTag = !!place.choices;
  const isChoice =
    !!choices &&
    (value.kind !== 'boolean' || !!item || (isTag && !choices.every((choice) => /^(true|false)$/.test(choice.value))));
  const chosen = isChoice
    ? choiceWidget(widget ?? choiceKind(choices, !item && !isTag && mayStayBlank(outer)), !!item, place)
    : item
      ? listWidget(value, widget)
      : scalarWidget(value, widget, place);
  if (!chosen) return undefined;
  const [tag, attributes] = chosen;
  const isNeeded = item ? lengthLimitsOf(shape).min > 0 : isTag ? isChoice : attributesOf(shape).required;
  const required = isNeeded && isRequired(outer) && !place.isOptional && tag !== 'mt-slider';
  const { placeholder = attributes.placeholder, autocomplete } = metadata;
  const clearable = tag === 'mt-select' && !required;
  const options = isChoice
    ? choices.map(({ value: text, label, name }) => ({ value: text, label: label ?? humanize(name) }))
    : undefined;
  return field(
    tag,
    { name: place.name, label: place.label, ...attributes, hint, required, placeholder, autocomplete, clearable },
    options,
  );
}

const mayStayBlank = (shape: Shape) => !isRequired(shape) && (defaultOf(shape) ?? null) === null;

/** A radio cannot be unticked, so one choice that may stay blank goes in a select. */
const choiceKind = ({ length }: Choice[], needsClearing: boolean) =>
  length <= GROUP_MAX && !needsClearing ? 'group' : length <= SELECT_MAX ? 'select' : 'combobox';

function choiceWidget(kind: string, multiple: boolean, { prompt }: WidgetPlace): [string, Attributes] {
  if (kind === 'select' || kind === 'combobox') return [`mt-${kind}`, { multiple, placeholder: prompt }];
  return [multiple ? 'mt-checkbox-group' : 'mt-radio-group', {}];
}

function listWidget(item: Shape, widget: string | undefined): [string, Attributes] | undefined {
  const { accept, min, max, step } = attributesOf(item);
  if (item.kind === 'file') return ['mt-file', { multiple: true, accept, 'max-size': maxSizeOf(item) }];
  if (widget === 'slider') return ['mt-slider', { range: true, min, max, step }];
  return widget === 'combobox' ? ['mt-combobox', { multiple: true, 'allow-custom': true }] : undefined;
}

function scalarWidget(shape: Shape, widget: string | undefined, { initial }: WidgetPlace): [string, Attributes] {
  const { type, min, max, step, minLength, maxLength, pattern, inputMode, accept } = attributesOf(shape);
  if (shape.kind === 'boolean') return [widget === 'switch' ? 'mt-switch' : 'mt-checkbox', {}];
  if (shape.kind === 'file') return ['mt-file', { accept, 'max-size': maxSizeOf(shape) }];
  if (shape.kind === 'number') {
    // With no `min`, steps count from the default, which must then be on one.
    const isOnStep = step && (min !== undefined || typeof initial !== 'number' || isMultipleOf(initial, step));
    return [widget === 'slider' ? 'mt-slider' : 'mt-number', { min, max, step: isOnStep ? step : 'any' }];
  }
  if (widget === 'textarea') return ['mt-textarea', { minLength, maxLength, 'show-count': maxLength !== undefined }];
  const constraints = shape.kind === 'bigint' ? {} : { min, max, step, minLength, maxLength, pattern };
  return ['mt-input', { ...constraints, type: widget ?? type, inputMode, revealable: widget === 'password' }];
}
