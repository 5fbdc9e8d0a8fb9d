// Decides what a read-only view of a form's values shows. Unlike the plan of its fields, it leaves the store as it is.
import { attributesOf } from '../schema/attributes.ts';
import { tagKeysOf } from '../schema/branch.ts';
import { choicesOf, tagChoicesOf } from '../schema/choices.ts';
import { formWord } from '../schema/messages/form-message.ts';
import { formatName, parseName } from '../schema/names.ts';
import { writeJson } from '../schema/reading/json-text.ts';
import { isLooseKey, wireTextOf } from '../schema/reading/loaded.ts';
import { inputOf } from '../form/tree/input.ts';
import { findNode } from '../form/tree/locate.ts';
import type { FieldNode } from '../form/tree/node.ts';
import { isEmpty, toText } from '../schema/scalar.ts';
import { zonedInputOf } from '../schema/temporal.ts';
import { isFreeForm } from '../schema/traits.ts';
import { isRequired } from '../schema/valibot/shape.ts';
import { isDeclared, keysOf } from '../schema/valibot/structure.ts';
import { isContainer } from '../schema/values.ts';
import { hintsAt, inOrder, isSecret, relabel, type GivenHints, type HintContext } from './hints.ts';
import { labelOf, optionsFor } from './labels.ts';
import { formatMoment, formatNumber } from './view-text.ts';

/** A text, named values, or a list of either. */
export type View = string | { terms: Term[] } | { items: View[] };

export interface Term {
  key: string;
  label: string;
  view: View;
}

export interface ViewContext extends HintContext {
  /** The hints that a field's own markup amounts to, where it was written by hand. */
  writtenHints(node: FieldNode): GivenHints | undefined;
}

export const NOTHING = '–';

/** The values under `only`, in that order; without it, all of them. */
export function planView(root: FieldNode, only: string[] | undefined, context: ViewContext): View | undefined {
  if (!only) return viewOf(root, hintsAt(root.shape, [], context), context);
  const isShown = (node?: FieldNode): boolean =>
    !node || (!isWithheld(node, hintsOf(node, context)) && isShown(node.parent));
  const nodes = only.flatMap((name) => findNode(root, parseName(name)) ?? []).filter(isShown);
  return { terms: nodes.flatMap((node) => termOf(node, context, formatName(node.path))) };
}

const hintsOf = (node: FieldNode, context: ViewContext): GivenHints => ({
  ...hintsAt(node.shape, node.path, context),
  ...context.writtenHints(node),
});

const isWithheld = (node: FieldNode, hints: GivenHints) =>
  node.is('disabled') || hints.widget === 'hidden' || isSecret(hints);

function termOf(node: FieldNode, context: ViewContext, key = String(node.key)): Term[] {
  const hints = hintsOf(node, context);
  const view = viewOf(node, hints, context);
  const isEntry = node.parent?.fields && !isDeclared(node.parent.branch, node.key);
  return view === undefined
    ? []
    : [{ key, label: isEntry ? key : labelOf(node.shape, node.key, context.locale, hints), view }];
}

function viewOf(node: FieldNode, hints: GivenHints, context: ViewContext): View | undefined {
  const { branch, fields, rows } = node.track();
  const value = inputOf(node);
  if (isWithheld(node, hints)) return undefined;
  if (node.isJson || (isContainer(value) && (node.isLeaf || isFreeForm(branch))))
    return node.unreadable?.text ?? (isEmpty(value) ? NOTHING : writeJson(value, 2));
  if (rows) {
    const items = rows.flatMap((row) => viewOf(row, { labels: hints.labels, ...hintsOf(row, context) }, context) ?? []);
    return items.length ? { items } : NOTHING;
  }
  if (!fields || value == null) return textFor(node, value, hints, context.locale);
  const keys = [...new Set([...keysOf(branch), ...fields.keys()])].filter(
    (key) => fields.has(key) && !isLooseKey(branch, key),
  );
  return { terms: inOrder(keys, hints).flatMap((key) => termOf(fields.get(key)!, context)) };
}

function textFor(node: FieldNode, value: unknown, hints: GivenHints, locale?: string): string {
  const { shape, branch, parent } = node;
  const isUnticked =
    value === undefined && branch.kind === 'boolean' && !node.isAsked && (isRequired(shape) || !shape.nullable);
  if (node.unreadable) return node.unreadable.text || NOTHING;
  if (isEmpty(value) && !isUnticked) return NOTHING;
  if (value instanceof File) return value.name;
  const text = isUnticked ? 'false' : wireTextOf(shape, value);
  const isTag = parent && /variant|union/.test(parent.shape.kind) && tagKeysOf(parent.shape).includes(String(node.key));
  const choices = isTag ? tagChoicesOf(parent.shape, String(node.key)) : (choicesOf(shape) ?? choicesOf(branch));
  const label = choices
    ? optionsFor(relabel(choices, hints, locale), locale).find((option) => option.value === text)?.label
    : relabel([{ name: text, value: text }], hints, locale)[0].label;
  if (label) return label;
  if (isUnticked || typeof value === 'boolean') return formWord(value ? 'yes' : 'no', locale);
  if (typeof value === 'number' || typeof value === 'bigint' || hints.currency)
    return formatNumber(toText(value), hints, locale);
  const type = /^(string|date)$/.test(branch.kind) ? (zonedInputOf(branch) ?? attributesOf(branch).type) : '';
  return /date|time/.test(type) ? formatMoment(text, hints, locale) : text;
}
