import { asReply } from '../../../form/as-reply.ts';
import type { FieldNode } from '../../../form/tree/node.ts';
import type { ErrorMap } from '../../../schema/check.ts';
import { andThen } from '../../../schema/valibot/run.ts';
import { isEqual } from '../../../schema/values.ts';
import { readErrors } from './read-errors.ts';

interface Target {
  hasSchema: boolean;
  bindings: { form: { root: FieldNode } };
  replaceServerErrors(errors: ErrorMap): void;
}

/** The errors that a page gives to its `mt-form`. Each set is shown once, and again if the schema comes after it. */
export class GivenErrors {
  #current?: { value: unknown; isShown?: boolean; hadSchema?: boolean };

  /** `retry` is called once the page has been parsed. */
  constructor(
    readonly getTarget: () => Target | undefined,
    readonly retry: () => void,
  ) {}

  get value(): unknown {
    return this.#current?.value;
  }

  set value(value: unknown) {
    if (!isEqual(value, this.value)) this.#current = { value };
    this.show();
  }

  /** Errors wait until the fields that they may be about have been read, and the schema is there. */
  show(): void {
    const [current, target] = [this.#current, this.getTarget()];
    if (!current || !target || (current.isShown && (current.hadSchema || !target.hasSchema))) return;
    if (document.readyState === 'loading')
      return document.addEventListener('DOMContentLoaded', this.retry, { once: true });
    current.isShown = true;
    current.hadSchema = target.hasSchema;
    const { root } = target.bindings.form;
    void andThen(readErrors(asReply(current.value, root), root), (errors) => {
      if (current === this.#current) this.getTarget()?.replaceServerErrors(errors ?? {});
    });
  }
}
