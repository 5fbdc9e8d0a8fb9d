import { html, nothing, type TemplateResult } from 'lit';
import { icon } from '../../../component/icon.ts';
import { findNode } from '../../../form/tree/locate.ts';
import type { FieldNode } from '../../../form/tree/node.ts';
import { isAroundOneValue } from '../../../plan/entries.ts';
import type { ChooserPlan, Entry, FieldPlan, GroupPlan, ListPlan, Plan } from '../../../plan/types.ts';
import { formatName, nameOfPath, type NameStyle } from '../../../schema/names.ts';
import { close, down, plus, trash, up } from '../../../theme/icons.ts';
import '../../fields/mt-input.ts';
import type { MtInput } from '../../fields/mt-input.ts';
import { say } from '../../language.ts';
import { word } from '../../words.ts';
import { ownErrorOf } from '../errors/own-error.ts';
import type { Actions } from './actions.ts';
import { eachEntry } from './each-entry.ts';
import { field } from './field-directive.ts';

export interface Drawing {
  host: Element;
  root: FieldNode;
  names: NameStyle;
  actions: Actions;
  /** Undefined while the code for tables is being fetched. */
  getTables(): typeof import('./draw-table.ts') | undefined;
}

/** The whole form needs no box around it. */
export const drawForm = (drawing: Drawing, plan: Plan | undefined): unknown =>
  plan?.kind === 'group'
    ? drawEntries(drawing, plan)
    : plan?.kind === 'list'
      ? drawRows(drawing, plan)
      : plan && draw(drawing, plan);

function draw(drawing: Drawing, plan: Plan): unknown {
  const { host, actions } = drawing;
  if (plan.kind === 'field') return drawField(drawing, plan);
  if (plan.kind === 'chooser') return drawChooser(drawing, plan);
  if (plan.kind === 'fold')
    return [
      addButton(`${word(host, 'add')}: ${plan.label}`, () => actions.unfold(plan.path), formatName(plan.path)),
      drawError(drawing, plan),
    ];
  const removal =
    plan.kind === 'group' &&
    plan.isRemovable &&
    iconButton(trash, word(host, 'removeNamed', plan.label), () => actions.clear(plan.path));
  return html`<fieldset data-group=${formatName(plan.path)}>
    <legend>${plan.label}</legend>
    ${plan.hint ? html`<p>${plan.hint}</p>` : nothing}
    ${plan.kind === 'list' ? drawRows(drawing, plan) : [drawEntries(drawing, plan), isAroundOneValue(plan) ? nothing : drawError(drawing, plan)]}
    ${removal ? html`<div data-actions>${removal}</div>` : nothing}
  </fieldset>`;
}

function drawField(
  { host, names, actions }: Drawing,
  { widget, tag: ownTag, path, label, hint, attributes, options, isClearable }: FieldPlan,
): unknown {
  const name = nameOfPath(path, names);
  if (widget === 'hidden') return field('input', { type: 'hidden', name });
  // The note with its error comes after it, and must share its place in a grid.
  if (ownTag) return html`<div>${field(ownTag, { label, hint, ...attributes, name, 'data-mt-widget': true })}</div>`;
  const tag = widget === 'json' ? 'mt-textarea' : `mt-${widget}`;
  const control = field(tag, { name, label, hint, ...attributes, 'data-json': widget === 'json' }, options);
  return isClearable
    ? html`<div data-clearable>
        ${control}${iconButton(close, `${say(host, 'clear')}: ${label}`, () => actions.clear(path))}
      </div>`
    : control;
}

function drawChooser(
  { actions }: Drawing,
  { widget, path, label, options, picks, isReadOnly }: ChooserPlan,
): TemplateResult {
  const choose = ({ target }: Event) =>
    actions.choose(path, picks.with(-1, Number((target as HTMLSelectElement).value)));
  const attributes = { [path.length ? 'aria-label' : 'label']: label, orientation: 'horizontal', readonly: isReadOnly };
  return html`<div data-chooser @change=${choose}>
    ${field(`mt-${widget}`, attributes, options, String(picks.at(-1)))}
  </div>`;
}

function drawEntries(drawing: Drawing, group: GroupPlan): unknown {
  const { host, actions } = drawing;
  const drawEntry = ({ plan, isRemovable }: Entry) =>
    isRemovable
      ? html`<div data-entry>
          ${draw(drawing, plan)}
          <div data-actions>
            ${iconButton(trash, word(host, 'removeNamed', plan.label), () => actions.removeEntry(plan.path))}
          </div>
        </div>`
      : // The list under a chooser shares its box.
        plan.kind === 'list' && plan.path.length === group.path.length
        ? drawRows(drawing, plan)
        : draw(drawing, plan);
  const { columns = 1 } = group;
  const drawSpan = (entry: Entry) =>
    columns > 1 && entry.plan.span
      ? html`<div data-span=${Math.min(entry.plan.span, columns)}>${drawEntry(entry)}</div>`
      : drawEntry(entry);
  const entries = [eachEntry(group.entries, drawSpan), group.adder ? drawAdder(drawing, group) : nothing];
  return columns > 1 ? html`<div data-columns=${columns}><div>${entries}</div></div>` : entries;
}

function drawAdder({ host, actions }: Drawing, { path, adder }: GroupPlan): TemplateResult {
  const add = ({ currentTarget }: Event) => {
    const input = (currentTarget as Element).closest('[data-actions]')!.firstElementChild as MtInput;
    input.error = actions.addEntry(path, input);
  };
  const addOnEnter = (event: KeyboardEvent) => {
    if (event.key !== 'Enter' || event.isComposing || (event.target as Element).localName !== 'mt-input') return;
    event.preventDefault();
    add(event);
  };
  const attributes = { label: word(host, 'entryName'), placeholder: adder!.options && word(host, 'select') };
  return html`<div data-actions data-adder @keydown=${addOnEnter}>
    ${field(adder!.options ? 'mt-select' : 'mt-input', attributes, adder!.options)}${addButton(word(host, 'add'), add)}
  </div>`;
}

function drawRows(drawing: Drawing, list: ListPlan): unknown {
  const { host, names } = drawing;
  const tables = list.headers && drawing.getTables();
  if (list.headers && !tables) return nothing;
  const table = tables?.drawTable(host, list, {
    draw: (plan) => draw(drawing, plan),
    drawEnd: ({ plan, isRemovable }) => [
      isRemovable ? rowActions(host, plan.label) : nothing,
      plan.kind === 'group' ? drawError(drawing, plan) : nothing,
    ],
  });
  if (!list.canGrow)
    return [table ?? eachEntry(list.entries, ({ plan }) => draw(drawing, plan)), drawError(drawing, list)];
  const drawRow = ({ plan, isRemovable }: Entry) =>
    html`<div data-row=${plan.path.at(-1)}>
      ${draw(drawing, plan)}${isRemovable ? rowActions(host, plan.label) : nothing}
    </div>`;
  return html`<mt-field-array name=${nameOfPath(list.path, names)}
    >${table ?? eachEntry(list.entries, drawRow)}${addButton(word(host, 'add'))}</mt-field-array
  >`;
}

const rowActions = (host: Element, label: string) =>
  html`<div data-actions>
    ${iconButton(up, `${word(host, 'moveUp')}: ${label}`, 'up')}${iconButton(down, `${word(host, 'moveDown')}: ${label}`, 'down')}
    ${iconButton(trash, word(host, 'removeNamed', label), 'remove')}
  </div>`;

function drawError({ root }: Drawing, { path }: Plan): unknown {
  const node = findNode(root, path);
  const text = node?.parent && ownErrorOf(node);
  return text ? html`<p data-errors-of=${formatName(path)} tabindex="-1" role="alert">${text}</p>` : nothing;
}

/** Without a listener, it is the button of the list around it. */
const addButton = (label: string, onClick?: (event: Event) => void, fold?: string) =>
  html`<mt-button
    type="button"
    variant="secondary"
    size="small"
    data-action=${onClick ? nothing : 'insert'}
    data-fold=${fold ?? nothing}
    @click=${onClick}
    >${icon(plus)}${label}</mt-button
  >`;

/** A native button, since a long list has thousands of them. */
const iconButton = (path: string, label: string, action: string | (() => void)) =>
  html`<button
    type="button"
    data-icon
    data-action=${typeof action === 'string' ? action : nothing}
    aria-label=${label}
    @click=${typeof action === 'string' ? undefined : action}
  >
    ${icon(path)}
  </button>`;
