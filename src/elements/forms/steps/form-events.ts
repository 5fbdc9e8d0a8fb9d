import { isMatch } from '../../../controls/tree.ts';
import { invalidControlsIn } from './check-controls.ts';
import { isSubmitButton } from './skipping.ts';

interface Stepper {
  /** Whether the step that shows is not the last. */
  isEarly(): boolean;
  /** How many steps ahead of the one that shows an event's target lies; negative if it lies behind. */
  distanceTo(event: Event): number;
  next(): void;
  /** Shows the step that holds an event's target. */
  open(event: Event): void;
  restart(): void;
}

const SUBMITS_ON_ENTER = 'input:not([type=button],[type=submit],[type=reset],[type=image],[type=file],[type=color])';

/** Makes steps take part in what happens to their form, until `signal` aborts. */
export function followForm(host: HTMLElement, stepper: Stepper, signal: AbortSignal): void {
  const root = host.getRootNode();
  const listen = (target: Node, type: string, capture: boolean, listener: (event: Event) => unknown) =>
    target.addEventListener(type, listener, { capture, signal });
  const goOn = (event: Event) => {
    event.preventDefault();
    stepper.next();
  };
  let isSubmitting = false;

  // `keypress` never fires for an Enter that a field has used, nor for one that ends a composition.
  listen(host, 'keypress', false, (event) => {
    const path = event.composedPath();
    const isInOverlay = path.slice(0, path.indexOf(host)).some((node) => isMatch(node, 'form,dialog'));
    const isEnter = (event as KeyboardEvent).key === 'Enter' && !event.defaultPrevented;
    if (isEnter && isMatch(path[0], SUBMITS_ON_ENTER) && !isInOverlay && stepper.isEarly()) goOn(event);
  });
  listen(root, 'click', true, (event) => {
    if (!event.composedPath().some(isSubmitButton)) return;
    // Enter in any other control presses the form's first submit button, though that is out of sight.
    if (stepper.distanceTo(event) && stepper.isEarly()) {
      event.stopPropagation();
      return goOn(event);
    }
    isSubmitting = true;
    setTimeout(() => (isSubmitting = false));
  });
  listen(host, 'beforematch', false, (event) => stepper.open(event));
  // A plain form cannot focus a hidden control. A script's `checkValidity()` must not carry the user ahead, though.
  listen(host, 'invalid', true, (event) => {
    if ((isSubmitting || stepper.distanceTo(event) < 0) && event.target === invalidControlsIn(host)[0])
      stepper.open(event);
  });
  listen(root, 'reset', false, (event) => {
    if (event.target === host.closest('form') && !event.defaultPrevented) stepper.restart();
  });
}
