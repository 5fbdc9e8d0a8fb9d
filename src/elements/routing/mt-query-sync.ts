import { effect } from '@preact/signals-core';
import type { PropertyDeclarations } from 'lit';
import { define } from '../../component/define.ts';
import { reflected } from '../../component/reflected.ts';
import { getInput } from '../../form/index.ts';
import { MtFormTie, type Tie } from './form-tie.ts';
import { QueryLink } from './query-link.ts';

/**
 * Inside an `mt-form`: keeps the form and the query string in step, through the form's schema.
 *
 * @tag mt-query-sync
 */
export class MtQuerySync extends MtFormTie {
  static override properties: PropertyDeclarations = {
    on: reflected('input'),
    debounce: reflected(200),
    replace: reflected(false),
    resets: reflected(''),
  };

  /** When the form is written to the URL. */
  declare on: 'input' | 'submit';
  /** Milliseconds to wait for typing to pause. */
  declare debounce: number;
  /** Adds no entries to the history. */
  declare replace: boolean;
  /** Search params from outside the form that a change removes, such as `page`. */
  declare resets: string;

  protected tie({ form, store, router, page, signal }: Tie): void {
    const link = new QueryLink(store, router);
    let timer: ReturnType<typeof setTimeout> | undefined;
    // All that is typed into a field before it is left makes one entry in the history.
    let typing: { hasEntry: boolean } | undefined;
    const push = () => {
      clearTimeout(timer);
      const isWritten = link.push(this.replace || !!typing?.hasEntry, this.resets.match(/\S+/g) ?? []);
      if (typing && isWritten) typing.hasEntry = true;
    };
    const commit = () => {
      push();
      typing = undefined;
    };

    const stopPulling = page.subscribe((shown) => {
      if (shown && link.pull(shown)) typing = undefined;
    });
    const stopPushing = effect(() => {
      getInput(store);
      if (this.on !== 'submit') timer = setTimeout(push, this.debounce);
      return () => clearTimeout(timer);
    });
    for (const stop of [stopPulling, stopPushing]) signal.addEventListener('abort', stop);

    form.addEventListener('input', () => (typing ??= { hasEntry: false }), { signal });
    form.addEventListener('change', () => this.on !== 'submit' && commit(), { signal });
    const onSubmit = (event: Event) => {
      // A form that goes somewhere else still goes there.
      const goesElsewhere = form.querySelector('form')?.matches('[action],[method=post i],[method=dialog i]');
      if (!goesElsewhere) event.preventDefault();
      commit();
    };
    form.addEventListener('mt-submit', onSubmit, { signal });
  }
}

define('mt-query-sync', MtQuerySync);

declare global {
  interface HTMLElementTagNameMap {
    'mt-query-sync': MtQuerySync;
  }
}
