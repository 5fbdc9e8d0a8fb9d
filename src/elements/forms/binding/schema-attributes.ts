import type { Control } from '../../../form/controls.ts';
import { findNode, shapeAt } from '../../../form/tree/locate.ts';
import type { FieldNode } from '../../../form/tree/node.ts';
import { attributesOf, defaultAsPlaceholder, maxSizeOf } from '../../../schema/attributes.ts';
import { branchOf, tagKeysOf } from '../../../schema/branch.ts';
import { zonedInputOf } from '../../../schema/temporal.ts';
import { isReadOnly } from '../../../schema/traits.ts';
import { isRequired, type Shape } from '../../../schema/valibot/shape.ts';
import { restOf } from '../../../schema/valibot/structure.ts';
import type { Path } from '../../../schema/valibot/types.ts';
import { localeOf } from '../../language.ts';

type Attributes = Record<string, string | number | boolean | undefined>;

/** Whether the field at `path` may be left blank because something around it may. */
export const isInsideOptional = (root: FieldNode, path: Path): boolean =>
  path.some((_, end) => {
    const around = shapeAt(root, path.slice(0, end), true);
    return (
      !around ||
      !isRequired(around) ||
      around.hasFallback ||
      (around.kind === 'union' && !tagKeysOf(around).length && !findNode(root, path.slice(0, end))?.picks?.length)
    );
  });

interface Surroundings {
  isOptional: boolean;
  isReadOnly: boolean;
}

export const surroundingsOf = (root: FieldNode, path: Path): Surroundings => ({
  isOptional: isInsideOptional(root, path),
  isReadOnly: [...path.keys(), path.length].some((end) => {
    const shape = shapeAt(root, path.slice(0, end), true);
    return !!shape && isReadOnly(shape);
  }),
});

/** What the schema adds to a control that was written by hand. */
function attributesFor(control: Control, shape: Shape, { isOptional, isReadOnly }: Surroundings): Attributes {
  const branch = branchOf(shape, undefined);
  const item = branch.kind === 'list' ? restOf(branch) : undefined;
  const value = item ? branchOf(item, undefined) : branch;
  const {
    type: plainType,
    required,
    minLength,
    maxLength,
    pattern,
    min,
    max,
    step,
    inputMode,
    accept,
  } = attributesOf(value);
  const type = zonedInputOf(value) ?? plainType;
  const isNumber = !!inputMode;
  const tag = control.localName;
  const isUntyped = (tag === 'input' || tag === 'mt-input') && control.type === 'text' && !control.hasAttribute('type');
  const givesType = isUntyped && type !== 'text' && (tag === 'input' || !/checkbox|file/.test(type));
  const kind = givesType ? type : (control.type ?? '');
  const attributes: Attributes = { type: givesType ? type : undefined, readonly: isReadOnly };
  // A select or radios may stand for a boolean, and a box in a list may stay unticked.
  if (kind !== 'range') attributes.required = required && isRequired(shape) && !item && !isOptional && !isReadOnly;
  if (kind === 'file')
    Object.assign(attributes, {
      accept,
      multiple: !!item,
      'max-size': tag === 'mt-file' ? maxSizeOf(value) : undefined,
    });
  if (/^(number|range)$/.test(kind) && isNumber)
    Object.assign(attributes, { min, max, step: step ?? (kind === 'number' ? 'any' : undefined) });
  if (kind === type && /date|time|week/.test(kind)) Object.assign(attributes, { min, max, step });
  if (/^(text|search|tel|url|email|password|textarea)$/.test(kind)) {
    attributes.inputmode = inputMode;
    // The kit's fields explain a wrong length themselves, which is kinder than cutting the text off.
    if (!tag.includes('-'))
      Object.assign(attributes, {
        minlength: minLength,
        maxlength: maxLength,
        pattern: tag === 'input' ? pattern : undefined,
      });
  }
  if (/^(text|search|tel|url|email|textarea|number)$/.test(kind))
    attributes.placeholder = defaultAsPlaceholder(shape, localeOf(control));
  return attributes;
}

const added = new WeakMap<Control, string[]>();

/** Whether the attribute came from the schema, which then judges for it. */
export const isFromSchema = (control: Control, attribute: string): boolean => !!added.get(control)?.includes(attribute);

/** Gives a native control or a kit field the attributes that its author left out. Without a shape, takes them back. */
export function applySchemaAttributes(control: Control, shape: Shape | undefined, surroundings: Surroundings): void {
  if (control.type === 'hidden' || !/^(mt-|[^-]+$)/.test(control.localName) || control.closest('mt-fields')) return;
  const before = added.get(control) ?? [];
  const wanted = Object.entries(shape ? attributesFor(control, shape, surroundings) : {}).filter(
    ([name, value]) => value !== undefined && value !== false && (before.includes(name) || !control.hasAttribute(name)),
  );
  for (const name of before) if (!wanted.some(([other]) => other === name)) control.removeAttribute(name);
  for (const [name, value] of wanted) {
    const text = value === true ? '' : String(value);
    if (control.getAttribute(name) !== text) control.setAttribute(name, text);
  }
  // A type stays once given: taking it back would change what the control holds.
  added.set(
    control,
    wanted.map(([name]) => name).filter((name) => name !== 'type'),
  );
}
