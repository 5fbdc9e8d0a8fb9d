import type { Control } from '../../../form/controls.ts';
import { finishDrawing } from '../../../form/state.ts';
import { editsOf, withEdits, type Edits } from '../../../form/tree/edits.ts';
import { collect, inputOf } from '../../../form/tree/input.ts';
import { keptAt } from '../../../form/tree/loaded.ts';
import { setMarkedInput } from '../../../form/tree/marked-input.ts';
import type { FieldNode } from '../../../form/tree/node.ts';
import { marksOf } from '../../../form/tree/reading.ts';
import type { MarkList } from '../../../schema/reading/marks.ts';
import { childValue } from '../../../schema/values.ts';
import type { Bindings } from '../binding/bindings.ts';

/** A form's edits, with its rows and branches, as the tab's history and a draft keep them. */
export interface SavedEdits {
  version: 1;
  edits: Edits;
  marks: MarkList;
}

const PRIVATE =
  '[type=password],[type=file],mt-file,[autocomplete=off],[autocomplete*=password],[autocomplete*=cc-],[autocomplete*=one-time-code]';

/** Whether what a control holds must not, or cannot, be written down. */
export const isPrivateControl = (control: Control): boolean => control.matches(PRIVATE);

/** Only its controls tell whether a field is private, and a long form may not have drawn them yet. */
export function controlsAt(bindings: Bindings, node: FieldNode): Control[] | undefined {
  if (bindings.form.unfinished.size && node.isLeaf && !bindings.at(node)) finishDrawing(bindings.form);
  return bindings.at(node)?.controls;
}

export function saveEdits(root: FieldNode, isPrivate: (node: FieldNode) => boolean | undefined): SavedEdits {
  const read = (node: FieldNode): unknown =>
    isPrivate(node) ? undefined : node.isLeaf || node.isAbsent ? node.value : collect(node, read, keptAt(node));
  return { version: 1, edits: editsOf(root, read, (node) => !isPrivate(node)), marks: marksOf(root) };
}

/** Lays saved edits over the form's input. */
export function restoreEdits(root: FieldNode, { edits, marks }: SavedEdits): void {
  setMarkedInput(root, withEdits(inputOf(root), edits), marks);
}

export const toJson = (value: unknown): string => JSON.stringify(value, replace);

/** Undefined for a text that is no JSON, or of another version. */
export function parseSaved<Saved extends SavedEdits>(text: unknown): Saved | undefined {
  try {
    const saved = JSON.parse(String(text), revive) as Saved;
    return saved.version === 1 ? saved : undefined;
  } catch {
    return undefined;
  }
}

/** JSON has no dates, bigints or sets, and a file cannot be kept. */
function replace(this: unknown, key: string, value: unknown): unknown {
  const own = childValue(this, key);
  if (own instanceof Date) return { 'mt:date': +own };
  if (typeof own === 'bigint') return { 'mt:bigint': String(own) };
  return own instanceof Set ? [...own] : own instanceof Blob ? undefined : value;
}

function revive(_: string, value: unknown): unknown {
  const [date, bigint] = [childValue(value, 'mt:date'), childValue(value, 'mt:bigint')];
  return typeof date === 'number' ? new Date(date) : typeof bigint === 'string' ? BigInt(bigint) : value;
}
