/** A form's setting, unless its submitter overrides it. A field's name can hide any member of its form. */
export const settingOf = (form: Element, submitter: Element | null, name: string): string | null =>
  submitter?.getAttribute(`form${name}`) ?? Element.prototype.getAttribute.call(form, name);

/** Entries as a browser writes them in a query: a file by its name, and line breaks as CRLF. */
export const toQuery = (data: FormData): URLSearchParams =>
  new URLSearchParams(
    [...data].map(([name, value]) =>
      [name, typeof value === 'string' ? value : value.name].map((text) => text.replace(/\r\n?|\n/g, '\r\n')),
    ),
  );
