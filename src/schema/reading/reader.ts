import { startsBlank } from '../blank.ts';
import { branchOf, candidatesOf, following, type Picks } from '../branch.ts';
import { Budget, decodeConditional, decodeList, decodeObject, decodeUnion, toPlain } from '../decode.ts';
import type { Limits } from '../limits.ts';
import { numberLocale } from '../number-locale.ts';
import { decodeScalar, isEmpty } from '../scalar.ts';
import { accepts, isReadOnly } from '../traits.ts';
import { defaultOf } from '../valibot/annotations.ts';
import { isRequired, type Shape } from '../valibot/shape.ts';
import { resolveLazy } from '../valibot/structure.ts';
import type { Path } from '../valibot/types.ts';
import { childValue, isContainer, isEqual, isFields, isList, pickEntry } from '../values.ts';
import {
  emptiedValue,
  holdsSomething,
  isLooseKey,
  isUntouched,
  keptKeysOf,
  standsAsItIs,
  wireTextOf,
  type Place,
} from './loaded.ts';
import { MarkError, type Marks } from './marks.ts';
import { settlePosted } from './posted.ts';
import { isUnfilled, Settled, Unreadable } from './raw.ts';

export interface ReadOptions extends Limits {
  /** The language that numbers were typed in. Without it they are read in the wire's form. */
  locale?: string;
  /** There is a record, which alone decides what is read-only. */
  hasRecord?: boolean;
  /** The record is `{}`, as on a form that creates one, where an unticked box is `false`. */
  isCreating?: boolean;
  /** The input is a post: all text, and not to be trusted. */
  isPost?: boolean;
  /** For a post, in place of `settlePosted`. */
  settle?: Settle;
}

export type Settle = (shape: Shape, raw: unknown, at: Place & { whole: Shape }, hasRecord: boolean) => unknown;

/** A place on the way from its whole schema down to one branch. */
interface Descent extends Place {
  whole: Shape;
  picks?: Picks;
}

/**
 * Turns a form's input into its schema's, by the wire rules and by what was loaded: what is untouched stays as it
 * was. The store and the server both read by this, so they agree.
 */
export class Reader {
  /** The keys that were left out of each object though they are required: read-only or disabled, with no value. */
  readonly excused = new Map<unknown, Set<string>>();
  /** The values whose branch the user chose. */
  readonly picked = new Map<Marks, { path: Path; branch: Shape; value: unknown }>();
  hasUnreadable = false;
  readonly #budget: Budget;

  constructor(readonly options: ReadOptions) {
    this.#budget = new Budget(options);
  }

  read(shape: Shape, raw: unknown, place: Place): unknown {
    // A spread with keys after it took a fifth of each edit's time in V8.
    return this.#read(shape, raw, Object.assign({}, place, { whole: shape, picks: place.marks?.branch }));
  }

  /** Whether a value that was read as `undefined` is not asked for. A post cannot claim that. */
  isExcused(shape: Shape, { marks }: Place): boolean {
    return isReadOnly(shape) || (!!marks?.absent && !this.options.isPost);
  }

  #read(shape: Shape, raw: unknown, at: Descent): unknown {
    const { loaded, marks } = at;
    const { hasRecord, isPost, settle = settlePosted } = this.options;
    if (marks?.absent && !isPost) return undefined;
    if (isReadOnly(shape) && hasRecord) return this.#readOnly(shape, loaded);
    if (marks?.absent || (isReadOnly(shape) && isUnfilled(raw) && loaded === undefined)) return undefined;
    const given = isPost ? settle(shape, raw, at, !!hasRecord) : raw;
    if (given instanceof Unreadable) return ((this.hasUnreadable = true), given);
    if (given instanceof Settled && given.value !== undefined) return given.value;

    const value = given instanceof Settled ? this.#unanswered(shape, loaded) : this.#edited(shape, given, at);
    if (at.picks?.length && !isUnfilled(given)) return value;
    // Several entries for a list are never one untouched value.
    const entry = isList(value) ? given : pickEntry(shape, given);
    if (!isUntouched(shape, entry, loaded) || isEqual(value, loaded)) return value;
    if (loaded !== undefined)
      return standsAsItIs(shape, loaded) ? loaded : loaded === null && shape.omissible ? undefined : value;
    const isUnticked = this.options.isCreating && value === false && given === undefined;
    return at.inRecord && shape.omissible && !isUnticked && (value === false || shape.kind === 'boolean')
      ? undefined
      : value;
  }

  #readOnly(shape: Shape, loaded: unknown): unknown {
    if (loaded === undefined || accepts(shape, loaded)) return loaded;
    return new Reader({ locale: this.options.locale }).read(shape, loaded, { loaded, inRecord: true });
  }

  #unanswered(shape: Shape, loaded: unknown): unknown {
    return isRequired(shape) ? undefined : emptiedValue(shape, loaded === undefined ? undefined : '', loaded);
  }

  #edited(shape: Shape, raw: unknown, at: Descent): unknown {
    const { kind } = shape;
    const { locale } = this.options;
    if (kind === 'boolean') {
      const entry = pickEntry(shape, raw);
      if (entry === undefined || !isEmpty(entry) || isRequired(shape)) return decodeScalar(shape, entry);
      return shape.nullable ? null : defaultOf(shape) === undefined ? undefined : decodeScalar(shape, entry);
    }
    if (kind === 'unknown') return isEmpty(raw) ? emptiedValue(shape, raw, at.loaded) : toPlain(raw);
    if (/^(object|list|union|variant|intersect|lazy)$/.test(kind)) return this.#nested(shape, raw, at);
    const value = decodeScalar(
      shape,
      pickEntry(shape, raw),
      locale && /number|bigint/.test(kind) && typeof raw !== 'number' ? numberLocale(locale) : undefined,
    );
    return value == null && !isRequired(shape) ? emptiedValue(shape, raw, at.loaded) : value;
  }

  #nested(shape: Shape, raw: unknown, at: Descent): unknown {
    const isUnticked = raw === false && /object|list/.test(shape.kind);
    if (!isUnfilled(raw) && !isUnticked) return this.#branch(shape, raw, at);
    if (isRequired(shape))
      return isContainer(raw) || isContainer(at.loaded) || startsBlank(shape)
        ? this.#branch(shape, raw, at)
        : undefined;
    const loaded = at.loaded === undefined && isFields(raw) ? defaultOf(shape) : at.loaded;
    // One blank entry in place of an object takes all of it away.
    const isRemoved = raw !== undefined && !isContainer(raw) && holdsSomething(loaded);
    if (isContainer(loaded) && !isRemoved) {
      const value = this.#branch(shape, raw, { ...at, loaded });
      const isItself = !holdsSomething(loaded) || (isFields(loaded) && defaultOf(shape) != null);
      if (holdsSomething(value, loaded) || (isItself && isContainer(value) && accepts(shape, value))) return value;
      // A blank in a required text gets its error, since the object around it would otherwise go in silence.
      if (shape.core.json && isFields(loaded) && !holdsSomething(loaded) && accepts(shape, loaded)) return value;
      if (isEqual(loaded, []) && accepts(shape, loaded)) return loaded;
    }
    return emptiedValue(shape, raw, loaded);
  }

  #branch(shape: Shape, raw: unknown, at: Descent): unknown {
    const budget = this.#budget;
    const read = (branch: Shape) => this.#read(branch, raw, at);
    switch (shape.kind) {
      case 'object':
        return budget.nested(() => this.#object(shape, raw, at));
      case 'list':
        return budget.nested(() => this.#list(shape, raw, at));
      case 'lazy':
      case 'intersect': {
        const resolve = (value: unknown) =>
          shape.kind === 'lazy' ? resolveLazy(shape, value) : branchOf(shape, value, following(at.picks));
        return this.#once(shape, raw, at, () => decodeConditional(shape, resolve, raw, budget, read));
      }
      default:
        return this.#once(shape, raw, at, () => this.#union(shape, raw, at));
    }
  }

  #once(shape: Shape, raw: unknown, at: Descent, read: () => unknown): unknown {
    return shape === at.whole ? this.#budget.once(shape, raw, read) : read();
  }

  #union(shape: Shape, raw: unknown, at: Descent): unknown {
    const { loaded, picks, marks } = at;
    const options = candidatesOf(shape, raw);
    if (options.length < 2) return this.#read(options[0] ?? branchOf(shape, raw), raw, at);
    const branch = picks && options[picks[0]];
    // Under a condition that is yet to settle, this may be another union than the one that is meant.
    if (picks?.length && !branch && shape === at.whole && this.options.isPost) throw new MarkError();
    if (branch) {
      const value = this.#read(branch, raw, { ...at, picks: picks.slice(1) });
      if (picks.length === 1) this.picked.set(marks!, { path: marks!.path, branch, value });
      return value;
    }
    const decode = (order: Shape[], input: unknown, place: Descent) =>
      decodeUnion(order, input, this.#budget, (option) => this.#read(option, input, place));
    const taken =
      isUnfilled(loaded) && !isContainer(loaded) ? undefined : options.find((option) => accepts(option, loaded));
    // The loaded branch goes first where the wire rules would have taken its own value for another.
    const staysInBranch =
      taken && (isContainer(loaded) || !isEqual(loaded, decode(options, wireTextOf(shape, loaded), { whole: shape })));
    return decode(staysInBranch ? [taken, ...options.filter((option) => option !== taken)] : options, raw, at);
  }

  #object(shape: Shape, raw: unknown, at: Descent): unknown {
    const { loaded, inRecord, marks } = at;
    const excused = new Set<string>();
    const readChild = (child: Shape, entry: unknown, key: string | number) => {
      const place = { loaded: childValue(loaded, key), inRecord, marks: marks?.below.get(String(key)) };
      const value = this.read(child, entry, place);
      if (value === undefined && !child.omissible && this.isExcused(child, place)) excused.add(String(key));
      return value;
    };
    const fields = decodeObject(shape, raw, readChild);
    if (!isFields(fields)) return fields;
    const staysUnnamed = (key: string, child: Shape) =>
      childValue(raw, key) === undefined &&
      (isReadOnly(child) ? !!this.options.hasRecord : isLooseKey(shape, key) && !marks?.below.get(key)?.absent);
    Object.assign(fields, keptKeysOf(at.whole, shape, loaded, staysUnnamed));
    for (const key of excused) delete fields[key];
    if (excused.size) this.excused.set(fields, excused);
    return fields;
  }

  #list(shape: Shape, raw: unknown, { loaded, inRecord, marks }: Descent): unknown {
    const siblings = isList(loaded) ? [...loaded] : [];
    const origins = marks?.rows;
    if (
      this.options.isPost &&
      this.options.hasRecord &&
      origins?.some((origin) => origin !== null && origin >= siblings.length)
    )
      throw new MarkError();
    const readRow = (child: Shape, entry: unknown, index: string | number) => {
      const origin = origins ? (origins[Number(index)] ?? Infinity) : Number(index);
      const place = {
        loaded: siblings[origin],
        inRecord: inRecord && origin < siblings.length,
        marks: marks?.below.get(String(index)),
        siblings,
      };
      return this.read(child, entry, place);
    };
    const list = decodeList(shape, raw, this.#budget, readRow, siblings.length);
    if (origins && Array.isArray(list) && list.length > origins.length) throw new MarkError();
    return list;
  }
}
