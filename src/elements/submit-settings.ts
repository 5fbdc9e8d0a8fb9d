/** A form's setting, unless its submitter overrides it. Attributes, since a field can hide a form's property. */
export const settingOf = (form: Element, submitter: Element | null, name: string): string | null =>
  submitter?.getAttribute(`form${name}`) ?? form.getAttribute(name);

/** Entries as a browser writes them in a query: a file by its name, and line breaks as CRLF. */
export const toQuery = (data: FormData): URLSearchParams =>
  new URLSearchParams(
    [...data].map(([name, value]) => [name, typeof value === 'string' ? value.replace(/\r?\n/g, '\r\n') : value.name]),
  );
