import { deepActiveElement } from '../controls/dom.ts';
import { toText } from '../schema/scalar.ts';
import { fieldsOf, labelsOf } from './labels.ts';
import { type Root } from './tree.ts';
import { assertEditable, assign, nativeOf, textControlOf, user } from './user.ts';
import { flush } from './waiting.ts';

/** Text or a number to type, whether a box is ticked, the labels of the options to choose, or files. */
export type FieldInput = string | number | boolean | Date | File | string[] | File[];

function fieldLabelled(root: Root, label: string): HTMLElement {
  const fields = fieldsOf(root);
  const found = fields.filter((field) => labelsOf(field).includes(label));
  if (found.length === 1) return found[0];
  if (found.length)
    throw new Error(`${found.length} fields are labelled "${label}". Fill in a smaller part of the form.`);
  const known = fields.flatMap((field) => labelsOf(field).slice(0, 1)).map((text) => `"${text}"`);
  throw new Error(`No field is labelled "${label}". The labels are ${known.join(', ') || 'none'}.`);
}

async function enter(field: HTMLElement & { checked?: boolean }, input: FieldInput): Promise<void> {
  const items = [input].flat();
  const picker = nativeOf(field, 'input[type=file]');
  assertEditable(field);
  if (picker) {
    const transfer = new DataTransfer();
    for (const file of items) transfer.items.add(file as File);
    assign(picker, { files: transfer.files });
  } else if (typeof input === 'boolean' && 'checked' in field) {
    if (field.checked !== input) await user.click(field);
  } else if ('options' in field || field.matches('fieldset')) await user.select(field, items.map(toText));
  else if (textControlOf(field)) await user.fill(field, toText(input));
  else assign(field, { value: input });
}

/** Fills in fields by their labels, in order, leaving each as a user would. A field may appear on the way. */
export async function fillForm(root: Root, inputs: Record<string, FieldInput>): Promise<void> {
  await flush();
  for (const [label, input] of Object.entries(inputs)) {
    await enter(fieldLabelled(root, label), input);
    (deepActiveElement() as HTMLElement | null)?.blur();
    await flush();
  }
}
