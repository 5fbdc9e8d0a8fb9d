import { effect, untracked, type ReadonlySignal } from '@preact/signals-core';
import { css, nothing } from 'lit';
import { MtBase } from '../../component/base.ts';
import { reportMistake } from '../../component/report.ts';
import { ancestorsOf } from '../../controls/tree.ts';
import type { FormStore } from '../../form/index.ts';
import { createRouter, type Router } from '../../router/router.ts';
import type { RouteConfig } from '../../router/route-types.ts';
import type { Page } from '../../router/view-types.ts';
import { MtForm } from '../forms/mt-form.ts';
import { scopeOf } from './scope.ts';

export interface Tie {
  form: MtForm;
  store: FormStore;
  router: Router;
  /** The page that is on screen. */
  page: ReadonlySignal<Page | undefined>;
  /** Aborts when the tie ends. */
  signal: AbortSignal;
}

/** An element that ties the `mt-form` around it to the nearest router, or to the address bar if there is none. */
export abstract class MtFormTie extends MtBase {
  static override styles = css`
    :host {
      display: none;
    }
  `;

  #stop?: () => void;

  /** Runs for each store and router that the form comes to have. */
  protected abstract tie(tie: Tie): void;

  override connectedCallback(): void {
    super.connectedCallback();
    const [form] = ancestorsOf<MtForm>(this, 'mt-form');
    if (!form) return reportMistake(this, 'It has no form. Put it inside an <mt-form>.');
    if (!(form instanceof MtForm)) customElements.upgrade(form);
    const host = ancestorsOf(this, 'mt-router').at(0);
    this.#stop = effect(() => {
      const { store } = form;
      const shared = host && scopeOf(host).router.value;
      if (!store || (host && !shared)) return;
      const tied = new AbortController();
      const router = shared ?? createRouter<RouteConfig>({ any: '*' });
      const page = host ? scopeOf(host).page : router.page;
      untracked(() => this.tie({ form, store, router, page, signal: tied.signal }));
      return () => {
        tied.abort();
        if (!shared) router.stop();
      };
    });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#stop?.();
  }

  protected override render(): unknown {
    return nothing;
  }
}
