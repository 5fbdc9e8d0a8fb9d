import { expect, fixtureCleanup, fixtureSync } from '@open-wc/testing';
import { sendKeys, sendMouse } from '@web/test-runner-commands';

export { expect };

export const tick = (milliseconds = 0) => new Promise((resolve) => setTimeout(resolve, milliseconds));

/** Waits until every render that is under way has ended. */
export const settled = () => tick();

/** Puts markup on the page until the test ends, and gives its first element. */
export async function mount(markup) {
  const element = fixtureSync(markup);
  await settled();
  return element;
}

export const unmount = fixtureCleanup;

/** Polls until `test` holds, for what takes an unknown time. */
export async function until(test, what = String(test)) {
  for (const start = performance.now(); !test(); await tick(10)) {
    if (performance.now() - start > 10_000) throw new Error(`Timed out waiting for ${what}`);
  }
}

export async function type(text) {
  await sendKeys({ type: text });
  await settled();
}

/** Presses real keys, or chords such as `Shift+Tab`, one after another. */
export async function press(...keys) {
  for (const key of keys) await sendKeys({ press: key });
  await settled();
}

export function centreOf(element) {
  element.scrollIntoView({ block: 'nearest', behavior: 'instant' });
  const { x, y, width, height } = element.getBoundingClientRect();
  return [Math.round(x + width / 2), Math.round(y + height / 2)];
}

/** Clicks the middle of an element with the real mouse. */
export async function click(element) {
  // Firefox scrolls to the caret in the frame after a key, which would undo a scroll to the element.
  const { top, bottom } = element.getBoundingClientRect();
  if (top < 0 || bottom > innerHeight) for (let n = 0; n < 2; n++) await new Promise(requestAnimationFrame);
  await sendMouse({ type: 'click', position: centreOf(element) });
  await settled();
}

/** Replaces the text of a field with real keys. */
export async function fill(field, text) {
  field.focus();
  field.select();
  await (text ? type(text) : press('Backspace'));
}

export const part = (element, name) => element.shadowRoot.querySelector(`[part~=${name}]`);

/** The text that an element shows, through its slots. */
export function textOf(node) {
  if (node.nodeType === Node.TEXT_NODE) return node.data;
  if (node.hidden) return '';
  const children = node.assignedNodes?.({ flatten: true }) ?? (node.shadowRoot ?? node).childNodes;
  return [...children].map(textOf).join('');
}

export const errorOf = (field) => textOf(part(field, 'error')).trim();

export const entriesOf = (form) => [...new FormData(form)].map(([name, value]) => [name, value.name ?? value]);

/** The element that has focus, inside any shadow roots. */
export function focused(root = document) {
  const { activeElement } = root;
  return activeElement?.shadowRoot?.activeElement ? focused(activeElement.shadowRoot) : activeElement;
}

/** Collects the events of these types that reach `target`. */
export function record(target, ...types) {
  const events = [];
  for (const name of types) target.addEventListener(name, (event) => events.push(event));
  return events;
}

/** Runs `action`, and gives what was written to `console.error` meanwhile. */
export async function consoleErrors(action) {
  const { error } = console;
  const messages = [];
  console.error = (message) => messages.push(String(message));
  try {
    await action(messages);
  } finally {
    console.error = error;
  }
  return messages;
}

/** Runs axe on an element, in light and in dark. */
export async function expectAccessible(element) {
  const { style } = document.documentElement;
  try {
    for (const [scheme, background, color] of [
      ['light', '#fff', '#000'],
      ['dark', '#16181d', '#fff'],
    ]) {
      Object.assign(style, { colorScheme: scheme, background, color });
      await finishAnimations();
      await expect(element).to.be.accessible();
    }
  } finally {
    Object.assign(style, { colorScheme: '', background: '', color: '' });
  }
}

/** Skips to the end of every transition, in shadow roots too. */
export async function finishAnimations(root = document) {
  for (const animation of root.getAnimations())
    if (isFinite(animation.effect.getComputedTiming().endTime)) animation.finish();
  for (const { shadowRoot } of root.querySelectorAll('*')) if (shadowRoot) await finishAnimations(shadowRoot);
}
