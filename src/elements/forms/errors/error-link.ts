import { effect, signal, untracked } from '@preact/signals-core';
import { entriesOf, isCheckable, type Control } from '../../../form/controls.ts';
import { invalidNodes } from '../../../form/tree/errors.ts';
import { placeOf } from '../../../form/tree/loaded.ts';
import type { FieldNode } from '../../../form/tree/node.ts';
import { isEmpty } from '../../../schema/scalar.ts';
import { isSameList } from '../../../schema/values.ts';
import { nativeMessageOf } from '../../fields/base/native-aria.ts';
import { afterPress } from '../../fields/base/press-hold.ts';
import { localeOf } from '../../language.ts';
import { showError } from './inline-error.ts';
import { isFromSchema } from '../binding/schema-attributes.ts';
import { isEnabled } from '../binding/control-values.ts';

/** Shows at some controls the errors of their field, and those of their own constraints. */
export class ErrorLink {
  /** The controls that show an error now. */
  invalid: Control[] = [];
  /** The first message that shows now. */
  readonly message = signal('');
  /** A server's message, where the schema has no field to hold it. */
  readonly serverMessage = signal('');

  /** The messages of the controls' own constraints, as of the last validation. */
  readonly #ownMessages = signal<string[]>([]);
  /** Stands in for the node's flag where the schema has no such field. */
  readonly #isRevealed = signal(false);
  /** The newest painting of the errors; an older one that was held back is dropped. */
  #paint?: () => unknown;

  constructor(
    readonly controls: Control[],
    readonly getNode: () => FieldNode | undefined,
  ) {}

  get isRevealed(): boolean {
    return this.getNode()?.track().isRevealed ?? this.#isRevealed.value;
  }

  /** Returns a function that stops it, and takes the errors away. */
  start(): () => void {
    const stop = effect(() => this.#show());
    return () => {
      stop();
      this.#paint = undefined;
      for (const group of this.#groups) showError(group, undefined);
    };
  }

  /** Reads the controls' own constraints, and tells whether they pass. */
  check(): boolean {
    const node = this.getNode();
    const messages = this.controls.map((control) =>
      hasOwnSay(control, node) ? nativeMessageOf(control, localeOf(control)) : '',
    );
    if (!isSameList(messages, this.#ownMessages.peek())) this.#ownMessages.value = messages;
    this.#isRevealed.value = true;
    return !messages.some(Boolean);
  }

  /** Like `check`, but only once there has been one. */
  recheck(): void {
    if (this.#isRevealed.peek()) this.check();
  }

  repaint(): void {
    if (this.#paint) afterPress(this.#paint);
  }

  reset(): void {
    this.#ownMessages.value = [];
    this.#isRevealed.value = false;
    this.serverMessage.value = '';
  }

  /** The visible controls, grouped by the value that they stand for. */
  get #groups(): Control[][] {
    const visible = this.controls.filter(({ type }) => type !== 'hidden');
    return visible.some(isCheckable) ? [visible] : visible.map((control) => [control]);
  }

  #show(): void {
    const [node, groups, ownMessages] = [this.getNode(), this.#groups, this.#ownMessages.value];
    const filled = groups.length > 1 ? groups.filter(([control]) => !entriesOf(control).every(isEmpty)) : [];
    const messages = groups.map((group) => {
      // Text inputs that share a name are the rows of a list, but for the blank ones.
      const row = groups.length > 1 ? node?.rows?.[filled.indexOf(group)] : node;
      const errors = (group === groups.at(-1) && node?.errors) || (row && invalidNodes(row)[0]?.errors);
      const own = group.map((control) => ownMessages[this.controls.indexOf(control)]).find(Boolean);
      // A half-typed date is empty to the schema, so only its control knows what is wrong.
      const message = this.isRevealed && ((group[0].validity?.badInput && own) || errors?.[0] || own);
      return (group.some(isEnabled) && (this.serverMessage.value || message)) || '';
    });
    const paint: () => unknown = (this.#paint = () =>
      paint === this.#paint && groups.forEach((group, index) => showError(group, messages[index])));
    untracked(() => afterPress(paint));
    this.invalid = groups.filter((_, index) => messages[index]).flat();
    this.message.value = messages.find(Boolean) ?? '';
  }
}

/** The attribute behind each constraint. */
const CONSTRAINTS = {
  valueMissing: 'required',
  typeMismatch: 'type',
  patternMismatch: 'pattern',
  tooShort: 'minlength',
  tooLong: 'maxlength',
  rangeUnderflow: 'min',
  rangeOverflow: 'max',
  stepMismatch: 'step',
} as const;

/**
 * Whether a control's own constraints count. It sees only what it can show, so the schema alone judges for the
 * attributes that came from it, and for a loaded value in all that the author did not ask for.
 */
function hasOwnSay(control: Control, node: FieldNode | undefined): boolean {
  const { validity } = control;
  if (!node || !validity || validity.valid || validity.badInput || validity.customError) return true;
  const isLoaded = !node.counts.dirty && placeOf(node).loaded !== undefined;
  const isGenerated = !!control.closest('mt-fields');
  return Object.entries(CONSTRAINTS).some(([flag, attribute]) => {
    if (!validity[flag as keyof typeof CONSTRAINTS] || (flag === 'valueMissing' && node.counts.filled)) return false;
    if (flag === 'patternMismatch' && control.hasAttribute('mask')) return true;
    // No schema knows which days `isDateDisabled` refuses.
    if (flag === 'stepMismatch' && 'isDateDisabled' in control) return !isLoaded;
    if (flag === 'typeMismatch') return !isLoaded || !isGenerated;
    return !isGenerated && !isFromSchema(control, attribute) && !(isLoaded && flag === 'stepMismatch');
  });
}
