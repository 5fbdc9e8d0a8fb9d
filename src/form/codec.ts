// How each kind of value is shown in each kind of control, and how it is read back.
import { branchOf } from '../schema/branch.ts';
import { numberLocale } from '../schema/number-locale.ts';
import { decimalTextOf, isDecimalText } from '../schema/decimal-text.ts';
import { readNumber, writeNumber } from '../schema/number-text.ts';
import { readJson, writeJson } from '../schema/reading/json-text.ts';
import { wireTextOf } from '../schema/reading/loaded.ts';
import { Unreadable } from '../schema/reading/raw.ts';
import { Reader } from '../schema/reading/reader.ts';
import { decodeScalar, isEmpty, toText } from '../schema/scalar.ts';
import { readMoment, showMoment } from '../schema/temporal.ts';
import { accepts } from '../schema/traits.ts';
import { defaultOf } from '../schema/valibot/annotations.ts';
import type { Shape } from '../schema/valibot/shape.ts';
import { childOf, fixedLengthOf, optionsOf } from '../schema/valibot/structure.ts';
import { isList, toItems } from '../schema/values.ts';
import { entriesOf, holdsTypedText, isCheckable, type Control } from './controls.ts';
import { HELD_AS } from './held-as.ts';
import { inputOf } from './tree/input.ts';
import { placeOf, startOf } from './tree/loaded.ts';
import type { FieldNode } from './tree/node.ts';

/** One value in one control. */
interface Slot {
  shape: Shape;
  control: Control;
  locale?: string;
  /** What the value started as. */
  start?: unknown;
}

interface Codec {
  fits(slot: Slot): boolean;
  show(value: unknown, slot: Slot): string;
  read(text: string, slot: Slot): unknown;
}

/** Text that cannot be read stays as it is, so that the schema refuses it and nothing typed is lost. */
const byWire = (text: unknown, { shape, start }: Slot, locale?: string) =>
  new Reader({ locale }).read(shape, text, { loaded: start }) ?? text;

/** A fraction stays text where it may, if a number would drop some of its digits. */
function withDigits(text: string, slot: Slot, locale?: string): unknown {
  const value = byWire(text, slot, locale);
  if (typeof value !== 'number' || slot.shape.kind !== 'union') return value;
  const { canonical } = readNumber(text, locale && numberLocale(locale));
  return canonical !== toText(value) && isDecimalText(slot.shape, canonical) ? canonical : value;
}

/** The first that fits counts. */
const CODECS: Codec[] = [
  {
    fits: ({ control }) => control.type === 'datetime-local' || control.type === 'time',
    show: (value, { shape, control }) =>
      showMoment(
        shape,
        shape.kind === 'date' ? decodeScalar(shape, value) : value,
        control.type!,
        control.dataset.timeZone,
      ),
    read: (text, slot) =>
      byWire(readMoment(slot.shape, text, slot.control.type!, slot.start, slot.control.dataset.timeZone), slot),
  },
  {
    fits: ({ control }) => control.type === 'date',
    show: (value, { shape }) => toText(shape.kind === 'date' ? decodeScalar(shape, value) : value).slice(0, 10),
    read: byWire,
  },
  {
    fits: ({ control, shape }) => control.type === 'number' && !control.unreadText && !!decimalTextOf(shape),
    show: (value, { shape }) => wireTextOf(shape, value),
    read: (text, slot) => (accepts(decimalTextOf(slot.shape)!, text) ? text : byWire(text, slot)),
  },
  {
    fits: ({ control }) => holdsTypedText(control),
    show: (value, { shape, control, locale }) =>
      typeof value === 'number' && locale && control.type !== 'number'
        ? writeNumber(toText(value), numberLocale(locale))
        : wireTextOf(shape, value),
    read: (text, slot) => withDigits(text, slot, slot.locale),
  },
  { fits: () => true, show: (value, { shape }) => wireTextOf(shape, value), read: withDigits },
];

const codecFor = (slot: Slot) => CODECS.find((codec) => codec.fits(slot))!;

/** The shape of what the controls of `node` hold together: a list, where there are several or they take several. */
function heldShapeOf(node: FieldNode, controls: Control[]): Shape {
  if (node.picks?.length) return node.branch;
  const isSeveral = controls.length > 1 && !controls.some(({ type }) => type === 'radio');
  const branch = branchOf(node.shape, isSeveral ? [] : undefined);
  return branch.kind === 'list' ? branch : node.shape;
}

const takesBoolean = (shape: Shape): boolean =>
  shape.kind === 'boolean' || (/union|intersect/.test(shape.kind) && optionsOf(shape).some(takesBoolean));

/** The checkbox or switch that stands for `node` alone. A hidden input beside it holds what "off" submits. */
export function loneBoxOf(node: FieldNode, controls: Control[]): Control | undefined {
  const box = controls.find(({ type, checked }) => type === 'checkbox' || (!type && typeof checked === 'boolean'));
  const shape = box && heldShapeOf(node, [box]);
  return shape && (takesBoolean(shape) || (shape.kind === 'unknown' && typeof startOf(node) === 'boolean'))
    ? box
    : undefined;
}

/** Whether a yes or no is asked by radios or a list, which can also be left unanswered. */
export function isAsking(node: FieldNode, controls: Control[]): boolean {
  const shape = node.picks?.length ? node.branch : node.shape;
  return takesBoolean(shape) && controls.some(({ type }) => /radio|select|combobox/.test(type ?? ''));
}

/** Whether a box shows as ticked. One that has no value yet may show its default. */
export function isTicked(node: FieldNode, value: unknown): boolean {
  const shown = value === undefined && node.isAsked ? defaultOf(node.shape) : value;
  return typeof shown === 'string' ? !isEmpty(shown) && !/^\s*(false|off|no|0)\s*$/i.test(shown) : !!shown;
}

/** Whether what one of `controls` holds is decimal text. */
export function holdsDecimalText(node: FieldNode, controls: Control[]): boolean {
  const shape = heldShapeOf(node, controls);
  return !!decimalTextOf((shape.kind === 'list' && childOf(shape, 0)) || shape);
}

/** What `control` shows for each item of `value`: texts, and files. */
export function showValue(
  node: FieldNode,
  controls: Control[],
  control: Control,
  value: unknown,
  locale?: string,
): unknown[] {
  if (node.isJson)
    return [node.unreadable && value === node.value ? node.unreadable.text : isEmpty(value) ? '' : writeJson(value, 2)];
  const shape = heldShapeOf(node, controls);
  const items = shape.kind === 'list' && isList(value) ? [...value] : value == null ? [] : [value];
  return items.map((item, index) => {
    const slot = { shape: (shape.kind === 'list' && childOf(shape, index)) || shape, control, locale };
    return item instanceof Blob ? item : codecFor(slot).show(item, slot);
  });
}

/** The input for `node`, from all the controls that share its name. What shows as it started is as it started. */
export function readControls(node: FieldNode, controls: Control[], locale?: string, entriesFor = entriesOf): unknown {
  const start = startOf(node);
  const box = loneBoxOf(node, controls);
  if (box) {
    if (box.indeterminate && entriesFor === entriesOf) return null;
    const isOn = box.type ? entriesFor(box).some((entry) => isTicked(node, entry)) : entriesFor(box).length > 0;
    return start !== null && isOn === isTicked(node, start) && entriesFor === entriesOf ? start : isOn;
  }
  const entries = controls.flatMap((control) => entriesFor(control).map((entry) => ({ control, entry })));
  if (node.isJson) return readAsJson(toText(entries.at(-1)?.entry), start);

  const shape = heldShapeOf(node, controls);
  const isSeveral = shape.kind === 'list';
  const known = isSeveral ? [...toItems(start), ...toItems(inputOf(node))] : [start];
  const values = entries.map(({ control, entry }, index) => {
    const slot = {
      shape: (isSeveral && childOf(shape, index)) || shape,
      control,
      locale,
      start: isSeveral ? known[index] : start,
    };
    if (typeof entry !== 'string' || !entry) return entry;
    const codec = codecFor(slot);
    // A control may show less than a value holds: its milliseconds, or its line breaks.
    const isShownAs = (item: unknown) => item != null && asHeldBy(control, codec.show(item, slot)) === entry;
    const same = isChooser(control) || control.type === 'combobox' ? undefined : known.find(isShownAs);
    return same ?? codec.read(entry, slot);
  });
  // A native picker cannot show a stored file, and so cannot have removed it.
  const isAsItWas = start == null || (controls[0].type === 'file' && !controls[0].stored && typeof start === 'string');
  if (!isSeveral) return values.length ? values.at(-1) : isAsItWas ? start : '';
  if (fixedLengthOf(shape)) return values;
  const items = values.filter((value) => value !== '');
  return controls.some(isChooser) ? inLoadedOrder(items, node, shape, controls) : items;
}

const asHeldBy = ({ type, [HELD_AS]: heldAs }: Control, text: string) =>
  heldAs
    ? heldAs(text)
    : type === 'textarea'
      ? text.replace(/\r\n?/g, '\n')
      : type === 'hidden'
        ? text
        : text.replace(/[\r\n]/g, '');

function readAsJson(text: string, start: unknown): unknown {
  const value = readJson(text);
  if (value instanceof Unreadable) return value;
  return value === undefined ? '' : writeJson(value) === writeJson(start) ? start : value;
}

const isChooser = ({ type }: Control) => /checkbox|select|file/.test(type ?? '');

/** Boxes and options have no order of their own, and cannot take away what they do not offer. */
function inLoadedOrder(chosen: unknown[], node: FieldNode, list: Shape, controls: Control[]): unknown[] {
  const item = childOf(list, 0)!;
  const keyOf = (value: unknown) => (value instanceof Blob ? value : wireTextOf(item, value));
  const offered = new Set(
    controls.flatMap((control) =>
      isCheckable(control)
        ? [control.value]
        : [...((control as HTMLSelectElement).options ?? [])].map(({ value }) => value),
    ),
  );
  const isOutOfReach = (value: unknown) =>
    !(value instanceof Blob) && !controls[0].stored && !offered.has(keyOf(value)) && accepts(item, value);
  const staying = [...chosen, ...toItems(inputOf(node)).filter(isOutOfReach)];
  const keys = new Set(staying.map(keyOf));
  const loaded = toItems(placeOf(node).loaded).filter((value) => keys.has(keyOf(value)));
  const loadedKeys = new Set(loaded.map(keyOf));
  return [...loaded, ...staying.filter((value) => !loadedKeys.has(keyOf(value)))];
}
