/** The types of field in which Enter submits a form that has no button. */
const ONE_LINE = /^(text|search|email|url|tel|password|number|date|time|datetime-local|month|week)$/;

/** What Enter does in a native field, which a browser does not do for a custom one. */
export function submitImplicitly(field: Element & { form: HTMLFormElement | null }): void {
  const { form } = field;
  // The form's `elements` leave image buttons out.
  const all = (field.getRootNode() as ParentNode).querySelectorAll<HTMLInputElement>('*');
  const controls = [...all].filter((control) => form && control.form === form);
  const button = controls.find((control) => /submit|image/.test(control.type) && control.matches('button,input'));
  const oneLine = controls.filter((control) => ONE_LINE.test(control.type));
  if (button) button.click();
  // A field's name can hide a method of its form.
  else if (!oneLine[1] && oneLine[0] === field) HTMLFormElement.prototype.requestSubmit.call(form);
}
