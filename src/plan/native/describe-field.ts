import { inputOf } from '../../form/tree/input.ts';
import { findNode } from '../../form/tree/locate.ts';
import type { FieldNode } from '../../form/tree/node.ts';
import { lookUp } from '../../schema/messages/catalog.ts';
import { words } from '../../schema/messages/words.ts';
import { formatName, nameOfPath, type NameStyle } from '../../schema/names.ts';
import { isRequired } from '../../schema/valibot/shape.ts';
import { toItems } from '../../schema/values.ts';
import { nameOfStored } from '../stored-name.ts';
import type { Attributes, FieldPlan, OptionPlan } from '../types.ts';
import { nativeControlOf, type NativeControl } from './control.ts';
import { tag, type Tag } from './tag.ts';

export interface NativeContext {
  root: FieldNode;
  locale?: string;
  names?: NameStyle;
  /** The zone in which instants show, unless a hint gives one. Without it, the user's. */
  timeZone?: string;
  /** The id of the control of a node. */
  idOf(node: FieldNode): string;
  /** The message that a group or a list shows for itself. */
  errorOf(node: FieldNode): string | undefined;
  /** The messages that belong to no field. */
  formErrors: string[];
  /** Only a server has it. In a page the form writes the values and errors of its controls, and there are buttons. */
  print?(node: FieldNode, control: NativeControl): ControlState;
}

interface ControlState {
  texts?: string[];
  error?: string;
  isFirstError?: boolean;
  /** The record has a value that is not printed, and that a blank keeps. */
  isWithheld?: boolean;
}

export const wordIn = (locale: string | undefined, key: keyof typeof words, value?: unknown): string =>
  lookUp(key, words[key], locale, value);

/** A field with its label, hint and error. `actions` stand at its end. */
export function describeField(context: NativeContext, plan: FieldPlan, actions?: Tag): Tag {
  const { root, locale, names, timeZone } = context;
  const node = findNode(root, plan.path)!;
  const control = nativeControlOf(plan, node, locale, timeZone);
  const { type, options, zone, isLocked } = control;
  const { texts, error, isFirstError, isWithheld }: ControlState = context.print?.(node, control) ?? {
    // No binding writes to a control that has no name.
    texts: isLocked ? control.textsFor(inputOf(node.track())) : undefined,
  };
  const isSeveral = options ? /checkbox|multiple/.test(type) : !!control.attributes.multiple && type === 'file';
  const name = nameOfPath(plan.path, names) + (isSeveral && names === 'brackets' ? '[]' : '');
  if (type === 'hidden') return tag('input', { type, name, value: texts?.[0] });

  const id = context.idOf(node);
  const stored = type === 'file' ? storedFilesOf(node) : [];
  const notes = [
    plan.hint,
    type === 'datetime-local' && zone?.replaceAll('_', ' '),
    stored.length &&
      [wordIn(locale, 'storedFile'), stored.map(nameOfStored).filter(Boolean).join(', ')].filter(Boolean).join(': '),
  ].filter(Boolean);
  const { required, readonly, placeholder, multiple, class: ownClass, ...others } = control.attributes;
  const isNeeded = !!required && !stored.length && !isWithheld && !(isSeveral && type === 'checkbox');
  const isEnforced = isNeeded && !mayGo(node.parent);
  const attributes: Attributes = Object.assign(others, {
    class: ownClass ? `mt-control ${ownClass}` : 'mt-control',
    name: isLocked ? undefined : name,
    disabled: isLocked || others.disabled,
    required: isEnforced,
    'aria-required': isNeeded && !isEnforced && type !== 'radio' ? 'true' : undefined,
    'aria-describedby': [error && `mt-note-${id}`, notes.length && `${id}-hint`].filter(Boolean).join(' ') || undefined,
    'aria-invalid': error && 'true',
    autofocus: isFirstError || others.autofocus,
    'data-time-zone': zone,
  });
  const isGroup = !!options && !type.startsWith('select');
  const label = tag(isGroup ? 'legend' : 'label', { class: 'mt-label', for: isGroup ? undefined : id }, plan.label);
  const controls = /radio|checkbox/.test(type)
    ? describeBoxes(
        { ...attributes, type, role: plan.widget === 'switch' ? 'switch' : undefined },
        id,
        options ?? [{ value: 'true', label: plan.label }],
        texts,
      )
    : options
      ? describeSelect({ ...attributes, id, multiple }, options, texts, String(placeholder ?? wordIn(locale, 'select')))
      : type === 'textarea'
        ? tag(type, { ...attributes, id, readonly, placeholder }, texts?.[0])
        : tag('input', { type, ...attributes, id, readonly, placeholder, multiple, value: texts?.[0] || undefined });
  // A control that changes its kind is made anew, but not one that only shows a wrong text as text.
  if (!Array.isArray(controls)) controls.key = `${controls.name} ${plan.widget} ${plan.attributes.type} ${zone}`;
  return tag(
    isGroup ? 'fieldset' : 'div',
    { class: 'mt-field', 'data-name': formatName(plan.path), 'data-required': !!required },
    [
      (isGroup || type !== 'checkbox') && label,
      controls,
      notes.length > 0 && tag('div', { class: 'mt-hint', id: `${id}-hint` }, notes.join(' · ')),
      actions,
      error && tag('div', { class: 'mt-error', id: `mt-note-${id}`, 'data-mt-error': true }, error),
    ],
  );
}

/** With no script, a browser would insist on a field of a branch that the user has left, or of a group that they emptied. */
const mayGo = (node: FieldNode | undefined): boolean =>
  !!node && (node.shape !== node.branch || (!!node.parent && !isRequired(node.shape)) || mayGo(node.parent));

export const storedFilesOf = (node: FieldNode): string[] =>
  toItems(inputOf(node)).filter((item): item is string => typeof item === 'string' && !!item);

const describeBoxes = (attributes: Attributes, id: string, options: OptionPlan[], texts?: string[]): Tag[] =>
  options.map(({ value, label }, index) => ({
    ...tag('label', { class: 'mt-option' }, [
      tag('input', {
        ...attributes,
        id: index ? undefined : id,
        autofocus: !index && attributes.autofocus,
        value,
        checked: texts?.includes(value),
      }),
      tag('span', {}, label),
    ]),
    key: `${attributes.type} ${value}`,
  }));

function describeSelect(
  attributes: Attributes,
  options: OptionPlan[],
  texts: string[] | undefined,
  prompt: string,
): Tag {
  const hasBlank = attributes.multiple || options.some(({ value }) => !value);
  // With nothing selected, a browser takes the first option.
  const chosen = texts?.length === 0 && !attributes.multiple ? [''] : texts;
  return tag(
    'select',
    attributes,
    describeOptions(hasBlank ? options : [{ value: '', label: prompt }, ...options], chosen),
  );
}

export function describeOptions(options: OptionPlan[], chosen?: string[]): Tag[] {
  const selected = chosen && new Set(chosen);
  return options.map(({ value, label }) => ({
    ...tag('option', { value, selected: selected?.has(value) }, label),
    key: value,
  }));
}
