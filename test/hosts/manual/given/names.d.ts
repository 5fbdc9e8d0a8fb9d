// What the manual's samples leave to the reader. A name of the kit's does not belong here: a sample imports it.
import type { MtCombobox, MtForm, MtHeading, MtInput } from 'mortise';
import type { Signal } from 'mortise/component';
import type * as v from 'valibot';

type Text = v.StringSchema<undefined>;
type Fields<Entries extends v.ObjectEntries> = v.ObjectSchema<Entries, undefined>;

declare global {
  const schema: Fields<{
    email: Text;
    seats: v.NumberSchema<undefined>;
    role: v.EnumSchema<{ Admin: 'admin'; Guest: 'guest' }, undefined>;
    address: Fields<{ city: Text }>;
    todos: v.ArraySchema<Fields<{ label: Text }>, undefined>;
  }>;
  const initialInput: { email: string };
  const stored: { email: string };
  const zodSchema: import('mortise/schema').StandardSchema<{ email: string }>;
  const request: Request;
  const source: string;
  const session: Signal<{ name: string } | null>;
  const isSaving: boolean;
  function save(output: unknown): Promise<void>;
  function restore(): void;

  const form: MtForm;
  const input: MtInput;
  const combobox: MtCombobox;
  const heading: MtHeading;
  const panel: HTMLElement;
  const button: HTMLButtonElement;

  const expect: typeof import('@open-wc/testing').expect;
  function it(name: string, test: () => unknown): void;
  function afterEach(hook: () => unknown): void;
}
