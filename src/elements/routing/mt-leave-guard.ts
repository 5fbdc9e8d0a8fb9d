import { effect, untracked } from '@preact/signals-core';
import type { PropertyDeclarations } from 'lit';
import { define } from '../../component/define.ts';
import { reflected } from '../../component/reflected.ts';
import { getInput } from '../../form/index.ts';
import type { Blocker } from '../../router/router.ts';
import { isSamePath } from '../../router/url.ts';
import { shapeOf } from '../../schema/valibot/shape.ts';
import { keysOf, restOf } from '../../schema/valibot/structure.ts';
import { isSameInput } from '../../schema/values.ts';
import { word } from '../words.ts';
import { watchControls, type Edits } from './control-edits.ts';
import { MtFormTie, type Tie } from './form-tie.ts';

/**
 * Inside an `mt-form`: asks before the page is left while the form has changes that were not submitted.
 *
 * @tag mt-leave-guard
 */
export class MtLeaveGuard extends MtFormTie {
  static override properties: PropertyDeclarations = {
    message: reflected(''),
    disabled: reflected(false),
    confirm: { attribute: false },
  };

  /** The question to ask. When the tab is closed or reloaded, the browser asks its own. */
  declare message: string;
  /** Lets the page be left without a question. */
  declare disabled: boolean;
  /** Asks the user in place of `window.confirm`, and gives true to leave. */
  declare confirm?: (message: string) => boolean | Promise<boolean>;

  protected tie({ form, store, router, signal }: Tie): void {
    const shape = shapeOf(store.schema);
    const edits: Edits =
      shape.kind === 'object' && !keysOf(shape).length && !restOf(shape)
        ? watchControls(form, signal)
        : { mayBeDirty: store.isDirty, isDirty: () => true, read: () => getInput(store) };
    let submit: { input: unknown; event: Event } | undefined;
    const onSubmit = (event: Event) => {
      submit = { input: edits.read(), event };
    };
    // Capturing, since a listener of the page's may navigate at once.
    form.addEventListener('mt-submit', onSubmit, { capture: true, signal });
    const isSaved = () =>
      !!submit &&
      (submit.event.eventPhase !== Event.NONE || store.isSubmitting.value || store.isSubmitted.value) &&
      isSameInput(edits.read(), submit.input);

    const shouldBlock: Blocker = ({ from, to, isUnload }) => {
      if (this.disabled || !edits.isDirty() || isSaved()) return false;
      // A form that follows the query loses nothing when that changes.
      if (to && isSamePath(to.url, from.url) && form.querySelector('mt-query-sync')) return false;
      if (isUnload) return true;
      const message = this.message || word(this, 'unsavedChanges');
      const answer = this.confirm ? this.confirm(message) : confirm(message);
      return answer instanceof Promise ? answer.then((mayLeave) => !mayLeave) : !answer;
    };
    // Only while it is dirty: a page that listens for its unloading may be kept out of the browser's Back cache.
    const stop = effect(() => (edits.mayBeDirty.value ? untracked(() => router.block(shouldBlock)) : undefined));
    signal.addEventListener('abort', stop);
  }
}

define('mt-leave-guard', MtLeaveGuard);

declare global {
  interface HTMLElementTagNameMap {
    'mt-leave-guard': MtLeaveGuard;
  }
}
