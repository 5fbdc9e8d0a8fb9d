import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { icon } from '../../../component/icon.ts';
import { setInput } from '../../../form/methods/input.ts';
import { transact } from '../../../form/timing.ts';
import { inputOf } from '../../../form/tree/input.ts';
import type { FieldNode } from '../../../form/tree/node.ts';
import type { FormStore } from '../../../form/types.ts';
import { branchOf, discriminatorsOf } from '../../../schema/branch.ts';
import { tagChoicesOf, tagShapesOf } from '../../../schema/choices.ts';
import { withDefaults } from '../../../schema/defaults.ts';
import { formatName, type NameStyle } from '../../../schema/names.ts';
import { annotationsOf } from '../../../schema/valibot/annotations.ts';
import { isRequired, type Shape } from '../../../schema/valibot/shape.ts';
import { childOf, fixedLengthOf, isDeclared, keysOf, restOf } from '../../../schema/valibot/structure.ts';
import type { Path } from '../../../schema/valibot/types.ts';
import type { Fields } from '../../../schema/values.ts';
import { down, plus, trash, up } from '../../../theme/icons.ts';
import { word } from '../../words.ts';
import { labelOf } from '../errors/labels.ts';
import { renderWidget } from './widgets.ts';

interface Generation {
  host: Element;
  store: FormStore;
  names: NameStyle;
  /** The names that the author has written fields or lists for. */
  written: Set<string>;
  /** Collects the lists that are rendered as rows. */
  lists: FieldNode[];
}

interface Place {
  shape: Shape;
  path: Path;
  /** Absent inside an optional object that has had no input yet. */
  node?: FieldNode;
  label: string;
  isOptional: boolean;
  /** The objects around it, which show where a schema starts to repeat itself. */
  around: unknown[];
  /** For a discriminator, the variant that it belongs to. */
  tagOf?: Shape;
}

export const renderForm = (generation: Generation, root: FieldNode): unknown =>
  renderEntries(generation, { shape: root.shape, path: [], node: root, label: '', isOptional: false, around: [] });

const branchAt = ({ node, shape }: Place) =>
  node && !node.trackStructure().isLeaf ? node.branch : branchOf(shape, undefined);

function below(place: Place, key: string | number, label?: string): Place {
  const { shape: outer, path, node, around } = place;
  const branch = branchAt(place);
  const tags = discriminatorsOf(outer);
  // A discriminator is drawn alike in every branch, and before any is chosen.
  const shape = (tags.includes(String(key)) && tagShapesOf(outer, String(key))[0]) || childOf(branch, key)!;
  const isOptional = place.isOptional || !isRequired(outer) || (outer.kind === 'union' && !tags.length);
  const tagOf = tags.includes(String(key)) ? outer : undefined;
  return {
    shape,
    path: [...path, key],
    node: node?.child(key),
    label: label ?? labelOf(shape, key),
    isOptional,
    around: [...around, branch.core],
    tagOf,
  };
}

function renderPlace(generation: Generation, place: Place): unknown {
  const { shape, path, node, label, isOptional, tagOf } = place;
  if (generation.written.has(formatName(path))) return nothing;
  const name = formatName(path, generation.names);
  const choices = tagOf && tagChoicesOf(tagOf, String(path.at(-1)));
  const widget = renderWidget(shape, {
    name,
    label,
    isOptional,
    choices,
    initial: node?.initial,
    prompt: word(generation.host, 'select'),
  });
  if (widget) return widget;

  const branch = branchAt(place);
  // A schema that holds itself unfolds one level at a time, on request.
  if (place.around.includes(branch.core) && branch.kind === 'object' && !node?.fields) {
    const open = () => setInput(generation.store, { path, input: withDefaults(branch, {}) });
    return renderButton(`${word(generation.host, 'add')}: ${label}`, open);
  }
  const { description } = annotationsOf(shape);
  const content = branch.kind === 'list' ? renderRows(generation, place) : renderEntries(generation, place);
  return html`<fieldset>
    <legend>${label}</legend>
    ${description ? html`<p>${description}</p>` : nothing}${content}
  </fieldset>`;
}

function renderEntries(generation: Generation, place: Place): unknown {
  const branch = branchAt(place);
  // What every branch has comes first, so that a discriminator stays put when it is answered.
  const order = [...keysOf(branchOf(place.shape, undefined)), ...keysOf(branch), ...(place.node?.fields?.keys() ?? [])];
  const rest = restOf(branch);
  const isOpen = !!rest && rest.kind !== 'unknown';
  const keys = [...new Set(order)].filter((key) => childOf(branch, key) && (isOpen || isDeclared(branch, key)));
  const renderEntry = (key: string) =>
    isDeclared(branch, key) ? renderPlace(generation, below(place, key)) : renderRecordEntry(generation, place, key);
  return [repeat(keys, String, renderEntry), isOpen ? renderRecordAdder(generation, place) : nothing];
}

function renderRecordEntry(generation: Generation, place: Place, key: string): TemplateResult {
  const drop = () => {
    const entries = Object.entries(transact(() => inputOf(place.node!)) ?? {}).filter(([other]) => other !== key);
    setInput(generation.store, { path: place.path, input: Object.fromEntries(entries) });
  };
  return html`<div>
    ${renderPlace(generation, below(place, key, key))}
    <div data-actions>
      <mt-button
        type="button"
        variant="ghost"
        size="small"
        aria-label=${word(generation.host, 'removeNamed', key)}
        @click=${drop}
        >${icon(trash)}</mt-button
      >
    </div>
  </div>`;
}

function renderRecordAdder({ host, store }: Generation, place: Place): TemplateResult {
  const add = ({ currentTarget }: Event) => {
    const input = (currentTarget as Element).closest('[data-actions]')!.querySelector('mt-input')!;
    const key = input.value.trim();
    const shape = childOf(branchAt(place), key);
    if (!key || !shape || place.node?.child(key)) return input.focus();
    const entries = (place.node && (inputOf(place.node) as Fields | undefined)) ?? {};
    setInput(store, { path: place.path, input: { ...entries, [key]: withDefaults(shape, undefined) } });
    input.value = '';
  };
  const addOnEnter = (event: KeyboardEvent) => {
    if (event.key !== 'Enter' || event.isComposing) return;
    event.preventDefault();
    add(event);
  };
  return html`<div data-actions>
    <mt-input label=${word(host, 'entryName')} @keydown=${addOnEnter}></mt-input>${renderButton(word(host, 'add'), add)}
  </div>`;
}

const renderButton = (label: string, onClick?: (event: Event) => void) =>
  html`<mt-button
    type="button"
    variant="secondary"
    size="small"
    data-action=${onClick ? nothing : 'insert'}
    @click=${onClick}
    >${icon(plus)}${label}</mt-button
  >`;

function renderRows(generation: Generation, place: Place): unknown {
  const { host, names } = generation;
  const branch = branchAt(place);
  const rowLabel = (index: number) => {
    const { title } = annotationsOf(childOf(branch, index)!);
    return title && index < fixedLengthOf(branch) ? title : `${title ?? place.label} ${index + 1}`;
  };
  const renderRow = (index: number) => renderPlace(generation, below(place, index, rowLabel(index)));
  if (!restOf(branch)) return Array.from({ length: fixedLengthOf(branch) }, (_, index) => renderRow(index));

  if (place.node && !place.isOptional && isRequired(place.shape)) generation.lists.push(place.node);
  const renderAction = (action: string, path: string, label: string) =>
    html`<mt-button type="button" variant="ghost" size="small" data-action=${action} aria-label=${label}
      >${icon(path)}</mt-button
    >`;
  const rows = repeat(
    place.node?.rows ?? [],
    ({ id }) => id,
    (_, index) =>
      html`<div data-row=${index}>
        ${renderRow(index)}
        <div data-actions>
          ${renderAction('up', up, `${word(host, 'moveUp')}: ${rowLabel(index)}`)}
          ${renderAction('down', down, `${word(host, 'moveDown')}: ${rowLabel(index)}`)}
          ${renderAction('remove', trash, word(host, 'removeNamed', rowLabel(index)))}
        </div>
      </div>`,
  );
  return html`<mt-field-array name=${formatName(place.path, names)}
    >${rows}${renderButton(word(host, 'add'))}</mt-field-array
  >`;
}
