import { edit } from '../../../form/tree/edit.ts';
import type { Edits } from '../../../form/tree/edits.ts';
import type { FormState } from '../../../form/state.ts';
import { overlaps } from '../../../form/tree/checking.ts';
import { invalidNodes, setManualErrors } from '../../../form/tree/errors.ts';
import { inputOf } from '../../../form/tree/input.ts';
import { placeOf } from '../../../form/tree/loaded.ts';
import { findNode } from '../../../form/tree/locate.ts';
import type { FieldNode } from '../../../form/tree/node.ts';
import { withDefaults } from '../../../schema/defaults.ts';
import { isReadOnly } from '../../../schema/traits.ts';
import type { Path } from '../../../schema/valibot/types.ts';
import { isSameInput, valueAt } from '../../../schema/values.ts';
import { restoreEdits, saveEdits, toJson, type SavedEdits } from '../host/saved-edits.ts';

/** What is stored. docs/steps.md describes it, and a change to it needs a new version. */
export interface Draft extends SavedEdits {
  /** The kind of field that each value was entered in. */
  kinds: [Path, string][];
  /** A checksum of what the record held for each edited list. */
  lists: [Path, number][];
  /** The fields inside edited lists whose values were left out. */
  withheld: Path[];
  /** The user had chosen a file. */
  files?: true;
  /** It was posted, and the page did not learn with what result. */
  sent?: true;
  /** When the page was left after that, with no sign of a redirect. */
  left?: number;
}

/** The path of each value and each removed key in `edits`. */
const pathsOf = (edits: Edits, path: Path = []): Path[] =>
  'inside' in edits
    ? [
        ...edits.inside.flatMap(([key, inner]) => pathsOf(inner, [...path, key])),
        ...edits.without.map((key) => [...path, key]),
      ]
    : [path];

/** `edits` without the value that holds `path`; undefined if nothing is left. */
function drop(edits: Edits, path: Path): Edits | undefined {
  if (!('inside' in edits) || !path.length) return undefined;
  const inside = edits.inside.flatMap(([key, inner]): [string, Edits][] => {
    const kept = key === String(path[0]) ? drop(inner, path.slice(1)) : inner;
    return kept ? [[key, kept]] : [];
  });
  // The value may have chosen the branch that lacks these keys.
  const without = inside.length < edits.inside.length ? [] : edits.without;
  return inside.length || without.length ? { inside, without } : undefined;
}

const checksumAt = ({ givenInput }: FormState, path: Path): number =>
  [...toJson(valueAt(givenInput, path) ?? [])].reduce(
    (sum, text) => (Math.imul(sum, 31) + text.codePointAt(0)!) | 0,
    0,
  );

/** Undefined if the user has changed nothing that may be stored. */
export function draftOf(form: FormState, isPrivate: (node: FieldNode) => boolean): Draft | undefined {
  const { root } = form;
  if (!root.counts.dirty) return undefined;
  const draft: Draft = { ...saveEdits(root, isPrivate), kinds: [], lists: [], withheld: [] };
  const paths = pathsOf(draft.edits);
  for (const path of paths) {
    const whole = findNode(root, path);
    if (whole?.branch.kind === 'list') draft.lists.push([path, checksumAt(form, path)]);
    whole?.walk(
      (node) =>
        (node === whole || (node.is('filled') && !isReadOnly(node.shape))) &&
        draft.kinds.push([node.path, node.branch.kind]),
      (node) => !isPrivate(node) || void draft.withheld.push(node.path),
    );
  }
  root.walk(
    ({ value }) => value instanceof Blob && (draft.files = true),
    ({ counts }) => counts.dirty,
  );
  draft.marks = draft.marks.filter(([, { rows, branch }]) => rows ?? branch);
  return paths.length ? draft : undefined;
}

function fits(node: FieldNode | undefined, kind: string): boolean {
  if (node?.branch.kind !== kind || isReadOnly(node.shape)) return false;
  const { choices } = node.branch;
  return !choices || !node.is('filled') || choices.some((choice) => isSameInput(choice, node.value));
}

/** Lays over the form as much of a draft as fits its schema and its record. A draft that throws leaves no trace. */
export function restoreDraft(form: FormState, draft: Draft): void {
  const { root } = form;
  const before = inputOf(root);
  const errors = invalidNodes(root).map(({ path, manualErrors }) => [path, manualErrors] as const);
  let edits: Edits | undefined = draft.edits;
  // A list is one value, so it would overwrite the rows that someone else has changed.
  let misfits = draft.lists.filter(([path, sum]) => sum !== checksumAt(form, path)).map(([path]) => path);
  const described = new Set(draft.kinds.map(([path]) => String(path)));
  misfits.push(...pathsOf(edits).filter((path) => !described.has(String(path))));
  // Which fields there are depends on the values, so only trying tells what fits.
  for (let rounds = draft.kinds.length; rounds >= 0; rounds--) {
    for (const path of misfits) edits &&= drop(edits, path);
    if (!edits) break;
    const paths = pathsOf(edits);
    const isKept = (path: Path) => paths.some((kept) => overlaps(kept, path));
    let isRestored = false;
    try {
      restoreEdits(root, { version: 1, edits, marks: draft.marks.filter(([path]) => isKept(path)) });
      misfits = draft.kinds
        .filter(([path, kind]) => isKept(path) && !fits(findNode(root, path), kind))
        .map(([path]) => path);
      if (misfits.length) continue;
      for (const node of draft.withheld.filter(isKept).map((path) => findNode(root, path)))
        if (node) edit(node, placeOf(node).loaded ?? withDefaults(node.shape, undefined), 'script');
      isRestored = true;
      break;
    } finally {
      if (!isRestored) edit(root, before, 'loaded');
    }
  }
  // An edit ends a server's errors, but those of a page that has just come are about these very values.
  for (const [path, manualErrors] of errors) {
    const node = manualErrors && findNode(root, path);
    if (node) setManualErrors(node, manualErrors);
  }
}
