// Where the page itself adds, moves, removes or renames controls, each value travels with its control. Where the page
// only follows the store, as the kit's own rows do, the store is right already.
import { isCheckable, type Control } from '../../../form/controls.ts';
import type { FormState } from '../../../form/state.ts';
import { createNode } from '../../../form/tree/assign.ts';
import { setInitial } from '../../../form/tree/baseline.ts';
import { markStale } from '../../../form/tree/checking.ts';
import { edit, setRows } from '../../../form/tree/edit.ts';
import { inputOf } from '../../../form/tree/input.ts';
import { growTo } from '../../../form/tree/locate.ts';
import type { FieldNode } from '../../../form/tree/node.ts';
import { MAX_ENTRIES } from '../../../schema/limits.ts';
import { toText } from '../../../schema/scalar.ts';
import { childOf, fixedLengthOf } from '../../../schema/valibot/structure.ts';
import { isBlank, isSameList } from '../../../schema/values.ts';
import type { Binding } from './binding.ts';
import { isGenerated, isInRecord, isTypedInto, markupOf, readMarkup, startFromMarkup } from './markup.ts';
import { rowAround } from './value-link.ts';

/** The controls that a store has taken in, and whether each is still on the page or took its value away. */
const known = new WeakMap<FormState, WeakMap<Control, 'present' | 'away'>>();

/** One scan's worth of changes, taken into the store. */
export class PageChanges {
  readonly #known: WeakMap<Control, 'present' | 'away'>;
  /** The binding that each control had, of those that have ended. */
  readonly #earlier = new Map<Control, Binding>();
  readonly #earlierByName = new Map<string, Binding>();
  /** The ended bindings that the page changed by itself, and the nodes that they had. */
  readonly #changed = new Map<Binding, FieldNode>();

  constructor(
    readonly form: FormState,
    ended: Binding[],
    readonly current: Binding[],
    readonly keepsValues: boolean,
  ) {
    known.set(form, (this.#known = known.get(form) ?? new WeakMap<Control, 'present' | 'away'>()));
    for (const binding of ended) {
      for (const control of binding.controls) this.#earlier.set(control, binding);
      this.#earlierByName.set(binding.name, binding);
      if (binding.values.node && binding.isPagesOwn) this.#changed.set(binding, binding.values.node);
    }
  }

  /** `added` are the bindings that are new, or whose field is. Gives those that have none yet. */
  takeIn(added: Binding[]): Binding[] {
    const renamed = new Map<Binding, FieldNode>();
    for (const binding of added) {
      const old = this.#earlier.get(binding.controls[0]);
      const node = old && old.name !== binding.name && this.#changed.get(old);
      if (node) renamed.set(binding, node);
    }
    this.#moveRows(renamed);
    const carried = new Map([...renamed].map(([binding, node]) => [binding, inputOf(node)]));
    this.#release(added);
    let waiting = added;
    // A tag may stand after the fields that it opens.
    for (let count = Infinity; waiting.length < count;) {
      count = waiting.length;
      waiting = waiting.filter((binding) => {
        if (!binding.shape) return true;
        if (!carried.has(binding)) this.#adopt(binding);
        else if (binding.node !== renamed.get(binding))
          edit(growTo(this.form.root, binding.path), carried.get(binding), 'user');
        for (const control of binding.controls) this.#known.set(control, 'present');
      });
    }
    return waiting;
  }

  /** Rows whose controls have all been numbered anew move as they are, with all that they hold out of sight. */
  #moveRows(renamed: Map<Binding, FieldNode>): void {
    if (!renamed.size) return;
    const claims = new Map<FieldNode, Map<FieldNode, number>>();
    const torn = new Set<FieldNode>();
    for (const binding of this.current) {
      const { path } = binding;
      let node = renamed.get(binding) ?? binding.values.node;
      for (let depth = path.length - 1; node?.parent && node.path.length === depth + 1; node = node.parent, depth--) {
        const [list, index] = [node.parent, Number(path[depth])];
        if (!list.rows) continue;
        const rows = claims.get(list) ?? new Map<FieldNode, number>();
        if ((rows.get(node) ?? index) !== index || !(index < MAX_ENTRIES)) torn.add(list);
        claims.set(list, rows.set(node, index));
      }
    }
    for (const [list, indexes] of claims) {
      const isMoved = [...indexes].some(([row, index]) => row.key !== index);
      if (!isMoved || torn.has(list) || new Set(indexes.values()).size < indexes.size) continue;
      const rows: (FieldNode | undefined)[] = [];
      for (const [row, index] of indexes) rows[index] = row;
      // A row that has no controls stays where it is, if there is room.
      for (const row of list.rows!)
        if (!indexes.has(row) && (this.keepsValues || !this.#hadControls(row))) rows[Number(row.key)] ??= row;
      setRows(
        list,
        Array.from(rows, (row, index) => row ?? createNode(childOf(list.branch, index)!, list, -1, undefined, null)),
      );
    }
  }

  #hadControls(row: FieldNode): boolean {
    return [...this.#changed.values()].some((node) => isWithin(node, row));
  }

  /** A form submits nothing for a control that has gone, so the store lets go of its input too. */
  #release(added: Binding[]): void {
    if (!this.#changed.size) return;
    const shown = new Set(added.map(({ node }) => node));
    const present = new Set(this.current.flatMap(({ controls }) => controls));
    const emptiedRows = new Set<FieldNode>();
    for (const [{ controls }, node] of this.#changed) {
      const gone = controls.filter((control) => !present.has(control));
      for (const control of this.keepsValues ? [] : gone) this.#known.set(control, 'away');
      if (shown.has(node) || node.root !== this.form.root) continue;
      node.set('disabled', false);
      markStale(node);
      if (this.keepsValues && gone.length) continue;
      edit(node, undefined, 'user');
      for (let row = rowAround(node); row; row = rowAround(row.parent)) emptiedRows.add(row);
    }
    for (const { node } of emptiedRows.size ? this.current : [])
      for (let row = rowAround(node); row; row = rowAround(row.parent)) emptiedRows.delete(row);
    // Rows that the page took from the end of a list would otherwise stay, blank and failing.
    for (const list of new Set([...emptiedRows].map(({ parent }) => parent))) {
      const length =
        (list?.rows?.findLastIndex((row) => !emptiedRows.has(row) && (row.counts.filled || this.#isBound(row))) ?? 0) +
        1;
      if (list?.rows && length < list.rows.length)
        setRows(list, list.rows.slice(0, Math.max(length, fixedLengthOf(list.branch))));
    }
  }

  #isBound(row: FieldNode): boolean {
    return this.current.some(({ node }) => isWithin(node, row));
  }

  #adopt(binding: Binding): void {
    const { controls, values } = binding;
    const before = this.#earlierByName.get(binding.name);
    const old = before && this.#changed.get(before) === binding.node ? before : undefined;
    const fresh = controls.filter((control) => this.#known.get(control) !== 'present');
    const previous = this.#earlier.get(controls[0]);
    if (old && fresh.length < controls.length) return this.#regroup(binding, old, fresh);
    if (!fresh.length) return previous && values.succeed(previous.values);

    const isBack = fresh.some((control) => this.#known.get(control) === 'away');
    const isTyped = !controls[0].closest('mt-fields:not([native])') && fresh.some(isTypedInto);
    binding.applyAttributes();
    if (old && !this.keepsValues && !isGenerated(controls[0])) this.#replace(binding, old);
    const node = isBack ? growTo(this.form.root, binding.path) : startFromMarkup(values);
    if (isBack || isTyped) this.#readInto(binding, node);
  }

  #readInto({ values }: Binding, node: FieldNode): void {
    edit(node, values.read(node), 'user');
    values.holds(node);
  }

  /** New controls in the place of others start afresh: from their markup, unless that is as it was and the record knows better. */
  #replace({ values, controls, node }: Binding, old: Binding): void {
    const entriesIn = (all: Control[]) => all.flatMap((control) => markupOf(control).entries);
    const markup = readMarkup(values, node!);
    const isNews = !isSameList(entriesIn(controls), entriesIn(old.controls));
    if (isNews && !isInRecord(values)) setInitial(node!, isBlank(markup) ? undefined : markup);
    edit(node!, isNews && !isBlank(markup) ? markup : node!.initial, 'user');
  }

  /** Some of the controls that share a name have come, gone or changed places. */
  #regroup(binding: Binding, old: Binding, fresh: Control[]): void {
    const { controls, values } = binding;
    const node = binding.node!;
    const gone = old.controls.filter((control) => !controls.includes(control));
    binding.applyAttributes();
    const isOnlyGrowing =
      !gone.length &&
      isSameList(
        controls.filter((control) => !fresh.includes(control)),
        old.controls,
      );
    // While the page is read, the controls of a name arrive one by one.
    if (isOnlyGrowing && !node.counts.dirty && !isInRecord(values) && !fresh.some(isTypedInto))
      return void startFromMarkup(values);
    const rows = node.rows?.length ?? 0;
    const catchesUp = (isOnlyGrowing && rows > old.controls.length) || (old.values.isAhead && rows === controls.length);
    const isChoice = controls.some(isCheckable);
    const movesValue = isChoice
      ? (!this.keepsValues && gone.some(({ checked }) => checked)) ||
        fresh.some((control) => control.checked && (isTypedInto(control) || !isInRecord(values)))
      : !catchesUp;
    if (!movesValue) return;
    const taken = new Set(isChoice ? gone.map(({ value }) => value) : []);
    // A box that has gone is no longer out of reach: it has taken its value along.
    if (taken.size && node.rows)
      edit(
        node,
        node.rows.map(inputOf).filter((item) => !taken.has(toText(item))),
        'user',
      );
    this.#readInto(binding, node);
  }
}

const isWithin = (node: FieldNode | undefined, row: FieldNode): boolean =>
  !!node && (node === row || isWithin(node.parent, row));
