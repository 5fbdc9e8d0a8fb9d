interface OwnNames {
  label?: string;
  /** Ids in the host's shadow root. */
  labelledBy?: string | false;
  describedBy?: string | false;
  /** The name to take if there is no other. */
  fallback?: string;
}

/** The attributes by which a page names or describes a host. */
export const NAMING = ['aria-label', 'aria-labelledby', 'aria-describedby'];

const textOf = (elements?: Iterable<Node> | null) =>
  [...(elements ?? [])]
    .map((element) => (element as Element).ariaLabel || element.textContent)
    .join(' ')
    .trim();

/** Names and describes `target`, which has the role, as the page does its host; failing that, by the host's own means. */
export function lendNames(host: Element, target: Element, own: OwnNames): void {
  const [labels, notes] = [host.ariaLabelledByElements, host.ariaDescribedByElements];
  const label = textOf(labels) || own.label || host.ariaLabel;
  const values = [label || own.fallback, !label && own.labelledBy, own.describedBy];
  NAMING.forEach((name, at) => (values[at] ? target.setAttribute(name, values[at]) : target.removeAttribute(name)));
  // An id does not reach out of a shadow root, but a reference does.
  if (labels?.length) target.ariaLabelledByElements = labels;
  if (notes?.length) target.ariaDescribedByElements = notes;
}

/** What a trigger is called, for an overlay with no name of its own. */
export const nameOf = (trigger?: HTMLElement & { label?: string; labels?: NodeList }): string | undefined =>
  trigger &&
  (textOf(trigger.ariaLabelledByElements) ||
    trigger.ariaLabel ||
    trigger.label ||
    textOf(trigger.labels) ||
    trigger.textContent.trim() ||
    trigger.querySelector('[alt]')?.getAttribute('alt') ||
    textOf(trigger.querySelectorAll('[aria-label]')) ||
    trigger.title);
