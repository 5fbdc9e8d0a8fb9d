import { branchOf, type Picks } from './branch.ts';
import { choicesOf } from './choices.ts';
import { isUnfilled } from './reading/raw.ts';
import { accepts, fitsKind, storedFileOf } from './traits.ts';
import { annotationsOf } from './valibot/annotations.ts';
import type { Shape } from './valibot/shape.ts';
import { childOf, optionsOf } from './valibot/structure.ts';
import { isFields } from './values.ts';

/** Whether one field cannot stand for all these branches, so that the user has to say which is meant. */
export function needsChoosing(union: Shape, candidates: Shape[]): boolean {
  if (candidates.length < 2 || storedFileOf(union) || choicesOf(union)) return false;
  const isText = (option: Shape): boolean =>
    /^(string|number|bigint|date|choice)$/.test(option.kind) ||
    (option.kind === 'union' && !needsChoosing(option, optionsOf(option)));
  return candidates.some((option) => !isText(option) || (annotationsOf(option).title && !option.choices));
}

/**
 * The branch to show for `value` in each union that needs choosing: the first that accepts it, or else the nearest.
 * Those in `chosen` stay if they accept it, or with `areFirm`, whether or not they do.
 */
export function picksFor(shape: Shape, value: unknown, chosen: Picks = [], areFirm = false): Picks {
  const picks: number[] = [];
  branchOf(shape, value, (union, candidates) => {
    if (!needsChoosing(union, candidates)) return undefined;
    const before = candidates[chosen[picks.length]] as Shape | undefined;
    const branch =
      before && (areFirm || accepts(before, value))
        ? before
        : (candidates.find((option) => value != null && accepts(option, value)) ?? nearest(candidates, value, before));
    picks.push(candidates.indexOf(branch));
    return branch;
  });
  return picks;
}

function nearest(candidates: Shape[], value: unknown, before?: Shape): Shape {
  const likeness = (option: Shape) => {
    const branch = branchOf(option, value);
    // A constant would be a value, where there is none.
    if (isUnfilled(value)) return Number(branch.choices?.length !== 1);
    const known = isFields(value)
      ? Object.keys(value).filter((key) => !isUnfilled(value[key]) && childOf(branch, key))
      : [];
    return Number(fitsKind(branch, value)) + Number(branch.kind === typeof value) + known.length;
  };
  return candidates.reduce(
    (best, option) => (likeness(option) > likeness(best) ? option : best),
    before ?? candidates[0],
  );
}
