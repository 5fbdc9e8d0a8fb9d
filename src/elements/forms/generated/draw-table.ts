import { css, html, nothing } from 'lit';
import { adoptLightStyles } from '../../../component/light-styles.ts';
import { token } from '../../../component/styles.ts';
import { cellsOf } from '../../../plan/entries.ts';
import type { Entry, ListPlan, Plan } from '../../../plan/types.ts';
import { formWord } from '../../../schema/messages/form-message.ts';
import { localeOf } from '../../language.ts';
import { eachEntry } from './each-entry.ts';

const styles = css`
  :where(mt-fields [data-table]) {
    container-type: inline-size;
  }
  :where(mt-fields [data-table] > table) {
    width: 100%;
    margin-bottom: ${token('space.small')};
    border-collapse: collapse;
  }
  :where(mt-fields [data-table] > table > * > tr > *) {
    padding: 0.25em;
    text-align: start;
    vertical-align: top;
  }
  :where(mt-fields [data-table] th) {
    font-size: ${token('text.size.small')};
    font-weight: ${token('text.weight.medium')};
    overflow-wrap: normal;
  }
  :where(mt-fields [data-table] th small) {
    display: block;
    color: ${token('color.text-dim')};
    font: inherit;
    font-weight: normal;
  }
  :where(mt-fields [data-table] th > span) {
    position: absolute;
    width: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }
  @container (width >= 32em) {
    :where(mt-fields [data-table] > table > * > tr > :last-child) {
      width: 0;
    }
    :where(mt-fields [data-table] td > :is(mt-checkbox, mt-switch)) {
      margin-top: 0.5em;
    }
    /* The header says it to the eye, and the label to a screen reader. */
    :where(mt-fields [data-table] td > *, mt-fields [data-table] td > [data-clearable] > *)::part(label) {
      position: absolute;
      width: 1px;
      height: 1px;
      overflow: hidden;
      clip-path: inset(50%);
    }
  }
  @container (width < 32em) {
    :where(mt-fields [data-table] > table > thead) {
      display: none;
    }
    :where(mt-fields [data-table] > table > tbody > tr) {
      display: grid;
      grid-template-columns: minmax(0, 1fr);
      padding-block: 0.5em;
      border-bottom: 1px solid ${token('color.divider')};
    }
  }
`;

interface Parts {
  draw(plan: Plan): unknown;
  /** What stands at the end of a row. */
  drawEnd(row: Entry): unknown;
}

/** A list of objects, with a column for each key. */
export function drawTable(host: Element, { label, headers = [], entries }: ListPlan, parts: Parts): unknown {
  adoptLightStyles(host, styles);
  const drawRow = (row: Entry) => {
    const { cells, others } = cellsOf(row, headers);
    return html`<tr data-row=${row.plan.path.at(-1)}>
      ${cells.map((cell) => html`<td>${cell && parts.draw(cell)}</td>`)}
      <td>${others.map((plan) => parts.draw(plan))}${parts.drawEnd(row)}</td>
    </tr>`;
  };
  return html`<div data-table>
    <table aria-label=${label}>
      <thead>
        <tr>
          ${headers.map((header) => html`<th scope="col">${header.label}${header.hint ? html`<small>${header.hint}</small>` : nothing}</th>`)}
          <th scope="col"><span>${formWord('actions', localeOf(host))}</span></th>
        </tr>
      </thead>
      <tbody>
        ${eachEntry(entries, drawRow)}
      </tbody>
    </table>
  </div>`;
}
