/** The types of field in which Enter submits a form that has no button. */
const ONE_LINE = /^(text|search|url|tel|email|password|date.*|month|week|time|number)$/;

/** What Enter does in a native field, which a browser does not do for a custom one. */
export function submitImplicitly(form: HTMLFormElement, field: Element): void {
  // A field's name can hide a property of its form.
  const { prototype } = HTMLFormElement;
  const controls = [...Reflect.get(prototype, 'elements', form)] as HTMLButtonElement[];
  const button = controls.find((control) => control.type === 'submit' && control.matches('button,input'));
  const oneLine = controls.filter((control) => ONE_LINE.test(control.type));
  if (button) button.click();
  else if (oneLine.length === 1 && oneLine[0] === field) prototype.requestSubmit.call(form);
}
