export type TextElement = HTMLInputElement | HTMLTextAreaElement;

/** Changes the text as a script would. The same text is not written again, which would move the caret. */
export function writeText(element: TextElement, text: string): void {
  // A half-typed date reads as empty, and must still be cleared.
  if (element.value !== text || !text) element.value = text;
}

/** Changes the text as the user would, with `input` and `change`. */
export function commitText(element: TextElement, text: string): void {
  writeText(element, text);
  element.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
  element.dispatchEvent(new Event('change', { bubbles: true }));
}
