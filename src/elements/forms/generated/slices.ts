import { effect, untracked } from '@preact/signals-core';
import type { ReactiveElement } from 'lit';
import { drawNow } from '../../../controls/dom.ts';
import { entriesOf, whileGathering } from '../../../form/controls.ts';
import { invalidNodes } from '../../../form/tree/errors.ts';
import { firstFieldsOf } from '../../../plan/first-fields.ts';
import type { Plan } from '../../../plan/types.ts';
import { formatName } from '../../../schema/names.ts';
import { controlsOf, type Bindings } from '../binding/bindings.ts';
import { isEnabled } from '../binding/control-values.ts';
import { replaceEntries, type Entry } from '../submit/entries.ts';
import { isLong, markLong, ORDINARY } from './long-form.ts';

/** How many fields the first screen has, and each slice after it. */
const [SCREEN, SLICE] = [24, 80];

const nextTask = (delay?: number) => new Promise((resolve) => setTimeout(resolve, delay));

/** A hidden tab paints no frames. */
const afterPaint = () => Promise.race([new Promise(requestAnimationFrame), nextTask(100)]).then(() => nextTask());

/** Spreads the first drawing of a long form over several tasks. Whatever needs the whole form gets it at once. */
export class Slices {
  /** Pending until all is drawn. */
  done?: Promise<void>;
  #limit = Infinity;
  /** Each slice draws more of one plan, for as long as what it was made from stays the same. */
  #kept?: { key: string; plan?: Plan; stop: () => void };
  readonly #drawing = new AbortController();

  constructor(
    readonly part: ReactiveElement,
    readonly bindings: Bindings,
    /** Pending while the part fetches code without which it leaves something out. */
    readonly getFetching: () => Promise<unknown> | undefined,
  ) {
    if (markLong(part, isLong(bindings.form.root)) && !part.firstElementChild) this.done = this.#drawInTurns();
  }

  /** As much of the plan as is due. `key` stands for all that the plan depends on, beside signals. */
  cut(key: string, makePlan: () => Plan | undefined): Plan | undefined {
    if (this.#limit < Infinity && (this.#hasUndrawnError() || (this.#kept?.key !== key && this.#isInUse))) this.stop();
    if (this.#limit === Infinity) return makePlan();
    // The store has just been made, and that is enough for one task.
    if (!this.#limit) return undefined;
    const plan = this.#kept?.key === key ? this.#kept.plan : this.#keep(key, makePlan);
    const due = plan && firstFieldsOf(plan, this.#limit);
    if (due === plan) queueMicrotask(this.#finish);
    return due;
  }

  /** The next render draws all. */
  stop(): void {
    if (this.#limit === Infinity) return;
    this.#limit = Infinity;
    this.#kept?.stop();
    this.#kept = undefined;
    this.#drawing.abort();
    this.bindings.form.unfinished.delete(this.#finish);
    this.part.ariaBusy = null;
    markLong(this.part, true);
  }

  readonly #finish = (): void => {
    if (this.#limit === Infinity) return;
    this.stop();
    this.part.requestUpdate();
    untracked(() => drawNow(this.part));
  };

  async #drawInTurns(): Promise<void> {
    const { part, bindings } = this;
    const options = { signal: this.#drawing.signal, capture: true };
    this.#limit = 0;
    part.ariaBusy = 'true';
    bindings.form.unfinished.add(this.#finish);
    addEventListener('beforeprint', this.#finish, options);
    addEventListener('keydown', (event) => reachesEnd(event) && this.#finish(), options);
    part.getRootNode().addEventListener('formdata', (event) => this.#addEntries(event as FormDataEvent), options);
    while (this.#limit < Infinity) {
      await this.getFetching();
      await (this.#limit === SCREEN ? afterPaint() : nextTask());
      this.#limit += this.#limit ? SLICE : SCREEN;
      // Chromium's autofill measures the fields of a form that has up to 200, and would lay each skipped one out alone.
      markLong(part, this.#limit > ORDINARY);
      part.requestUpdate();
      drawNow(part);
    }
  }

  #keep(key: string, makePlan: () => Plan | undefined): Plan | undefined {
    this.#kept?.stop();
    const kept: { key: string; plan?: Plan } = { key };
    let isFirst = true;
    const stop = effect(() => {
      if (isFirst) kept.plan = makePlan();
      else kept.key = (this.part.requestUpdate(), '');
      isFirst = false;
    });
    return (this.#kept = Object.assign(kept, { stop })).plan;
  }

  /** A new plan may put other fields first, and the one that has focus must stay. */
  get #isInUse(): boolean {
    return this.part.matches(':focus-within');
  }

  #hasUndrawnError(): boolean {
    const { root, reports, controls } = this.bindings.form;
    void reports.value;
    return untracked(() => invalidNodes(root).some((node) => node.isRevealed && !controls.has(formatName(node.path))));
  }

  /** The browser has asked only the controls that were there. */
  #addEntries({ target, formData }: FormDataEvent): void {
    const { part, bindings } = this;
    if (target !== bindings.element) return;
    whileGathering(bindings.element, formData, () => {
      const asked = new Set(controlsOf(bindings.element));
      this.#finish();
      const controls = controlsOf(bindings.element).filter((control) => control.name && isEnabled(control));
      const added = controls.filter((control) => !asked.has(control) && part.contains(control));
      const earlier = new Set(controls.slice(0, controls.indexOf(added[0])).map(({ name }) => name));
      const entries: Entry[] = [...formData];
      const missed = added.flatMap((control) => entriesOf(control).map((value) => [control.name, value] as Entry));
      const at = entries.findLastIndex(([name]) => earlier.has(name)) + 1;
      replaceEntries(formData, [...entries.slice(0, at), ...missed, ...entries.slice(at)]);
    });
  }
}

/** The keys that go to the end of a page, or come into the form from there. */
const reachesEnd = ({ key, shiftKey, metaKey }: KeyboardEvent): boolean =>
  key === 'End' || (key === 'ArrowDown' && metaKey) || (key === 'Tab' && shiftKey);
