import { holdsTypedText, isCheckable } from '../../../form/controls.ts';
import { PostWriter, type Written } from '../../../form/post.ts';
import type { FieldNode } from '../../../form/tree/node.ts';
import { canonicalName, formatName, nameOfPath, parseName, type NameStyle } from '../../../schema/names.ts';
import { SHAPE_ENTRY } from '../../../schema/reading/marks.ts';
import type { Binding } from '../binding/binding.ts';
import type { Bindings } from '../binding/bindings.ts';
import { isWidget } from '../binding/widget-values.ts';

/** An entry, and whether it is the store's, as against the page's own: a token, or the button. */
export type Entry = [name: string, value: FormDataEntryValue, isFromStore?: boolean];

/** The form's entries with the store's in the place of what its controls gave, and names in the form's style. */
export function entriesToPost(data: FormData, bindings: Bindings, names: NameStyle, isPost: boolean): Entry[] {
  const given = [...data].flatMap(([name, value]) => {
    const binding = bindings.named(canonicalName(name));
    return name === SHAPE_ENTRY || (binding && isWidget(binding.controls[0]))
      ? []
      : { name, value, binding, node: binding?.node };
  });
  const own = new Map<FieldNode, FormDataEntryValue[]>();
  for (const { node, value } of given) if (node && !own.get(node)?.push(value)) own.set(node, [value]);
  const ownEntriesOf = (node: FieldNode) => {
    const binding = bindings.at(node);
    return binding?.node && !isWidget(binding.controls[0])
      ? {
          // A copy, since `own` is used up below, and the writer reads these again for the shape.
          values: [...(own.get(node) ?? [])],
          areFit: binding.controls.some(isSpeltByPage) && !binding.controls.some(holdsTypedText),
        }
      : undefined;
  };
  const writer = new PostWriter(bindings.form, ownEntriesOf, names === 'brackets');
  const written = writer.write();
  const waiting = new Map(written.map(({ node, values }) => [node, [...values] as FormDataEntryValue[]]));
  const take = (node: FieldNode, count = Infinity, name?: string): Entry[] =>
    (waiting.get(node)?.splice(0, count) ?? []).map((value) => [nameFor(node, names, name), value, true]);

  const entries = given.flatMap(({ name, value, binding, node }): Entry[] => {
    if (!node) return [[binding && names === 'brackets' ? inBrackets(name, binding) : name, value]];
    // Each takes its control's place, so that the order stays as the page has it.
    if (waiting.has(node))
      return take(node, own.get(node)!.shift() !== undefined && own.get(node)!.length ? 1 : Infinity, name);
    return node.parent?.rows ? take(node.parent) : [];
  });
  const shape = isPost ? writer.shapeOf(written) : undefined;
  return [
    ...entries,
    ...written.flatMap(({ node }: Written) => take(node)),
    ...(shape ? [[SHAPE_ENTRY, shape, true] as Entry] : []),
  ];
}

const isSpeltByPage = (control: Binding['controls'][number]) =>
  isCheckable(control) || /^(number|range|select|radio-group|checkbox-group|undefined)/.test(String(control.type));

function nameFor(node: FieldNode, names: NameStyle, own?: string): string {
  if (names === 'dots') return own ?? nameOfPath(node.path);
  return nameOfPath(node.path, names) + (node.branch.kind === 'list' && !node.isJson ? '[]' : '');
}

/** With no schema to say so, a name is a list's if its controls can give several values. */
function inBrackets(name: string, { controls }: Binding): string {
  const isSeveral = (control: Binding['controls'][number]) =>
    Array.isArray(control.value) || control.hasAttribute('multiple');
  const visible = controls.filter(({ type }) => type !== 'hidden' && type !== 'radio');
  const isList =
    name.endsWith('[]') ||
    visible.length > 1 ||
    visible.some((control) => isSeveral(control) && control.type !== 'email');
  // One that is written so already may have a `[]` in its middle, as Rails has it.
  return (
    (name.includes('[') ? name.replace(/\[\]$/, '') : formatName(parseName(name), 'brackets')) + (isList ? '[]' : '')
  );
}

export function replaceEntries(data: FormData, entries: Entry[]): void {
  const before = [...data];
  const isInPlace = before.every(([name, value], index) => name === entries[index]?.[0] && value === entries[index][1]);
  if (!isInPlace) for (const name of new Set(data.keys())) data.delete(name);
  for (const [name, value] of entries.slice(isInPlace ? before.length : 0)) data.append(name, value);
}
