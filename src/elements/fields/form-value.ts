/** Has a field take up an edit that no native control made, by firing what one would at `source` inside it. */
export function announceEdit(source: EventTarget, ...types: ('input' | 'change')[]): void {
  for (const type of types) source.dispatchEvent(new Event(type, { bubbles: true, composed: type === 'input' }));
}

/** Several values as a form value. A field with no name submits nothing. */
export function toFormValue(name: string, values: readonly (string | File)[]): FormData | null {
  const data = new FormData();
  for (const value of values) data.append(name, value);
  return name && values.length ? data : null;
}
