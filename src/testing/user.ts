import { deepActiveElement } from '../controls/dom.ts';
import { fire } from './fire.ts';
import { labelsOf } from './labels.ts';
import { elementsOf } from './tree.ts';
import { flush } from './waiting.ts';

type TextControl = HTMLInputElement | HTMLTextAreaElement;

interface Choice {
  value: string;
  label: string;
  disabled?: boolean;
  selected?: boolean;
}

const TEXT = 'textarea,input:not([type=checkbox],[type=radio],[type=file],[type=hidden],[type=submit],[type=button])';

/** The element itself, or the native control in its shadow root. */
export const nativeOf = <E extends HTMLElement>(element: Element, selector: string): E | undefined =>
  [element, ...(element.shadowRoot ? elementsOf(element.shadowRoot) : [])].find((found) => found.matches(selector)) as
    E | undefined;

export const textControlOf = (element: Element): TextControl | undefined => nativeOf<TextControl>(element, TEXT);

export function assertEditable(element: Element): void {
  if (element.matches(':disabled,[readonly]'))
    throw new Error(`A user cannot change this <${element.localName}>: it is disabled or read-only.`);
}

/** Makes an action wait for the renders that it causes. */
const flushing =
  <Args extends unknown[]>(action: (...args: Args) => unknown) =>
  async (...args: Args): Promise<void> => {
    await action(...args);
    await flush();
  };

function click(element: Element, init: PointerEventInit = {}): void {
  if (element.matches(':disabled')) return;
  const own = element.shadowRoot?.delegatesFocus && nativeOf(element, 'button[part~=control],a[part~=control]');
  const target = own || (element as HTMLElement);
  const pointer = { pointerType: 'mouse', isPrimary: true, detail: 1, ...init };
  if (fire.pointerDown(target, pointer) && fire.mouse(target, 'mousedown', pointer)) target.focus();
  fire.pointerUp(target, pointer);
  fire.mouse(target, 'mouseup', pointer);
  fire.click(target, pointer);
}

function edit(element: Element, change: (control: TextControl, write: (text: string) => void) => void): void {
  const control = textControlOf(element);
  if (!control) throw new Error(`There is nowhere to type in this <${element.localName}>.`);
  assertEditable(control);
  control.focus();
  change(control, (text) => {
    // React watches the element's own setter, and would take this for a script's write.
    Reflect.set(Object.getPrototypeOf(control) as object, 'value', text, control);
    fire.input(control);
  });
}

const fill = (element: Element, text: string) =>
  edit(element, (control, write) => {
    write(text);
    fire.change(control);
  });

/** Chooses among native radios or checkboxes, by label or value. */
function chooseAmong(boxes: HTMLInputElement[], wanted: string[]): void {
  const choices = boxes.map((box) => ({
    box,
    value: box.value,
    label: labelsOf(box)[0],
    disabled: box.matches(':disabled'),
  }));
  const chosen = pick(choices, wanted).map(({ box }) => box);
  for (const box of boxes)
    if (box.checked !== chosen.includes(box) && !(box.type === 'radio' && box.checked)) click(box);
}

function pick<C extends Choice>(choices: C[], wanted: string[]): C[] {
  return wanted.map((text) => {
    const found = choices.find(({ label }) => label === text) ?? choices.find(({ value }) => value === text);
    if (found && !found.disabled) return found;
    const offered = choices.filter(({ disabled }) => !disabled).map(({ label }) => `"${label}"`);
    throw new Error(`A user cannot choose "${text}". The choices are ${offered.join(', ')}.`);
  });
}

/** Gives a field a value that cannot be typed, with the events of an edit. */
export function assign(element: Element, properties: object): void {
  Object.assign(element, properties);
  fire.input(element);
  fire.change(element);
}

function select(element: Element, choice: string | string[]): void {
  assertEditable(element);
  const wanted = [choice].flat();
  const field = element as HTMLElement & { options?: Iterable<Choice>; value?: unknown };
  const boxes = elementsOf(element).filter((inner) => inner.matches('input:is([type=radio],[type=checkbox])'));
  if (boxes.length) return chooseAmong(boxes as HTMLInputElement[], wanted);
  const options = [...(field.options ?? [])];
  const chosen = pick(options, wanted);
  const values = chosen.map(({ value }) => value);
  field.focus();
  if (!(field instanceof HTMLSelectElement))
    return assign(field, { value: Array.isArray(field.value) ? values : values[0] });
  for (const option of options) option.selected = chosen.includes(option);
  assign(field, {});
}

function press(element: Element, key: string, init?: KeyboardEventInit): void {
  (element as HTMLElement).focus();
  const active = deepActiveElement();
  const target = active && elementsOf(element).includes(active) ? active : element;
  const keyboard = { key, ...init };
  const isTyped =
    fire.keyDown(target, keyboard) &&
    (key === 'Enter' || key.length === 1) &&
    fire.keyboard(target, 'keypress', keyboard);
  fire.keyUp(target, keyboard);
  // A browser gives no default action to a key that a script made.
  const pressable = key === 'Enter' ? 'button,a[href],summary' : 'button,summary,[type=checkbox],[type=radio]';
  if (isTyped && /^(Enter| )$/.test(key) && target.matches(pressable)) (target as HTMLElement).click();
}

function cross(element: Element, isEntering: boolean): void {
  for (const device of ['pointer', 'mouse'] as const) {
    const init = { pointerType: 'mouse' };
    fire[device](element, `${device}${isEntering ? 'over' : 'out'}`, init);
    fire[`${device}${isEntering ? 'Enter' : 'Leave'}`](element, init);
  }
}

/** What a user does, as a run of synthetic events. Each resolves once the page has rendered. */
export const user = {
  click: flushing(click),
  dblClick: flushing((element: Element) => {
    click(element);
    click(element, { detail: 2 });
    if (!element.matches(':disabled')) fire.dblClick(element, { detail: 2 });
  }),
  hover: flushing((element: Element) => cross(element, true)),
  unhover: flushing((element: Element) => cross(element, false)),
  /** Adds text at the end, key by key. */
  type: flushing((element: Element, text: string) =>
    edit(element, (control, write) => {
      // A number or date control reads as empty while its text is unfinished.
      let typed = control.value;
      for (const key of text) {
        if (fire.keyDown(control, { key })) write((typed = (control.value || typed) + key));
        fire.keyUp(control, { key });
      }
    }),
  ),
  /** Replaces the text at once, and commits it. */
  fill: flushing(fill),
  clear: flushing((element: Element) => fill(element, '')),
  /** Chooses options by label or value, in a select or a group. */
  select: flushing(select),
  press: flushing(press),
};
