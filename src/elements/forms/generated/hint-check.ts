import type { LitElement } from 'lit';
import { reportMistake } from '../../../component/report.ts';
import type { Mistake } from '../../../plan/spot.ts';
import type { Shape } from '../../../schema/valibot/shape.ts';

/** How long after the page has loaded a widget may stay unregistered, and a tag undefined. */
const [NAME_GRACE_MS, TAG_GRACE_MS] = [250, 3000];

const reported = new WeakMap<Element, Set<string>>();

const afterLoad = (delay: number) =>
  new Promise((resolve) => {
    const wait = () => setTimeout(resolve, delay);
    if (document.readyState === 'complete') wait();
    else addEventListener('load', wait, { once: true });
  });

/** Tells the author of each mistake in a form's hints, once. The code that words them is fetched only when there may be one. */
export class HintCheck {
  /** The tags that were waited for in vain. Their fields get the kit's widgets until they come. */
  readonly missingTags = new Set<string>();
  readonly #awaited = new Set<string>();
  #mistakes: Mistake[] = [];
  #checked: unknown[] = [];

  constructor(readonly host: LitElement) {}

  /** Gives the function that takes the mistakes of a new plan. */
  begin(): (mistake: Mistake) => void {
    const mistakes: Mistake[] = (this.#mistakes = []);
    return (mistake) => mistakes.push(mistake);
  }

  /** After a plan has been drawn. */
  async end(form: Element, root: Shape, hints: unknown, only: string[] | undefined): Promise<void> {
    const tags = [...this.host.querySelectorAll('[data-mt-widget]:not(:defined)')].map(({ localName }) => localName);
    for (const tag of new Set(tags)) if (!this.#awaited.has(tag)) void this.#await(tag);
    const subject = [root, hints, String(only)];
    const isNew = (hints ?? only) !== undefined && subject.some((part, at) => part !== this.#checked[at]);
    if (!isNew && !this.#mistakes.length) return;
    this.#checked = subject;
    const { mistakesInHints, mistakesInOnly, wordsFor } = await import('./mistakes.ts');
    const report = (element: Element, problems: string[]) => {
      const known = reported.get(element) ?? new Set();
      for (const problem of new Set(problems)) if (!known.has(problem)) reportMistake(element, problem);
      reported.set(element, new Set([...known, ...problems]));
    };
    if (isNew && only) report(this.host, mistakesInOnly(root, only));
    if (isNew && hints !== undefined) report(form, mistakesInHints(root, hints));
    if (this.#mistakes.some(({ about, name }) => about === 'widget' && !this.missingTags.has(name)))
      await afterLoad(NAME_GRACE_MS);
    if (this.host.isConnected)
      report(
        form,
        this.#mistakes.flatMap((mistake) => wordsFor(root, mistake)),
      );
  }

  async #await(tag: string): Promise<void> {
    this.#awaited.add(tag);
    const redraw = () => {
      this.missingTags[customElements.get(tag) ? 'delete' : 'add'](tag);
      this.host.requestUpdate();
    };
    void customElements.whenDefined(tag).then(redraw);
    const { isSlip } = await import('./mistakes.ts');
    await afterLoad(isSlip(tag) ? NAME_GRACE_MS : TAG_GRACE_MS);
    redraw();
  }
}
