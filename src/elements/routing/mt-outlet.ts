import { computed, signal, untracked } from '@preact/signals-core';
import { css, html, nothing, type PropertyValues } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { define } from '../../component/define.ts';
import { MtElement } from '../../component/element.ts';
import { adoptLightStyles } from '../../component/light-styles.ts';
import { reportMistake } from '../../component/report.ts';
import { isOnServer } from '../../component/server.ts';
import { token } from '../../component/styles.ts';
import { ancestorsOf, isMatch } from '../../controls/tree.ts';
import type { ActiveView, View } from '../../router/view-types.ts';
import '../buttons/mt-button.ts';
import { LightRoot } from '../light-root.ts';
import { word } from '../words.ts';
import { scopeOf, type Scope } from './scope.ts';
import { attempt, elementView } from './views.ts';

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

interface Content {
  /** 0 for the view itself, and more for each error view that stands in for it. */
  rank: number;
  content: unknown;
}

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
  /** What threw only as it was drawn. */
  readonly #broken = signal<{ view: ActiveView; rank: number; error: unknown } | undefined>(undefined);
  /** A view function runs again only for new props, or for a signal that it read. */
  readonly #content = computed(() => this.#contentOf(this.#view.value));
  /** The view that was last tried again. */
  #retried?: string;
  #key?: string;

  constructor() {
    super();
    new LightRoot(this);
    this.addEventListener('click', (event) => {
      const path = event.composedPath();
      const inside = path.slice(0, path.findIndex((node) => isMatch(node, 'mt-outlet')) + 1);
      if (inside.at(-1) === this && inside.some((node) => isMatch(node, '[data-action=retry]'))) this.#retry();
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
    const { rank, content } = this.#content.value;
    const key = view ? view.id + view.status + rank : this.#isNotFound.value ? 'not-found' : '';
    const top = this.#above.value?.top;
    if (top && key !== this.#key && !top.changed?.isConnected) top.changed = this;
    // Only a template that leaves a list tells the directives in it that they have gone; `keyed` does not.
    return repeat([(this.#key = key)], String, () => html`${content}`);
  }

  protected override updated(changes: PropertyValues): void {
    super.updated(changes);
    // Only now, or an outlet in the view that has just gone would render the new one's child.
    scopeOf(this).views.value = this.#views.peek().slice(1);
  }

  /** The first that does not throw, of a view and the error views around it, with its place among them. */
  #contentOf(view: ActiveView | undefined): Content {
    if (!view) {
      const notice = this.#isNotFound.value && html`<div class="mt-notice"><h1>${word(this, 'notFound')}</h1></div>`;
      return { rank: 0, content: notice || nothing };
    }
    const broken = this.#broken.value?.view === view ? this.#broken.value : undefined;
    const components = [...new Set([view.component, ...(view.errorViews ?? [])])].filter(Boolean) as View[];
    let props = broken ? { ...view.props, error: broken.error } : view.props;
    for (let rank = broken ? broken.rank + 1 : 0; rank < components.length; rank++) {
      const component = components[rank];
      const onError = (error: unknown) => {
        console.error(error);
        this.#broken.value = { view, rank, error };
      };
      try {
        const content =
          typeof component === 'string' || component.prototype instanceof HTMLElement
            ? elementView(component as string, props, onError)
            : component({ ...props, children: html`<mt-outlet></mt-outlet>` });
        return { rank, content: attempt(html`${content}`, onError) };
      } catch (error) {
        untracked(() => console.error(error));
        props = { ...props, error };
      }
    }
    if (!components.length) untracked(() => console.error(props.error));
    return { rank: components.length, content: this.#failure() };
  }

  #failure(): unknown {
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
