import { startOf } from '../form/tree/loaded.ts';
import { giveStart, useJson, wantsJson } from '../form/tree/prepare.ts';
import { attributesOf, defaultAsPlaceholder, lengthLimitsOf, maxSizeOf } from '../schema/attributes.ts';
import { branchOf } from '../schema/branch.ts';
import { choicesOf, type Choice } from '../schema/choices.ts';
import { isMultipleOf } from '../schema/multiple-of.ts';
import { formatName } from '../schema/names.ts';
import { wireTextOf } from '../schema/reading/loaded.ts';
import { decodeScalar, isEmpty, toText } from '../schema/scalar.ts';
import { zonedInputOf } from '../schema/temporal.ts';
import { storedFileOf } from '../schema/traits.ts';
import { annotationsOf, defaultOf } from '../schema/valibot/annotations.ts';
import { isRequired, type Shape } from '../schema/valibot/shape.ts';
import { childOf, fixedLengthOf } from '../schema/valibot/structure.ts';
import { childValue } from '../schema/values.ts';
import { hintedAttributes } from './hinted-attributes.ts';
import { countOf, relabel, textOf, type GivenHints } from './hints.ts';
import { optionsFor, YES_OR_NO } from './labels.ts';
import type { Spot } from './spot.ts';
import type { Attributes, FieldPlan, Widget } from './types.ts';
import { INPUT_TYPES } from './widgets.ts';

/** Up to this many options show at once; up to `SELECT_MAX` go in a select; more need a search. */
export const GROUP_MAX = 5;
const SELECT_MAX = 30;

/** A spot, as the rules for fields look at it. */
interface Subject extends Spot {
  /** For a list of any length, or a pair on a slider: the shape of an item. */
  item?: Shape;
  choices?: Choice[];
}

type Field = Pick<FieldPlan, 'widget'> & Partial<Pick<FieldPlan, 'attributes' | 'options' | 'isClearable'>>;

interface Rule {
  when(subject: Subject): unknown;
  /** Undefined where it takes more than one field. */
  field(subject: Subject): Field | undefined;
}

const isFile = (shape: Shape) => shape.kind === 'file' || !!storedFileOf(shape);
const isYesOrNo = ({ value }: Choice) => /^(true|false)$/.test(value);

/** The first that applies decides. */
const RULES: Rule[] = [
  { when: ({ asked }) => asked === 'hidden', field: () => ({ widget: 'hidden' }) },
  { when: isJson, field: json },
  { when: ({ asked, branch }) => asked === 'date-picker' && branch.kind !== 'object', field: datePicker },
  { when: ({ hints, branch }) => typeof hints.src === 'string' && branch.kind !== 'object', field: remoteChoice },
  { when: ({ branch, item }) => branch.kind === 'object' || (branch.kind === 'list' && !item), field: () => undefined },
  { when: isConstant, field: constant },
  { when: ({ tags }) => tags && !tags.every(isYesOrNo), field: choice },
  // Under a chooser an unticked box would look like no answer, where `false` is the very thing that is meant.
  {
    when: ({ branch, isChosen }) => branch.kind === 'boolean' && isChosen,
    field: (subject) => choice({ ...subject, choices: subject.choices ?? YES_OR_NO }),
  },
  { when: ({ branch, tags }) => branch.kind === 'boolean' || tags, field: box },
  { when: ({ choices }) => choices, field: choice },
  { when: ({ item, branch }) => isFile(item ?? branch), field: file },
  {
    when: ({ item, asked }) => item && asked === 'slider',
    field: ({ item }) => ({ widget: 'slider', attributes: { range: true, ...rangeOf(item!) } }),
  },
  {
    when: ({ item, asked }) => item && asked === 'combobox',
    field: () => ({ widget: 'combobox', attributes: { multiple: true, 'allow-custom': true } }),
  },
  { when: ({ item }) => item, field: () => undefined },
  {
    when: ({ branch, hints, asked }) => branch.kind === 'number' || hints.currency || asked === 'number',
    field: number,
  },
  {
    when: ({ asked, node, hints }) =>
      asked === 'textarea' || (!asked && (isDocument(hints) || [startOf(node), node.value].some(hasLineBreak))),
    field: textarea,
  },
  { when: () => true, field: input },
];

/** The one field that holds the value at `spot`; undefined where it takes several. */
export function planField(spot: Spot): FieldPlan | undefined {
  const { shape, branch, hints, asked, path, label, tags, context } = spot;
  const isPair = asked === 'slider' || asked === 'date-picker';
  const first = branch.kind === 'list' && (!fixedLengthOf(branch) || isPair) ? childOf(branch, 0) : undefined;
  const item = first && (isFile(first) || choicesOf(first) ? first : branchOf(first, undefined));
  const choices = tags ?? choicesOf(item ?? shape) ?? choicesOf(item ?? branch);
  const labels = hints.labels ? hints : annotationsOf(item ?? branch).metadata;
  const subject = { item, choices: choices && relabel(choices, labels, context.locale), ...spot };
  const field = RULES.find((rule) => rule.when(subject))!.field(subject);
  if (!field || field.widget === 'hidden') return field && { kind: 'field', path, label, attributes: {}, ...field };
  const required = isNeeded(subject, field.widget);
  return describeField(spot, field, { required, clearable: field.widget === 'select' && !required });
}

export function planCustom(spot: Spot, tag: string): FieldPlan {
  const required = isRequired(spot.shape) && !spot.isSpare && !spot.isReadOnly;
  return { ...describeField(spot, { widget: 'custom' }, { required }), tag };
}

function describeField(spot: Spot, field: Field, more: Attributes): FieldPlan {
  const { path, label, hint, hints } = spot;
  const attributes: Attributes = Object.assign({}, field.attributes, more, hintedAttributes(spot));
  return { kind: 'field', path, label, hint, span: countOf(hints.span), ...field, attributes };
}

function isNeeded({ node, shape, branch, item, tags, choices, isSpare, isReadOnly }: Subject, widget: Widget): boolean {
  if (isSpare || isReadOnly || !isRequired(node.shape) || shape.hasFallback || widget === 'slider') return false;
  if (item) return lengthLimitsOf(branch).min > 0;
  if (/checkbox|switch|json/.test(widget)) return !tags && widget !== 'json' && attributesOf(branch).required;
  return choices ? choices.every(({ value }) => value) : attributesOf(branch).required;
}

function isJson({ node, path, context, asked }: Subject): boolean {
  if (asked === 'json') return true;
  const prefix = path.length ? `${formatName(path)}.` : '';
  return wantsJson(node) && ![...context.written].some((name) => name && name.startsWith(prefix));
}

function json({ node }: Subject): Field {
  useJson(node);
  return { widget: 'json', attributes: { spellcheck: 'false', autocapitalize: 'off', dir: 'ltr' } };
}

function isConstant({ node, shape, branch, item, tags, choices, isInAbsent, isChosen }: Subject): boolean {
  if (item || tags || choices?.length !== 1) return false;
  // One that was loaded with another value shows, so that it can be mended.
  if (!isEmpty(node.value))
    return (
      wireTextOf(shape, node.value) === choices[0].value &&
      (!!isChosen || (branch.kind !== 'boolean' && isRequired(shape) && !isInAbsent))
    );
  return branch.kind !== 'boolean' && isRequired(node.shape) && !isInAbsent;
}

function constant({ node, branch, choices }: Subject): Field {
  if (isEmpty(node.value)) giveStart(node, decodeScalar(branch, choices![0].value));
  return { widget: 'hidden' };
}

function choice({ node, asked, item, tags, choices = [], context, isReadOnly }: Subject): Field {
  const { shape } = node;
  // A radio cannot be unticked, so one choice that may stay blank goes in a select.
  const needsClearing = !item && !tags && !isRequired(shape) && (defaultOf(shape) ?? null) === null;
  const kind =
    asked ??
    (choices.length <= GROUP_MAX && !needsClearing ? 'group' : choices.length <= SELECT_MAX ? 'select' : 'combobox');
  const options = optionsFor(choices, context.locale);
  if (kind === 'select' || kind === 'combobox') {
    const preset = !item && !shape.nullable && shape.omissible ? toText(defaultOf(shape)) : '';
    const placeholder = (preset && options.find(({ value }) => value === preset)?.label) || context.prompt;
    return { widget: kind, options, attributes: { multiple: !!item, placeholder } };
  }
  return {
    widget: item ? 'checkbox-group' : 'radio-group',
    options,
    isClearable: !item && shape.nullable && !isReadOnly,
  };
}

function remoteChoice({ hints, item }: Subject): Field {
  return { widget: 'combobox', attributes: { src: textOf(hints.src), multiple: !!item } };
}

function datePicker({ item, branch }: Subject): Field {
  const { min, max } = attributesOf(item ?? branch);
  return { widget: 'date-picker', attributes: { range: !!item, min, max } };
}

function box({ node, asked, isInAbsent, isReadOnly }: Subject): Field {
  // Inside an absent object no default has been filled in, but one will apply.
  node.isAsked = isInAbsent && node.shape.omissible && defaultOf(node.shape) === true;
  return { widget: asked === 'switch' ? 'switch' : 'checkbox', isClearable: node.shape.nullable && !isReadOnly };
}

function file({ item, branch }: Subject): Field {
  const shape = item ?? branch;
  return {
    widget: 'file',
    attributes: { multiple: !!item, accept: attributesOf(shape).accept, 'max-size': maxSizeOf(shape) },
  };
}

function rangeOf(shape: Shape): Attributes {
  const { min, max, step } = attributesOf(shape);
  return { min, max, step };
}

function placeholderOf({ node, context, hints }: Subject): string | undefined {
  const example = childValue(hints.examples, 0);
  return (
    defaultAsPlaceholder(node.shape, context.locale ?? 'en') ??
    (typeof example === 'string' || typeof example === 'number' ? String(example) : undefined)
  );
}

function number(subject: Subject): Field {
  const { branch, asked, node, hints } = subject;
  const { min, max, step } = attributesOf(branch);
  // With no `min`, steps count from the default, which must then be on one.
  const isOnStep = step && (min !== undefined || typeof node.initial !== 'number' || isMultipleOf(node.initial, step));
  const attributes = { min, max, step: isOnStep ? step : 'any' };
  return asked === 'slider'
    ? { widget: 'slider', attributes }
    : {
        widget: 'number',
        attributes: { ...attributes, currency: textOf(hints.currency), placeholder: placeholderOf(subject) },
      };
}

const isDocument = ({ contentMediaType: type, format }: GivenHints) =>
  !format && typeof type === 'string' && /^text\/(?!plain)|json|xml|yaml/.test(type);

const hasLineBreak = (value: unknown) => typeof value === 'string' && /[\r\n]/.test(value);

function textarea(subject: Subject): Field {
  const { minLength, maxLength } = attributesOf(subject.branch);
  return {
    widget: 'textarea',
    attributes: { minLength, maxLength, 'show-count': maxLength !== undefined, placeholder: placeholderOf(subject) },
  };
}

/** What each picker can show. */
const SHOWN_BY: Record<string, RegExp | undefined> = {
  date: /^\d{4}-\d\d-\d\d/,
  'datetime-local': /^\d{4}-\d\d-\d\d([T ]\d\d:\d\d|$)/i,
  time: /^\d\d:\d\d/,
  color: /^#[\da-f]{6}$/i,
};

function input(subject: Subject): Field {
  const { branch, asked, node, hints } = subject;
  const { type: plain, min, max, step, minLength, maxLength, pattern, inputMode } = attributesOf(branch);
  const wanted = INPUT_TYPES.find((type) => type === asked) ?? zonedInputOf(branch) ?? plain;
  const start = toText(startOf(node));
  // A picker would hide a loaded text that it cannot show.
  const type = start && SHOWN_BY[wanted]?.test(start) === false ? 'text' : wanted;
  const hasSeconds = /time/.test(type) && /\d:\d\d:(?!00)/.test(start);
  const isConstrained = branch.kind !== 'bigint' && (type === plain || !/time/.test(type));
  const attributes: Attributes = {
    type,
    inputMode,
    mask: textOf(hints.mask),
    revealable: asked === 'password',
    placeholder: asked === 'password' ? undefined : placeholderOf(subject),
  };
  if (isConstrained) Object.assign(attributes, { min, max, step, minLength, maxLength, pattern });
  if (hasSeconds) attributes.step = 1;
  return { widget: 'input', attributes };
}
