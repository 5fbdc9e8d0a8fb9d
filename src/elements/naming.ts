import type { LitElement } from 'lit';

/** An element that stands for a control in its shadow root. */
export type NamedHost = LitElement & { labels?: NodeList };

/** The attributes by which a page points a host at its name and description. Their properties write them too. */
export const REFERENCES = ['aria-labelledby', 'aria-describedby'];

let watch: typeof import('./name-watch.ts') | undefined;

/**
 * Gives `control` the name and the description that the page gives its host, with the host's own label and notes,
 * which are ids in its shadow root. An id does not reach out of a shadow root, but a reference does.
 */
export function passNames(
  host: NamedHost,
  control: Element,
  name: string | null,
  label?: string,
  notes?: string,
): void {
  control.ariaLabel = name || null;
  [label, notes].forEach((ids, at) => control[ids ? 'setAttribute' : 'removeAttribute'](REFERENCES[at], ids!));
  // Looking for labels walks the document, so it is done only where there can be one.
  const outer = !name && (host.id || host.closest('label')) && (host.labels as NodeListOf<Element> | undefined);
  const described = host.ariaDescribedByElements;
  if (outer && outer[0])
    control.ariaLabelledByElements = [...new Set([...outer, ...(control.ariaLabelledByElements ?? [])])];
  if (described)
    control.ariaDescribedByElements = [...new Set([...(control.ariaDescribedByElements ?? []), ...described])];
  // The rest is rare: a reference, a label around the host, or a field that waits for its label.
  if (watch) watch.followNames(host, control);
  else if (described || (outer && notes && !label) || host.ariaLabelledByElements || host.closest('label'))
    import('./name-watch.ts').then((module) => {
      watch = module;
      host.requestUpdate();
    }, console.error);
}
