// What every drawing of a plan needs to know about its entries.
import type { Entry, GroupPlan, Plan } from './types.ts';

/** A chooser and the field or list for its branch, which shows the errors itself. */
export const isAroundOneValue = ({ entries, path }: GroupPlan): boolean =>
  entries.some(({ plan }) => plan.kind !== 'chooser' && plan.path.length === path.length);

/** What a row of a table shows under each header, and what has no column. */
export function cellsOf(
  { plan: row }: Entry,
  headers: { key: string }[],
): { cells: (Plan | undefined)[]; others: Plan[] } {
  const plans = new Map(row.kind === 'group' ? row.entries.map(({ id, plan }) => [id, plan]) : [['', row]]);
  const cells = headers.map(({ key }): Plan | undefined => {
    const plan = plans.get(key);
    plans.delete(key);
    const cell = plan && { ...plan, label: `${plan.label} ${Number(row.path.at(-1)) + 1}`, hint: undefined };
    return cell?.kind === 'field' && cell.widget === 'radio-group' ? { ...cell, widget: 'select' } : cell;
  });
  return { cells, others: [...plans.values()] };
}
