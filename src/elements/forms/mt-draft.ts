import { css, html, nothing, type CSSResultGroup, type PropertyDeclarations, type TemplateResult } from 'lit';
import { define } from '../../component/define.ts';
import { emit } from '../../component/events.ts';
import { reflected } from '../../component/reflected.ts';
import { reportMistake } from '../../component/report.ts';
import { stillStyles, token } from '../../component/styles.ts';
import '../buttons/mt-button.ts';
import { stepWord } from '../step-word.ts';
import type { Draft } from './draft/format.ts';
import { DraftKeeper } from './draft/keeper.ts';
import { Shelf } from './draft/shelf.ts';
import { MtFormPart } from './host/form-part.ts';
import { INSIDE } from './host/protocol.ts';

/**
 * Saves the user's edits in the browser until the form is sent. It restores them on the next visit, and says so.
 *
 * @tag mt-draft
 * @csspart notice - The box that says that a draft was restored.
 * @csspart restore - The button that restores a draft whose post may have failed.
 * @csspart discard - The button that discards it.
 * @fires mt-restore - A draft has been laid over the form.
 */
export class MtDraft extends MtFormPart {
  static override styles: CSSResultGroup = [
    stillStyles,
    css`
      /* It takes no gap in a column while it has nothing to say. */
      :host {
        display: contents;
      }
      [part='notice'] {
        display: flex;
        flex-wrap: wrap;
        align-items: center;
        justify-content: space-between;
        gap: ${token('space.small')};
        margin-block: ${token('space.medium')};
        padding: ${token('space.small')} 1em;
        border: 1px solid ${token('color.divider')};
        border-radius: ${token('radius.medium')};
        background: ${token('color.surface')};
      }
      div:not([part]) {
        position: absolute;
      }
      span {
        flex: 1 12em;
        outline: none;
      }
    `,
  ];
  static override properties: PropertyDeclarations = {
    storageKey: reflected('', 'storage-key'),
    storage: reflected('session'),
  };

  /** The key in the browser's storage. It must tell this record, and this user, from any other. */
  declare storageKey: string;
  /** `session` lasts as long as the tab, and `local` until the draft is sent or discarded. */
  declare storage: 'session' | 'local';

  #keeper?: DraftKeeper;
  #restored?: Draft;
  #isDiscarded = false;
  #hasComplained = false;

  /** Removes the stored draft, and leaves the form as it is. The next edit starts a new one. */
  clear(): void {
    if (this.#keeper) this.#keeper.clear();
    else new Shelf(this.storage, this.storageKey).write('');
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.host?.addEventListener('input', this.#onInput);
    // The rows and the errors that the page prints come first.
    if (document.readyState === 'loading')
      document.addEventListener('DOMContentLoaded', () => this.requestUpdate(), { once: true });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.host?.removeEventListener('input', this.#onInput);
    this.#stop();
  }

  /** A key or a schema may come late, but not after the user has begun. */
  readonly #onInput = (): void => {
    if (this.#isDiscarded) this.#tell();
    if (this.#keeper || this.#hasComplained || this.host?.[INSIDE].loading()) return;
    this.#hasComplained = true;
    reportMistake(this, `It saves nothing. Give ${this.storageKey ? 'its <mt-form> a schema' : 'it a storage-key'}.`);
  };

  #tell(restored?: Draft): void {
    this.#restored = restored;
    this.#isDiscarded = false;
    this.requestUpdate();
    if (restored) emit(this, 'mt-restore');
  }

  #stop(): void {
    this.#keeper?.stop();
    this.#keeper = undefined;
  }

  #discard(): void {
    // A field named "reset" hides the form's method.
    HTMLFormElement.prototype.reset.call(this.#keeper!.bindings.element);
    this.clear();
    this.#isDiscarded = true;
    this.#focusNotice();
  }

  #accept(): void {
    this.#keeper!.accept();
    this.#focusNotice();
  }

  /** The button that was pressed has gone. */
  #focusNotice(): void {
    this.requestUpdate();
    this.performUpdate();
    this.renderRoot.querySelector('span')!.focus();
  }

  protected override updated(): void {
    // Outside the render, which would come to depend on every field.
    queueMicrotask(() => this.#follow());
  }

  #follow(): void {
    const { storage, storageKey, connection } = this;
    const isReady = this.isConnected && storageKey && connection?.hasSchema && document.readyState !== 'loading';
    const bindings = isReady ? connection.bindings : undefined;
    const keeper = this.#keeper;
    if (keeper && keeper.bindings === bindings && keeper.shelf.key === storageKey && keeper.shelf.storage === storage)
      return keeper.catchUp();
    this.#stop();
    if (keeper) this.#tell();
    if (bindings)
      this.#keeper = new DraftKeeper(bindings, new Shelf(storage, storageKey), (draft) => this.#tell(draft));
    if (this.#keeper?.offered) this.requestUpdate();
  }

  protected override render(): TemplateResult {
    // A new record needs the draft again.
    void this.connection?.bindings.form.loads.value;
    const restored = this.#restored;
    const offered = this.#keeper?.offered;
    const button = (part: string, key: 'restoreDraft' | 'discardDraft', press: () => void) =>
      html`<mt-button part=${part} type="button" variant="ghost" size="small" @click=${press}
        >${stepWord(this, key)}</mt-button
      >`;
    const words = [
      offered && 'draftOffered',
      restored && 'draftRestored',
      restored?.files && 'draftFiles',
      this.#isDiscarded && 'draftDiscarded',
    ] as const;
    const text = words.flatMap((key) => (key ? stepWord(this, key) : [])).join(' ');
    return html`<div part=${text ? 'notice' : nothing}>
      <span role="status" tabindex="-1">${text}</span>
      ${offered ? button('restore', 'restoreDraft', () => this.#accept()) : nothing}
      ${restored || offered ? button('discard', 'discardDraft', () => this.#discard()) : nothing}
    </div>`;
  }
}

define('mt-draft', MtDraft);

declare global {
  interface HTMLElementTagNameMap {
    'mt-draft': MtDraft;
  }
  interface HTMLElementEventMap {
    'mt-restore': CustomEvent<null>;
  }
}
