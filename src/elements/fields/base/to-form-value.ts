/** Several values as a form value. A field with no name submits nothing. */
export function toFormValue(name: string, values: readonly (string | File)[]): FormData | null {
  const data = new FormData();
  for (const value of values) data.append(name, value);
  return name && values.length ? data : null;
}
