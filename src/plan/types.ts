import type { Path } from '../schema/valibot/types.ts';

/** What a generated form shows for one value. It is plain data, so that anything can draw it. */
export type Plan = FieldPlan | GroupPlan | ListPlan | ChooserPlan | FoldPlan;

interface Described {
  path: Path;
  label: string;
  hint?: string;
  /** How many of the columns around it it takes. */
  span?: number;
}

export type Widget =
  | 'hidden'
  | 'input'
  | 'textarea'
  | 'json'
  | 'number'
  | 'slider'
  | 'checkbox'
  | 'switch'
  | 'radio-group'
  | 'checkbox-group'
  | 'select'
  | 'combobox'
  | 'date-picker'
  | 'file'
  | 'custom';

export type Attributes = Record<string, string | number | boolean | undefined>;

export interface OptionPlan {
  value: string;
  label: string;
}

export interface FieldPlan extends Described {
  kind: 'field';
  widget: Widget;
  /** The element of a custom widget. */
  tag?: string;
  attributes: Attributes;
  options?: OptionPlan[];
  /** It may be `null`, which its control has no way back to. */
  isClearable?: boolean;
}

export interface GroupPlan extends Described {
  kind: 'group';
  columns?: number;
  entries: Entry[];
  /** The user may name new entries: freely, or among these. */
  adder?: { options?: OptionPlan[] };
  /** It may be missing, and is there now. */
  isRemovable?: boolean;
}

export interface Entry {
  /** Stays the same for as long as the entry does, wherever it moves. */
  id: string | number;
  plan: Plan;
  /** An entry of a map, or a row of a list, that the user may take out. */
  isRemovable?: boolean;
}

export interface ListPlan extends Described {
  kind: 'list';
  entries: Entry[];
  canGrow: boolean;
  /** Where it is a table: the keys of its rows that have a column. */
  headers?: { key: string; label: string; hint?: string }[];
}

/** Asks which of several branches a value is of, where no tag says so. */
export interface ChooserPlan extends Described {
  kind: 'chooser';
  widget: 'radio-group' | 'select';
  options: OptionPlan[];
  /** The chosen branch of each union from the outermost to this one. */
  picks: number[];
  isReadOnly: boolean;
}

/** An absent object, whose fields are drawn on request. */
export interface FoldPlan extends Described {
  kind: 'fold';
}
