import { holdsTypedText } from '../../../form/controls.ts';
import { inputOf } from '../../../form/tree/input.ts';
import { canonicalName, formatName, parseName, type NameStyle } from '../../../schema/names.ts';
import { toText } from '../../../schema/scalar.ts';
import { isList } from '../../../schema/values.ts';
import type { Binding } from '../binding/binding.ts';
import type { Bindings } from '../binding/bindings.ts';

/** Rewrites a form's entries as the server reads them: `1,5` as `1.5`, and names in the form's style. */
export function rewriteEntries(data: FormData, bindings: Bindings, names: NameStyle): void {
  const entries = [...data];
  const counts = new Map<Binding, number>();
  let isChanged = false;
  const rewritten = entries.map(([name, value]): [string, FormDataEntryValue] => {
    const binding = bindings.named(canonicalName(name));
    const node = binding?.node;
    if (!binding || !node) return [name, value];
    const index = counts.get(binding) ?? 0;
    if (value !== '') counts.set(binding, index + 1);
    const input = inputOf(node);
    const item = isList(input) ? [...input][index] : input;
    const isRead = item instanceof Date || (/number|bigint/.test(typeof item) && binding.controls.some(holdsTypedText));
    const wireName =
      names === 'brackets' ? formatName(parseName(name), names) + (node.branch.kind === 'list' ? '[]' : '') : name;
    const wireValue = isRead && value !== '' ? toText(item) : value;
    isChanged ||= wireName !== name || wireValue !== value;
    return [wireName, wireValue];
  });
  if (!isChanged) return;
  for (const name of new Set(data.keys())) data.delete(name);
  for (const [name, value] of rewritten) data.append(name, value);
}
