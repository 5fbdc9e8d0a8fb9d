import type { Entry, Plan } from './types.ts';

/** `plan` as far as its first `count` fields. Each part that is whole is the same object, and so is a whole plan. */
export function firstFieldsOf(plan: Plan, count: number): Plan {
  const cut = (whole: Plan): Plan => {
    if (!('entries' in whole)) return (count--, whole);
    const entries: Entry[] = [];
    for (const entry of whole.entries) {
      if (count <= 0) return { ...whole, entries };
      const inner = cut(entry.plan);
      if (inner !== entry.plan) return { ...whole, entries: [...entries, { ...entry, plan: inner }] };
      entries.push(entry);
    }
    return whole;
  };
  return cut(plan);
}
