import { computed, signal, untracked } from '@preact/signals-core';
import { css, html, nothing, type PropertyValues } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { define } from '../../component/define.ts';
import { MtElement } from '../../component/element.ts';
import { adoptLightStyles } from '../../component/light-styles.ts';
import { reportMistake } from '../../component/report.ts';
import { isOnServer } from '../../component/server.ts';
import { token } from '../../component/styles.ts';
import type { ActiveView } from '../../router/view-types.ts';
import '../buttons/mt-button.ts';
import { LightRoot } from '../light-root.ts';
import { word } from '../words.ts';
import { ancestorsOf, scopeOf, type Scope } from './scope.ts';
import { elementView } from './views.ts';

const styles = css`
  :where(mt-outlet:not([hidden])) {
    display: block;
  }
  :where(mt-outlet, mt-outlet :is(h1, h2, h3, h4, h5, h6))[tabindex='-1'] {
    outline: none;
  }
  :where(mt-outlet > .mt-notice) {
    display: flex;
    flex-wrap: wrap;
    gap: ${token('space.medium')};
    padding-block: ${token('space.large')};
    color: ${token('color.text')};
    font: ${token('text.size.medium')} / ${token('text.leading.normal')} ${token('font.family')};
  }
  :where(mt-outlet > .mt-notice > h1) {
    width: 100%;
    margin: 0;
    font-size: 1.5em;
  }
`;

/** Each engine words it differently, but all as a TypeError about a module. */
const isImportFailure = (error: unknown) =>
  error instanceof TypeError && /imported module|module script/.test(error.message);

/** A route with no view of its own passes its outlet on to its child. */
const takesOutlet = (view: ActiveView) => !!view.component || view.status !== 'ready';

/**
 * Shows the view of the current route, in its light DOM. One inside a view shows that route's child.
 * A button with `data-action="retry"` in a view loads the page again.
 *
 * @tag mt-outlet
 */
export class MtOutlet extends MtElement {
  /** The scope of the nearest outlet or router, and that of the router. */
  readonly #above = signal<{ parent: Scope; top: Scope; isFirst: boolean } | undefined>(undefined);
  readonly #views = computed(() => this.#above.value?.parent.views.value.filter(takesOutlet) ?? []);
  readonly #view = computed((): ActiveView | undefined => this.#views.value[0]);
  readonly #isNotFound = computed(() => {
    const { isFirst, top } = this.#above.value ?? {};
    return isFirst && top!.page.value?.status === 'not-found';
  });
  /** A view function runs again only for new props, or for a signal that it read. */
  readonly #content = computed(() => this.#contentOf(this.#view.value));
  /** The view that was last tried again. */
  #retried?: string;
  #key?: string;

  constructor() {
    super();
    new LightRoot(this);
    this.addEventListener('click', (event) => {
      const button = (event.target as Element).closest('[data-action=retry]');
      if (button?.closest('mt-outlet') === this) this.#retry();
    });
  }

  override connectedCallback(): void {
    super.connectedCallback();
    adoptLightStyles(this, styles);
    const ancestors = ancestorsOf(this, 'mt-outlet,mt-router');
    const host = ancestors.find(({ localName }) => localName === 'mt-router');
    if (!host) reportMistake(this, 'It has no router. Put it inside an <mt-router>.');
    this.#above.value = host && { parent: scopeOf(ancestors[0]), top: scopeOf(host), isFirst: host === ancestors[0] };
  }

  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  protected override render(): unknown {
    // A server's shadow root must not hide the view that is to come.
    if (isOnServer) return html`<slot></slot>`;
    const view = this.#views.value[0] as ActiveView | undefined;
    const key = view ? view.id + view.status : this.#isNotFound.value ? 'not-found' : '';
    const top = this.#above.value?.top;
    if (top && key !== this.#key && !top.changed?.isConnected) top.changed = this;
    const content = html`${this.#content.value}`;
    // Only a template that leaves a list tells the directives in it that they have gone; `keyed` does not.
    return repeat([(this.#key = key)], String, () => content);
  }

  protected override updated(changes: PropertyValues): void {
    super.updated(changes);
    // Only now, or an outlet in the view that has just gone would render the new one's child.
    scopeOf(this).views.value = this.#views.peek().slice(1);
  }

  #contentOf(view: ActiveView | undefined): unknown {
    if (!view)
      return this.#isNotFound.value ? html`<div class="mt-notice"><h1>${word(this, 'notFound')}</h1></div>` : nothing;
    const { component, props } = view;
    if (!component) return this.#failure(props.error);
    if (typeof component === 'string' || component.prototype instanceof HTMLElement)
      return elementView(component as string, props);
    try {
      return component(props);
    } catch (error) {
      return this.#failure(error);
    }
  }

  #failure(error: unknown): unknown {
    untracked(() => console.error(error));
    return html`<div class="mt-notice">
      <h1>${word(this, 'loadFailed')}</h1>
      <mt-button type="button" data-action="retry">${word(this, 'retry')}</mt-button>
    </div>`;
  }

  #retry(): void {
    const view = this.#view.peek();
    // A browser may remember a failed import until the document is loaded again.
    if (this.#retried === view?.id && isImportFailure(view?.props.error)) return location.reload();
    this.#retried = view?.id;
    void this.#above.peek()?.top.router.peek()?.reload();
  }
}

// An outlet learns of its view only once the one above it has drawn.
MtOutlet.disableWarning?.('change-in-update');
define('mt-outlet', MtOutlet);

declare global {
  interface HTMLElementTagNameMap {
    'mt-outlet': MtOutlet;
  }
}
