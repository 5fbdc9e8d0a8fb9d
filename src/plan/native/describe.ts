// A plan as native controls. The class names are public, and docs/no-script.md lists them.
import { findNode } from '../../form/tree/locate.ts';
import { formWord } from '../../schema/messages/form-message.ts';
import { formatName, nameOfPath } from '../../schema/names.ts';
import { isRequired } from '../../schema/valibot/shape.ts';
import { cellsOf, isAroundOneValue } from '../entries.ts';
import type { Attributes, ChooserPlan, Entry, FieldPlan, GroupPlan, ListPlan, Plan } from '../types.ts';
import { describeField, describeOptions, storedFilesOf, wordIn, type NativeContext } from './describe-field.ts';
import { tag, type Tag } from './tag.ts';

/** What a button or a chooser does to the value that its `data-name` names. Rows are `mt-field-array`'s. */
export type NativeAction = 'choose' | 'unfold' | 'clear' | 'addEntry' | 'removeEntry';

export function describeForm(context: NativeContext, plan: Plan | undefined): Tag {
  const { formErrors } = context;
  const messages = formErrors.map((message) => tag('div', {}, message));
  return tag('div', { class: 'mt-fields' }, [
    messages.length > 0 && tag('div', { class: 'mt-errors', role: 'alert', tabindex: -1 }, messages),
    plan?.kind === 'group'
      ? describeEntries(context, plan)
      : plan?.kind === 'list'
        ? describeRows(context, plan)
        : plan && describe(context, plan),
  ]);
}

function describe(context: NativeContext, plan: Plan): Tag {
  if (plan.kind === 'field') return describeField(context, plan, fileRemoval(context, plan));
  if (plan.kind === 'chooser') return describeChooser(context, plan);
  const name = formatName(plan.path);
  const add = wordIn(context.locale, 'add');
  if (plan.kind === 'fold')
    return tag('div', { class: 'mt-fold', 'data-name': name }, [
      actions(context, () => [button(`${add}: ${plan.label}`, { ...act('unfold', plan), 'data-fold': name })]),
      describeError(context, plan),
    ]);
  // Its room is kept while it is blank, or typing in it would move what follows.
  const node = findNode(context.root, plan.path)!;
  const mayGo = plan.kind === 'group' && !!node.parent?.fields && !isRequired(node.shape);
  return tag('fieldset', { class: 'mt-group', 'data-name': name, 'data-group': name }, [
    tag('legend', { class: 'mt-label' }, plan.label),
    plan.hint && tag('div', { class: 'mt-hint' }, plan.hint),
    plan.kind === 'list'
      ? describeRows(context, plan)
      : [describeEntries(context, plan), !isAroundOneValue(plan) && describeError(context, plan)],
    mayGo && actions(context, () => (plan.isRemovable ? [removal(context, plan, act('clear', plan))] : [])),
  ]);
}

/** A picker cannot show a stored file, nor take it away. */
function fileRemoval(context: NativeContext, plan: FieldPlan): Tag | undefined {
  const node = plan.widget === 'file' && !plan.attributes.readonly && findNode(context.root, plan.path)!;
  if (node && storedFilesOf(node.track()).length)
    return actions(context, () => [removal(context, plan, act('clear', plan))]);
}

/** A select, since radios would need a name. */
function describeChooser(context: NativeContext, plan: ChooserPlan): Tag {
  const { label, options, picks, isReadOnly } = plan;
  const attributes = {
    class: 'mt-control',
    'aria-label': label,
    disabled: isReadOnly || !!context.print,
    ...act('choose', plan),
    'data-picks': picks.slice(0, -1).join(' '),
  };
  return tag('div', { class: 'mt-field' }, [
    tag('select', attributes, describeOptions(options, [String(picks.at(-1))])),
  ]);
}

function describeEntries(context: NativeContext, group: GroupPlan): Tag[] {
  const { columns = 1 } = group;
  const describeEntry = ({ id, plan, isRemovable }: Entry): Tag => {
    // The list under a chooser shares its box.
    const isBare = plan.kind === 'list' && plan.path.length === group.path.length;
    const own = isBare ? tag('div', { class: 'mt-entry' }, describeRows(context, plan)) : describe(context, plan);
    const whole = isRemovable
      ? tag('div', { class: 'mt-entry' }, [
          own,
          actions(context, () => [removal(context, plan, act('removeEntry', plan))]),
        ])
      : own;
    if (columns > 1 && plan.span) whole.attributes['data-mt-span'] = Math.min(plan.span, columns);
    whole.key = `${typeof id} ${id} ${whole.name} ${whole.attributes.class}`;
    return whole;
  };
  const entries = group.entries.map(describeEntry);
  return [
    ...(columns > 1
      ? [tag('div', { class: 'mt-columns', 'data-mt-columns': columns }, [tag('div', {}, entries)])]
      : entries),
    ...(group.adder ? [describeAdder(context, group)] : []),
  ];
}

function describeAdder(context: NativeContext, group: GroupPlan): Tag {
  const label = wordIn(context.locale, 'entryName');
  const { options } = group.adder!;
  const attributes = { class: 'mt-control', 'aria-label': label };
  const adder = actions(context, () => [
    options
      ? tag('select', attributes, describeOptions([{ value: '', label }, ...options]))
      : tag('input', { ...attributes, placeholder: label }),
    button(wordIn(context.locale, 'add'), act('addEntry', group)),
  ]);
  return { ...adder, attributes: { ...adder.attributes, 'data-adder': true }, key: 'adder' };
}

function describeRows(context: NativeContext, list: ListPlan): (Tag | undefined)[] {
  const rows = list.headers
    ? [describeTable(context, list)]
    : list.entries.map((row) => describeRow('div', row, [describe(context, row.plan), rowActions(context, row)]));
  const add = () => [button(wordIn(context.locale, 'add'), { 'data-action': 'insert' })];
  return [
    ...(list.canGrow
      ? [tag('mt-field-array', { name: nameOfPath(list.path, context.names) }, [rows, actions(context, add)])]
      : rows),
    describeError(context, list),
  ];
}

const describeRow = (name: string, { id, plan }: Entry, content: (Tag | undefined)[]): Tag => ({
  ...tag(name, { class: 'mt-row', 'data-row': plan.path.at(-1) }, content),
  key: id,
});

function describeTable(context: NativeContext, { label, headers = [], entries }: ListPlan): Tag {
  const describeCell = (plan: Plan) => ({ ...describe(context, plan), key: `${plan.kind} ${plan.path.at(-1)}` });
  const rows = entries.map((row) => {
    const { cells, others } = cellsOf(row, headers);
    const error = row.plan.kind === 'group' ? describeError(context, row.plan) : undefined;
    return describeRow('tr', row, [
      ...cells.map((cell) => tag('td', {}, [cell && describeCell(cell)])),
      tag('td', {}, [others.map(describeCell), rowActions(context, row), error]),
    ]);
  });
  const heads = [...headers, { label: formWord('actions', context.locale), hint: undefined }].map(({ label, hint }) =>
    tag('th', { scope: 'col' }, [tag('span', {}, label), hint && tag('div', { class: 'mt-hint' }, hint)]),
  );
  return tag('div', { class: 'mt-table' }, [
    tag('table', { 'aria-label': label }, [tag('thead', {}, [tag('tr', {}, heads)]), tag('tbody', {}, rows)]),
  ]);
}

function rowActions(context: NativeContext, { plan, isRemovable }: Entry): Tag | undefined {
  const mover = (action: string, arrow: string, word: 'moveUp' | 'moveDown') =>
    button(arrow, { 'data-action': action, 'aria-label': `${wordIn(context.locale, word)}: ${plan.label}` });
  if (isRemovable)
    return actions(context, () => [
      mover('up', '↑', 'moveUp'),
      mover('down', '↓', 'moveDown'),
      removal(context, plan, { 'data-action': 'remove' }),
    ]);
}

function describeError(context: NativeContext, { path }: Plan): Tag | undefined {
  const text = context.errorOf(findNode(context.root, path)!);
  if (text)
    return tag('div', { class: 'mt-error', 'data-errors-of': formatName(path), tabindex: -1, role: 'alert' }, text);
}

/** A server prints no button, as it could do nothing. A blank line keeps their room. */
const actions = (context: NativeContext, getControls: () => Tag[]): Tag =>
  tag('div', { class: 'mt-actions' }, [tag('span', {}, '\u200b'), context.print ? [] : getControls()]);

const act = (action: NativeAction, { path }: Plan): Attributes => ({
  'data-mt-action': action,
  'data-name': formatName(path),
});

const button = (text: string, attributes: Attributes): Tag => tag('button', { type: 'button', ...attributes }, text);

const removal = ({ locale }: NativeContext, { label }: Plan, attributes: Attributes): Tag =>
  button(wordIn(locale, 'remove'), { ...attributes, 'aria-label': wordIn(locale, 'removeNamed', label) });
