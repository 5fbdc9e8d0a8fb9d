import { css, html, nothing } from 'lit';
import { adoptLightStyles } from '../../../component/light-styles.ts';
import { token } from '../../../component/styles.ts';
import { isCheckable, type Control } from '../../../form/controls.ts';
import type { GivenHints, HintContext } from '../../../plan/hints.ts';
import { NOTHING, planView, type Term, type View } from '../../../plan/view.ts';
import type { Bindings } from '../binding/bindings.ts';
import { visibleLabelOf } from '../errors/labels.ts';

const styles = css`
  :where(mt-fields[view] dl) {
    margin: 0;
  }
  :where(mt-fields[view] dl > div) {
    display: flex;
    flex-wrap: wrap;
    gap: 0.125em 1em;
    padding-block: 0.5em;
  }
  :where(mt-fields[view] dl > div + div, mt-fields[view] td) {
    border-top: 1px solid ${token('color.divider')};
  }
  :where(mt-fields[view] dt) {
    flex: 1 1 8em;
    color: ${token('color.text-dim')};
  }
  :where(mt-fields[view] dd) {
    flex: 2 1 14em;
    min-width: 0;
    margin: 0;
  }
  :where(mt-fields[view] dd:has(> dl, > table)) {
    flex-basis: 100%;
    padding-inline-start: 1em;
  }
  :where(mt-fields[view] span) {
    white-space: pre-wrap;
  }
  :where(mt-fields[view] ul) {
    margin: 0;
    padding-inline-start: 1.25em;
  }
  :where(mt-fields[view] table) {
    width: 100%;
    border-collapse: collapse;
  }
  :where(mt-fields[view] :is(th, td)) {
    padding: 0.375em 0;
    padding-inline-end: 1em;
    text-align: start;
    vertical-align: top;
  }
`;

/** The values of a form as a description list. */
export function drawView(host: Element, bindings: Bindings, only: string[] | undefined, context: HintContext): unknown {
  adoptLightStyles(host, styles);
  const view = planView(bindings.form.root, only, {
    ...context,
    writtenHints: (node) => hintsIn(bindings.at(node)?.controls),
  });
  return view === undefined ? nothing : draw(view);
}

/** A generated field may know a label too: that of a choice which it has fetched. */
function hintsIn(controls?: Control[]): GivenHints | undefined {
  const control = controls?.find(({ type }) => type !== 'hidden');
  if (!control) return controls && { widget: 'hidden' };
  const { chosenOptions = control.selectedOptions ?? [] } = control as { chosenOptions?: HTMLOptionElement[] };
  const options = [...chosenOptions] as HTMLOptionElement[];
  const boxes = controls!.length > 1 ? controls!.filter(isCheckable) : [];
  const labels = [
    ...options.map(({ value, label }) => [value, label]),
    ...boxes.map((box) => [
      box.value,
      (box as HTMLInputElement).labels?.[0]?.textContent.trim() || box.textContent.trim(),
    ]),
  ].filter(([, label]) => label);
  const hints = {
    label: !control.closest('mt-fields') && visibleLabelOf(control),
    labels: labels.length && (Object.fromEntries(labels) as unknown),
    widget: control.matches('[type=password],[autocomplete*=password]') && 'password',
    currency: control.getAttribute('currency'),
  };
  return Object.fromEntries(Object.entries(hints).filter(([, hint]) => hint));
}

function draw(view: View, label?: string): unknown {
  if (typeof view === 'string') return html`<span dir="auto">${view}</span>`;
  if ('terms' in view)
    return html`<dl>
      ${view.terms.map(
        (term) =>
          html`<div>
            <dt>${term.label}</dt>
            <dd>${draw(term.view, term.label)}</dd>
          </div>`,
      )}
    </dl>`;
  const rows = view.items.flatMap((item) => (typeof item === 'object' && 'terms' in item ? [item.terms] : []));
  return rows.length === view.items.length
    ? drawTable(rows, label)
    : html`<ul>
        ${view.items.map((item) => html`<li>${draw(item)}</li>`)}
      </ul>`;
}

function drawTable(rows: Term[][], label?: string): unknown {
  const headers = [...new Map(rows.flat().map((term) => [term.key, term.label]))];
  const drawRow = (terms: Term[]) =>
    html`<tr>
      ${headers.map(([key, header]) => html`<td>${draw(terms.find((term) => term.key === key)?.view ?? NOTHING, header)}</td>`)}
    </tr>`;
  return html`<table aria-label=${label ?? nothing}>
    <thead>
      <tr>
        ${headers.map(([, header]) => html`<th scope="col">${header}</th>`)}
      </tr>
    </thead>
    <tbody>
      ${rows.map(drawRow)}
    </tbody>
  </table>`;
}
