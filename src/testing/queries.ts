import { fieldsOf, labelsOf } from './labels.ts';
import { elementsOf, textOf, type Root } from './tree.ts';

/** The whole text, or a pattern to find in it. */
export type TextMatch = string | RegExp;

/** Each query looks into open shadow roots too. */
export interface QueryScope {
  query<E extends Element = HTMLElement>(selector: string): E | null;
  queryAll<E extends Element = HTMLElement>(selector: string): E[];
  /** The innermost element that shows this text, among those that match `selector`. */
  queryByText<E extends Element = HTMLElement>(text: TextMatch, selector?: string): E | null;
  queryAllByText<E extends Element = HTMLElement>(text: TextMatch, selector?: string): E[];
  queryByTestId<E extends Element = HTMLElement>(id: string): E | null;
  queryAllByTestId<E extends Element = HTMLElement>(id: string): E[];
  /** The field, native or custom, with this label. */
  queryByLabel<E extends Element = HTMLElement>(label: TextMatch): E | null;
}

const fits = (text: string, wanted: TextMatch) =>
  typeof wanted === 'string' ? text === wanted : text.search(wanted) >= 0;

export function within(root: Root): QueryScope {
  const queryAll = <E extends Element>(selector: string) =>
    elementsOf(root).filter((element) => element.matches(selector)) as E[];
  const queryAllByTestId = <E extends Element>(id: string) => queryAll<E>(`[data-testid="${CSS.escape(id)}"]`);
  function queryAllByText<E extends Element>(text: TextMatch, selector = ':not(slot)') {
    const found = queryAll<E>(selector).filter((element) => fits(textOf(element), text));
    // An element stands for what its own shadow root shows of its children.
    const light = found.filter(
      (element) => !element.querySelector('slot') || !found.includes((element.getRootNode() as ShadowRoot).host as E),
    );
    return light.filter((element) => !elementsOf(element).some((inner) => light.includes(inner as E)));
  }
  return {
    queryAll,
    queryAllByText,
    queryAllByTestId,
    query: <E extends Element>(selector: string) => queryAll<E>(selector)[0] ?? null,
    queryByText: <E extends Element>(text: TextMatch, selector?: string) =>
      queryAllByText<E>(text, selector)[0] ?? null,
    queryByTestId: <E extends Element>(id: string) => queryAllByTestId<E>(id)[0] ?? null,
    queryByLabel: <E extends Element>(label: TextMatch) =>
      (fieldsOf(root).find((field) => labelsOf(field).some((text) => fits(text, label))) as E | undefined) ?? null,
  };
}
