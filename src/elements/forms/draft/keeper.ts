import { effect, untracked } from '@preact/signals-core';
import { transact } from '../../../form/timing.ts';
import { inputOf } from '../../../form/tree/input.ts';
import type { FieldNode } from '../../../form/tree/node.ts';
import { childValue, isBlank, isSameInput } from '../../../schema/values.ts';
import { settingOf } from '../../submit-settings.ts';
import type { Bindings } from '../binding/bindings.ts';
import { controlsAt, isPrivateControl, parseSaved, toJson } from '../host/saved-edits.ts';
import type { ResponseDetail, SubmitDetail } from '../submit/events.ts';
import { draftOf, restoreDraft, type Draft } from './format.ts';
import type { Shelf } from './shelf.ts';

const PAUSE_MS = 200;

/** Keeps the draft of one form under one key: restores it, saves it after each change, and ends it with a submit. */
export class DraftKeeper {
  /** A draft whose post was answered by another page, which may have been an error's. The user decides on it. */
  offered?: Draft;
  readonly #listening = new AbortController();
  /** A field stays private when its control goes, or shows its password. */
  readonly #private = new WeakSet<FieldNode>();
  /** The draft as it was found, kept for a record or a schema that comes later, until the user edits. */
  #found?: Draft;
  /** What the form gave when it was last restored or saved. Only a change is written, so an idle form overwrites nothing. */
  #text = '';
  /** The record and the schema that the draft was laid over. */
  #basis: unknown[] = [];
  /** The last `mt-submit`, until the user edits again or it is refused. */
  #submit?: CustomEvent<SubmitDetail>;
  /** When the page was left after that submit; `null` if that was for another address than it was sent to. */
  #left?: number | null;
  #timer?: ReturnType<typeof setTimeout>;

  /** `onChange` is given a draft that has been restored, and nothing when the draft has gone. */
  constructor(
    readonly bindings: Bindings,
    readonly shelf: Shelf,
    readonly onChange: (restored?: Draft) => void,
  ) {
    const { form, host } = bindings;
    const { signal } = this.#listening;
    const listen = <E extends Event>(type: string, listener: (event: E) => unknown) =>
      host.addEventListener(type, listener as EventListener, { signal, capture: true });
    listen('input', ({ target }) => {
      this.#found = this.#submit = undefined;
      const node = bindings.of(target!)?.node;
      if (node) this.#isPrivate(node);
    });
    listen('reset', () => (this.#found = undefined));
    listen('mt-invalid', () => (this.#submit = undefined));
    listen<CustomEvent<SubmitDetail>>('mt-submit', (event) => {
      this.#save();
      this.#submit = event;
      this.#left = undefined;
    });
    // If the user has typed since the submit began, there is still something to keep.
    listen<CustomEvent<ResponseDetail>>(
      'mt-response',
      ({ detail }) => detail.response.ok && this.#submit && this.clear(),
    );
    addEventListener('pageswap', ({ activation }) => this.#noteNextPage(activation?.entry.url), { signal });
    addEventListener('pagehide', () => this.#left === undefined && (this.#left = Date.now()), {
      signal,
      capture: true,
    });
    for (const type of ['pagehide', 'visibilitychange'])
      addEventListener(type, () => this.#save(), { signal, capture: true });

    this.#found = this.#find();
    this.#restore();
    const stops = [
      effect(() => {
        form.root.track();
        this.#timer ??= setTimeout(() => this.#save(), PAUSE_MS);
      }),
      // Once the page's listeners have had their say.
      form.isSubmitted.subscribe(() => void setTimeout(() => signal.aborted || this.#save())),
    ];
    signal.addEventListener('abort', () => stops.forEach((stop) => stop()));
  }

  /** Lays the draft over a record or a schema that has come since. */
  catchUp(): void {
    if (this.#isCurrent) return;
    const isEdited = !!this.bindings.form.root.counts.dirty;
    if (isEdited && !this.#found) return void (this.#basis = this.#basisNow);
    // A record that answers a submit is the saved one.
    if (this.#submit && !isEdited) this.clear();
    this.#found ??= this.#find();
    this.#restore();
  }

  /** Lays the offered draft over the form. */
  accept(): void {
    this.#found = this.offered;
    this.offered = undefined;
    this.#restore();
    this.shelf.write(this.#text);
  }

  clear(): void {
    this.#found = this.offered = this.#submit = undefined;
    this.#text = this.#textNow();
    this.shelf.write('');
    this.onChange();
  }

  stop(): void {
    this.#save();
    this.#listening.abort();
  }

  get #basisNow(): unknown[] {
    const { givenInput, root } = this.bindings.form;
    return [givenInput, root.shape];
  }

  get #isCurrent(): boolean {
    return this.#basisNow.every((part, index) => part === this.#basis[index]);
  }

  readonly #isPrivate = (node: FieldNode): boolean => {
    const controls = controlsAt(this.bindings, node);
    if (controls?.some(isPrivateControl) || controls?.every(({ type }) => type === 'hidden')) this.#private.add(node);
    return this.#private.has(node);
  };

  #textNow(sent?: true): string {
    const draft = untracked(() => draftOf(this.bindings.form, this.#isPrivate));
    return draft ? toJson({ ...draft, sent, left: (sent && this.#left) ?? undefined }) : '';
  }

  /** The stored draft, unless the browser has posted it and nothing says that the post failed. */
  #find(): Draft | undefined {
    const draft = parseSaved<Draft>(this.shelf.read());
    if (!draft?.sent) return draft;
    const { host } = this.bindings;
    const { errors } = host as { errors?: unknown };
    const [visit] = performance.getEntriesByType('navigation') as Partial<PerformanceNavigationTiming>[];
    const isRefused =
      !isBlank(childValue(errors, 'errors') ?? errors) ||
      host.querySelector('[error]:not([error=""]),[aria-invalid=true]') ||
      Number(visit?.responseStatus) >= 400;
    // The page that answers a post begins to load before the one that sent it is left.
    if (!isRefused && Date.now() - performance.now() > draft.left!) return void (this.offered = draft);
    this.shelf.write(isRefused ? toJson({ ...draft, sent: undefined, left: undefined }) : '');
    return isRefused ? draft : undefined;
  }

  #restore(): void {
    const { form } = this.bindings;
    const draft = this.#found;
    const before = inputOf(form.root);
    this.#basis = this.#basisNow;
    try {
      if (draft) transact(() => restoreDraft(form, draft));
    } catch {
      // It is no draft of ours, and the next edit replaces it.
    }
    this.#text = this.#textNow();
    if (!isSameInput(before, inputOf(form.root))) this.onChange(draft);
  }

  /** Whether the submit goes to a server, as against being the page's own to carry out. */
  #posts({ defaultPrevented, detail }: CustomEvent<SubmitDetail>): boolean {
    const [action, method] = ['action', 'method'].map((name) =>
      settingOf(this.bindings.element, detail.submitter, name),
    );
    return !defaultPrevented && (action ?? method) !== null && !/^dialog$/i.test(method ?? '');
  }

  /** An error page has the address that was posted to, so any other is a redirect, and the post has arrived. */
  #noteNextPage(next?: string | null): void {
    if (!next || !this.#submit || this.#left !== undefined) return;
    const action = settingOf(this.bindings.element, this.#submit.detail.submitter, 'action');
    if (new URL(next).pathname !== new URL(action || location.href, document.baseURI).pathname) this.#left = null;
  }

  #save(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    // The form shows another record, and has yet to be given its draft.
    if (!this.#isCurrent) return;
    const submit = this.bindings.form.isSubmitted.peek() ? this.#submit : undefined;
    if (submit && !this.#posts(submit)) return this.clear();
    const text = this.#textNow(submit && true);
    if (text === this.#text) return;
    const wasOffered = this.offered;
    this.offered = undefined;
    this.shelf.write((this.#text = text));
    if (!text || wasOffered) this.onChange();
  }
}
