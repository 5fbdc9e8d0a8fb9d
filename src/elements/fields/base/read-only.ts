/** A browser ignores `readonly` on a checkbox, a radio or a file input. A key works them by a click too. */
export function refuseIfReadOnly(event: Event): void {
  if ((event.target as HTMLInputElement).readOnly) event.preventDefault();
}
