import type { LitElement } from 'lit';
import { RELABELLED } from '../../fields/base/protocol.ts';
import type { Bindings } from '../binding/bindings.ts';
import { isNote } from '../errors/inline-error.ts';

interface Watcher {
  /** Controls may have come, gone or changed. */
  refresh(): void;
  getBindings(): Bindings | undefined;
}

const watching = new Set<Watcher>();
const awaitedTags = new Set<string>();

/** Tells an `mt-form` of the changes inside it. */
export class FormWatch {
  readonly #host: Element;
  readonly #watcher: Watcher;
  readonly #observer = new MutationObserver((records) => {
    this.#redraw(records);
    if (records.some(mayMatter)) this.#watcher.refresh();
  });

  constructor(host: Element, watcher: Watcher) {
    this.#host = host;
    this.#watcher = watcher;
    host.addEventListener(RELABELLED, () =>
      host.querySelectorAll<LitElement>('mt-fields[view]').forEach((view) => view.requestUpdate?.()),
    );
  }

  start(): void {
    this.#observer.observe(this.#host, { childList: true, subtree: true, attributes: true });
    watching.add(this.#watcher);
    if (document.readyState === 'loading') document.addEventListener('DOMContentLoaded', refreshAll, { once: true });
  }

  stop(): void {
    this.#observer.disconnect();
    watching.delete(this.#watcher);
  }

  /** For a refresh that is under way, and takes in all the changes so far. */
  catchUp(): void {
    this.#redraw(this.#observer.takeRecords());
    // An element joins its form when it is defined, which no observer sees.
    for (const { localName } of this.#host.querySelectorAll('[name]:not(:defined,[is])')) {
      if (awaitedTags.has(localName)) continue;
      awaitedTags.add(localName);
      void customElements.whenDefined(localName).then(refreshAll);
    }
  }

  /** A morph strips the attributes that the server did not write. */
  #redraw(records: MutationRecord[]): void {
    for (const { target, attributeName } of records) {
      if (attributeName && !(target as Element).hasAttribute(attributeName))
        this.#watcher.getBindings()?.of(target)?.redraw();
    }
  }
}

const refreshAll = () => watching.forEach((watcher) => watcher.refresh());

/** Changes of text, and the form's own error notes, cannot bring or take a control. */
function mayMatter({ attributeName, target, addedNodes, removedNodes }: MutationRecord): boolean {
  if (attributeName) return /^(name|disabled|form|novalidate|lang|only|view|data-mt-printed)$/.test(attributeName);
  if (target instanceof HTMLScriptElement) return true;
  if ((target as Element).closest('mt-fields[view],[data-mt-widget]')) return false;
  return [...addedNodes, ...removedNodes].some((node) => node instanceof Element && !isNote(node));
}
