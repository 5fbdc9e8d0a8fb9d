// Says which element of the kit a Sakko node is, for every way of rendering one.
import { words } from '../core/html.ts';
import { flatten, type InlineNode, type NamedNode } from './ast.ts';
import { propsOf, type Props } from './modifiers.ts';

const KIT_NAMES = words(`
  accordion accordion-item avatar badge button card checkbox checkbox-group chip column combobox controls coverart
  details dialog divider drawer error-summary field field-array fields file form grid heading icon icon-button image
  input label leave-guard listbox menu menu-item number outlet popover progress query-sync radio radio-group route
  router row section select slider spacer spinner stack switch tabs tag text textarea toast toggle tooltip
  calendar date-picker draft step steps`);
const PLAIN_NAMES = words('div span option tab panel');
const ALIASES = new Map([
  ['modal', 'dialog'],
  ['icon-btn', 'icon-button'],
]);

/** Sakko's attributes that the kit names otherwise. */
const RENAMED: Partial<Record<string, Record<string, string>>> = {
  'mt-dialog': { title: 'heading' },
  'mt-tabs': { active: 'selected-index' },
  'mt-toggle': { checked: 'pressed' },
  'mt-chip': { selected: 'pressed' },
};

/** The attributes that the kit takes as content. */
const CONTENT_PROPS: Partial<Record<string, string>> = { 'mt-toast': 'message', 'mt-chip': 'label' };

export interface Description {
  tag: string;
  isKnown: boolean;
  props: Props;
  value: InlineNode['value'];
  children: NamedNode[];
}

/** `prefix` starts the tag of a name that the kit does not have. */
export function describe(node: NamedNode, parentTag: string | undefined, prefix = 'mt-'): Description {
  const written = node.name.toLowerCase();
  const isSection = parentTag === 'mt-accordion' && 'heading' in propsOf(node.modifiers);
  const name = isSection ? 'accordion-item' : (ALIASES.get(written) ?? written);
  const isKnown = PLAIN_NAMES.has(name) || KIT_NAMES.has(name);
  const tag = PLAIN_NAMES.has(name) ? name : `${isKnown ? 'mt-' : prefix}${name}`;
  const props = propsOf(node.modifiers);
  let value = node.type === 'inline' ? node.value : '';
  let children = node.type === 'inline' ? [] : flatten(node.children);

  for (const [from, to] of Object.entries(RENAMED[tag] ?? {})) {
    if (from in props) props[to] = props[from];
    delete props[from];
  }
  const content = CONTENT_PROPS[tag];
  if (content && !value && typeof props[content] === 'string') {
    value = props[content];
    delete props[content];
  }
  if (tag === 'mt-chip' && props.pressed) props.selectable = true;
  if (tag === 'mt-accordion') {
    if (!props['single-open']) props.multiple = true;
    delete props['single-open'];
  }
  if (parentTag === 'mt-tabs' && (tag === 'tab' || tag === 'panel')) props.slot ??= tag;
  if ((tag === 'mt-icon' || tag === 'mt-icon-button') && value && typeof value === 'string') props.icon ??= value;
  if (tag === 'mt-icon-button' && props.icon) {
    props.label ??= typeof value === 'string' && value ? value : props.icon;
    value = '';
    children = [
      { type: 'inline', name: 'icon', modifiers: [{ type: 'pair', key: 'icon', value: String(props.icon) }], value },
      ...children,
    ];
  }
  return { tag, isKnown, props, value, children };
}

export const attributesOf = (props: Props): [string, string][] =>
  Object.entries(props).flatMap(([name, value]) => (value === false ? [] : [[name, value === true ? '' : value]]));
