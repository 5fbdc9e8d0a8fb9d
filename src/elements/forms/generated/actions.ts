import type { LitElement } from 'lit';
import { drawNow } from '../../../controls/dom.ts';
import { announceEdit } from '../../../controls/edit-events.ts';
import { focusFirst } from '../../../form/controls.ts';
import type { FormState } from '../../../form/state.ts';
import { respond, transact } from '../../../form/timing.ts';
import { addField, removeField, unfold } from '../../../form/tree/assign.ts';
import { choose, edit, passUp } from '../../../form/tree/edit.ts';
import { findNode } from '../../../form/tree/locate.ts';
import type { FieldNode } from '../../../form/tree/node.ts';
import { offerChoice } from '../../../form/tree/prepare.ts';
import type { Picks } from '../../../schema/branch.ts';
import { withDefaults } from '../../../schema/defaults.ts';
import { formWord } from '../../../schema/messages/form-message.ts';
import { canonicalName, formatName } from '../../../schema/names.ts';
import { accepts } from '../../../schema/traits.ts';
import { shapeOf } from '../../../schema/valibot/shape.ts';
import { childOf } from '../../../schema/valibot/structure.ts';
import type { Path } from '../../../schema/valibot/types.ts';
import { localeOf } from '../../language.ts';
import { isControl } from '../binding/bindings.ts';

/** What the buttons and choosers of a generated form do. Rows are `mt-field-array`'s. */
export class Actions {
  constructor(
    readonly host: LitElement,
    readonly form: FormState,
  ) {}

  choose(path: Path, picks: Picks): void {
    this.#change(path, (node) => choose(node, picks), false);
  }

  unfold(path: Path): void {
    this.#change(path, (node) => {
      offerChoice(node, false);
      if (node.branch.kind === 'object' || !node.picks?.length) unfold(node, {});
      if (!node.isJson && node.fields) edit(node, withDefaults(node.branch, {}), 'form');
      node.notifyStructure();
    });
    void this.#focusAt(path);
  }

  clear(path: Path): void {
    this.#change(path, (node) => edit(node, node.shape.nullable ? null : undefined, 'user'));
    void this.#focusAt(path);
  }

  /** Gives the reason why the name in `input` is refused, or `''`. */
  addEntry(path: Path, input: HTMLElement & { value: string }): string {
    const key = input.value.trim();
    const node = transact(() => findNode(this.form.root, path))!;
    const [shape, names] = [childOf(node.branch, key), node.branch.core.key];
    const isRefused = !shape || (typeof names === 'object' && !accepts(shapeOf(names), key));
    const problem = node.child(key) ? 'entryExists' : isRefused && 'entryRefused';
    if (!key || problem) return (input.focus(), key && problem ? formWord(problem, localeOf(input)) : '');
    this.#change(path, () => edit(addField(node, shape!, key), withDefaults(shape!, undefined), 'user'));
    input.value = '';
    void this.#focusAt([...path, key]);
    return '';
  }

  removeEntry(path: Path): void {
    const around = path.slice(0, -1);
    this.#change(around, (node) => {
      removeField(node, node.child(path.at(-1)!)!);
      passUp(node);
    });
    void this.#focusAt(around, ':scope>[data-adder]');
  }

  #change(path: Path, change: (node: FieldNode) => void, isAnnounced = true): void {
    transact(() => {
      const node = findNode(this.form.root, path)!;
      this.form.pull?.(node);
      change(node);
      // The fields that come with a change are yet to be visited.
      node.isRevealed ||= this.form.isAttempted;
      if (node.isRevealed) for (const trigger of ['input', 'change'] as const) respond(this.form, node, trigger);
    });
    if (isAnnounced) announceEdit(this.host, 'change');
  }

  /** The button that was pressed has gone, so focus goes to the first field at `path`. */
  async #focusAt(path: Path, part?: string): Promise<void> {
    const { host } = this;
    await host.updateComplete;
    const name = formatName(path);
    const group = path.length ? host.querySelector(`[data-group="${CSS.escape(name)}"]`) : host;
    const inside = [...((part && group?.querySelector(part)) || group || host).querySelectorAll<HTMLElement>('*')];
    const found = inside.filter((element) => group || canonicalName(element.getAttribute('name') ?? '') === name);
    found.forEach(drawNow);
    void (
      focusFirst(found.filter(isControl)) || focusFirst(found.filter(({ localName }) => localName.endsWith('button')))
    );
  }
}
