import { announceEdit } from './edit-events.ts';

export type TextElement = HTMLInputElement | HTMLTextAreaElement;

/** Changes the text as a script would. The same text is not written again, which would move the caret. */
export function writeText(element: TextElement, text: string): void {
  // A half-typed date reads as empty, and must still be cleared.
  if (element.value !== text || !text) element.value = text;
  // WebKit keeps it even then, until the type changes.
  if (!text && element.validity.badInput)
    for (const type of ['text', element.type]) (element as HTMLInputElement).type = type;
}

/** Changes the text as the user would, with `input` and `change`. */
export function commitText(element: TextElement, text: string): void {
  writeText(element, text);
  announceEdit(element, 'input', 'change');
}
