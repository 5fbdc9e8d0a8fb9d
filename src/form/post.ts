// The entries that say what the store holds. Where a value can be written in several ways, each is read back as the
// server would read it, and the plainest that comes out right is taken.
import { candidatesOf } from '../schema/branch.ts';
import { formatName } from '../schema/names.ts';
import { writeJson } from '../schema/reading/json-text.ts';
import { isLooseKey, wireTextOf, type Place } from '../schema/reading/loaded.ts';
import { toMarks, writeMarks, type MarkList } from '../schema/reading/marks.ts';
import { needsJson } from '../schema/reading/posted.ts';
import { Reader } from '../schema/reading/reader.ts';
import { isEmpty } from '../schema/scalar.ts';
import { accepts } from '../schema/traits.ts';
import { toTree } from '../schema/tree.ts';
import { defaultOf } from '../schema/valibot/annotations.ts';
import { fixedLengthOf, isDeclared } from '../schema/valibot/structure.ts';
import { isEqual } from '../schema/values.ts';
import type { FormState } from './state.ts';
import { placeOf } from './tree/loaded.ts';
import { findNode } from './tree/locate.ts';
import type { FieldNode } from './tree/node.ts';
import { marksOf, readNow } from './tree/reading.ts';

type Value = string | Blob;

/** The entries under the name of one node. */
export interface Written {
  node: FieldNode;
  values: Value[];
}

/** What the controls of a node submit by themselves. */
export interface OwnEntries {
  values: Value[];
  /** They are in the wire's form, and their spelling is the page's to choose, as a checkbox's `value` is. */
  areFit: boolean;
}

export class PostWriter {
  /** The values that are missing, though every way to write them would be read as something. */
  readonly #unsaid: MarkList = [];
  /** Asked once, since it lists the keys of the whole record. */
  readonly #isCreating: boolean;

  constructor(
    readonly form: FormState,
    readonly ownEntriesOf: (node: FieldNode) => OwnEntries | undefined,
    /** Whether rows of plain values go under the list's one name, though each has its own control. */
    readonly joinsRows = false,
  ) {
    this.#isCreating = isEqual(form.givenInput ?? {}, {});
  }

  write(node = this.form.root): Written[] {
    if (node.is('disabled')) return [];
    const own = this.ownEntriesOf(node);
    const { parent, rows } = node;
    // No field is drawn for it, and the server has it in the record.
    if (
      !own &&
      parent?.fields &&
      isLooseKey(parent.branch, String(node.key)) &&
      isEqual(node.value, placeOf(node).loaded)
    )
      return [];
    const as = (values: Value[]) => [{ node, values }];
    if (node.isLeaf) return this.#choose(node, this.#spellingsOf(node, own).map(as));

    const inner = [...node.children].flatMap((child) => this.write(child));
    const spellings = [inner];
    const isPlain = (row: FieldNode) =>
      row.isLeaf && !row.is('disabled') && (row.is('filled') || (!!own && fixedLengthOf(node.branch) > 0));
    if (rows?.every(isPlain) && (own || this.joinsRows || !rows.some((row) => this.ownEntriesOf(row)))) {
      const texts = rows.map(textOf);
      const filled = [...texts];
      // Blank inputs among those of one name keep their places.
      const inPlace =
        own?.values.filter((value) => !isEmpty(value)).length === texts.length &&
        own.values.map((value) => (isEmpty(value) ? value : filled.shift()!));
      spellings.unshift(...[own?.areFit && own.values, inPlace, texts].filter((values) => !!values).map(as));
    }
    if (!parent && node.fields) return inner;
    if (node.counts.filled && inner.some(({ values }) => values.some((value) => !isEmpty(value))))
      return this.#choose(node, spellings);
    const blanks = inner.map((written) => ({ ...written, values: written.values.filter(isEmpty) }));
    const withNo = inner.map((written) =>
      written.node.isLeaf && readNow(written.node).input === false ? { ...written, values: ['false'] } : written,
    );
    return this.#choose(node, [...spellings, blanks, as(['']), withNo]);
  }

  #spellingsOf(node: FieldNode, own: OwnEntries | undefined): Value[][] {
    const text = textOf(node);
    const isNothing = text === '' || node.value === false;
    const given = own?.values ?? [];
    const spellings = own?.areFit || (isNothing && given.every(isEmpty)) ? [given] : [];
    if (isNothing) return [...spellings, [''], ...(text ? [[text]] : []), []];
    const mayBeTakenForJson = !node.isJson && typeof node.value === 'string' && node.branch.kind === 'unknown';
    return [...spellings, [text], ...(mayBeTakenForJson ? [[writeJson(text)]] : [])];
  }

  #choose(node: FieldNode, all: Written[][]): Written[] {
    const spellings = needsName(node, !!this.ownEntriesOf(node))
      ? all.filter((written) => written.some(({ values }) => values.length))
      : all;
    if (spellings.length < 2 && node.counts.filled) return spellings[0] ?? [];
    const { input } = readNow(node, node.nearestLocale ?? this.form.locale);
    const marks = marksOf(node);
    const orDefault = (value: unknown) => (value === undefined && node.shape.omissible ? defaultOf(node.shape) : value);
    const comesBack = (written: Written[], hasRecord: boolean) =>
      isEqual(orDefault(this.#readBack(node, written, hasRecord, marks)), orDefault(input));
    const right = spellings.filter((written) => comesBack(written, true));
    if (!right.length && input === undefined) this.#unsaid.push([node.path, { absent: true }]);
    // An unticked box posts nothing if it can, since many servers take any entry for a tick.
    const isBox = node.isLeaf && node.value === undefined && !node.isAsked;
    return (
      (!isBox && right.find((written) => comesBack(written, false))) ||
      (right[0] ?? (node.is('filled') && node.value !== false ? spellings.at(-1)! : spellings[0]))
    );
  }

  /** What a server would give the schema of `node` for these entries. */
  #readBack(node: FieldNode, written: Written[], hasRecord: boolean, marks: MarkList): unknown {
    const depth = node.path.length;
    const nameOf = (inner: FieldNode) => formatName(['value', ...inner.path.slice(depth)]);
    const entries = written.flatMap(({ node: inner, values }) =>
      values.map((value): [string, Value] => [nameOf(inner), value]),
    );
    const place: Place = { ...(hasRecord && placeOf(node, true)), marks: toMarks(marks) };
    try {
      return new Reader({ hasRecord, isCreating: this.#isCreating, isPost: true }).read(
        node.shape,
        toTree(entries).value,
        place,
      );
    } catch (error) {
      // They are over a limit, which the server will say.
      return error;
    }
  }

  /** The value of `mt-shape`, if a server would read the entries otherwise without it. */
  shapeOf(written: Written[]): string | undefined {
    const { root } = this.form;
    const isMeant = ([path, { absent }]: MarkList[number]) =>
      !absent || (root.record!.isGiven && (findNode(root, path)?.shape.omissible ?? true));
    const marks = [
      ...marksOf(root).filter(isMeant),
      ...this.#unsaid,
      ...written.flatMap(({ node }) => (node.rows ?? [node]).flatMap(branchMarkOf)),
    ];
    const differs = (hasRecord: boolean, list: MarkList) =>
      list.length > 0 &&
      !isEqual(this.#readBack(root, written, hasRecord, list), this.#readBack(root, written, hasRecord, []));
    // Branches and JSON concern a server that has no record too.
    const general = marks.filter(([, { branch, json }]) => branch ?? json);
    return differs(true, marks) || differs(false, general) ? writeMarks(marks) : undefined;
  }
}

/** One field may stand for a number or a text. Its entry does not say which of them an edited value is. */
function branchMarkOf(node: FieldNode): MarkList {
  const { shape, picks, isLeaf } = node;
  if (shape.kind !== 'union' || picks?.length || !isLeaf || !node.is('dirty') || node.isJson) return [];
  const { input } = readNow(node);
  const index = input == null ? -1 : candidatesOf(shape, input).findIndex((option) => accepts(option, input));
  return index < 0 ? [] : [[node.path, { branch: [index] }]];
}

/** A row or a record's entry exists only by its name. A gap does for a row in the middle whose box is unticked. */
function needsName({ parent, key, isLeaf }: FieldNode, hasControl: boolean): boolean {
  if (!parent?.rows) return !!parent && !isDeclared(parent.branch, key);
  return Number(key) >= fixedLengthOf(parent.branch) && !(hasControl && isLeaf && Number(key) < parent.rows.length - 1);
}

function textOf(node: FieldNode): Value {
  const { value, branch, unreadable } = node;
  if (unreadable) return unreadable.text;
  if (node.isJson ? node.is('filled') : branch.kind === 'unknown' && needsJson(value)) return writeJson(value);
  if (value === true && branch.kind === 'boolean' && !node.picks?.length) return 'on';
  return value instanceof Blob ? value : wireTextOf(node.picks?.length ? branch : node.shape, value);
}
