import { withDefaults } from '../../schema/defaults.ts';
import { LimitError, MAX_ENTRIES } from '../../schema/limits.ts';
import { formatName } from '../../schema/names.ts';
import { fixedLengthOf, restOf } from '../../schema/valibot/structure.ts';
import type { Path, Schema } from '../../schema/valibot/types.ts';
import { stateOf } from '../state.ts';
import { respond, transact } from '../timing.ts';
import { assign, createNode } from '../tree/assign.ts';
import { setRows } from '../tree/edit.ts';
import { assertWithinLimits } from '../tree/input.ts';
import { assertList, findNode, listBranchAt, requireNode, requireShape } from '../tree/locate.ts';
import type { FieldNode } from '../tree/node.ts';
import type { AtList, FieldInput, FormStore, PathArgument } from '../types.ts';

interface NewRow<S extends Schema, P extends Path> {
  initialInput?: NoInfer<FieldInput<S, [...P, number]>>;
}

/** Adds a row at `at`, or at the end. */
export function insert<S extends Schema, const P extends PathArgument>(
  form: FormStore<S>,
  config: AtList<S, P> & NewRow<S, P> & { at?: number },
): void {
  const indexes: Indexes = config.at === undefined ? {} : { at: config.at };
  rearrange(form, config, indexes, (rows, createRow) => rows.splice(config.at ?? rows.length, 0, createRow()), 1);
}

export function remove<S extends Schema, const P extends PathArgument>(
  form: FormStore<S>,
  config: AtList<S, P> & { at: number },
): void {
  rearrange(form, config, { at: config.at }, (rows) => rows.splice(config.at, 1));
}

export function move<S extends Schema, const P extends PathArgument>(
  form: FormStore<S>,
  config: AtList<S, P> & { from: number; to: number },
): void {
  const { from, to } = config;
  rearrange(form, config, { from, to }, (rows) => rows.splice(to, 0, ...rows.splice(from, 1)));
}

export function swap<S extends Schema, const P extends PathArgument>(
  form: FormStore<S>,
  config: AtList<S, P> & { at: number; and: number },
): void {
  const { at, and } = config;
  rearrange(form, config, { at, and }, (rows) => ([rows[at], rows[and]] = [rows[and], rows[at]]));
}

/** Puts a new row, with a new key and no state, in the place of another. */
export function replace<S extends Schema, const P extends PathArgument>(
  form: FormStore<S>,
  config: AtList<S, P> & NewRow<S, P> & { at: number },
): void {
  rearrange(form, config, { at: config.at }, (rows, createRow) => (rows[config.at] = createRow()));
}

type Indexes = Record<string, number>;

/** Checks everything first, so that a refusal leaves the store as it was. Rows keep their state. */
function rearrange(
  form: FormStore,
  { path, initialInput }: { path: Path; initialInput?: unknown },
  indexes: Indexes,
  change: (rows: FieldNode[], createRow: () => FieldNode) => unknown,
  growth = 0,
): void {
  const state = stateOf(form);
  transact(() => {
    const shape = requireShape(state.root, path);
    const branch = listBranchAt(state.root, path, shape);
    assertList(branch, path);
    const start = fixedLengthOf(branch);
    const end = (findNode(state.root, path)?.rows?.length ?? start) + growth;
    if (end > MAX_ENTRIES) throw new LimitError('The number of list items', MAX_ENTRIES);
    for (const [name, index] of Object.entries(indexes)) {
      if (Number.isInteger(index) && index >= start && index < end) continue;
      const range = end > start ? `it must be from ${start} to ${end - 1}` : 'the list is empty';
      throw new RangeError(`"${name}" is ${index}, which is out of range for "${formatName(path)}": ${range}.`);
    }
    assertWithinLimits(initialInput, path.length + 1);

    const list = requireNode(state.root, path);
    if (!list.rows) assign(list, [], 'form');
    const rows = [...list.rows!];
    const item = restOf(branch)!;
    change(rows, () => createNode(item, list, -1, withDefaults(item, initialInput), null));
    setRows(list, rows);
    // The list itself was worked on, but its new rows are yet to be visited.
    list.isRevealed ||= state.isAttempted || state.validate === 'input' || state.validate === 'change';
    for (const trigger of ['input', 'change'] as const) respond(state, list, trigger);
  });
}
