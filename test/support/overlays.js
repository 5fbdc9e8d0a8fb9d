import { sendMouse } from '@web/test-runner-commands';
import { centreOf, click, finishAnimations, mount, part, settled, until } from './page.js';

/** Mounts markup, and gives its elements by id, with the box around them as `root`. */
export async function mountIds(markup) {
  const root = await mount(`<div>${markup}</div>`);
  return { root, ...Object.fromEntries([...root.querySelectorAll('[id]')].map((element) => [element.id, element])) };
}

/** Waits until an overlay is open and has come to rest, and gives its panel's box. */
export async function shown(overlay) {
  const panel = part(overlay, 'panel');
  const isAnchored = /menu|popover|tooltip/.test(overlay.localName);
  await until(() => overlay.open && (!isAnchored || panel.dataset.placement), `${overlay.localName} to show`);
  panel.getBoundingClientRect();
  await finishAnimations();
  return panel.getBoundingClientRect();
}

export async function openBy(trigger, overlay) {
  await click(trigger);
  return shown(overlay);
}

export async function clickAt(x, y) {
  await sendMouse({ type: 'click', position: [x, y] });
  await settled();
}

export async function moveTo(target) {
  await sendMouse({ type: 'move', position: Array.isArray(target) ? target.map(Math.round) : centreOf(target) });
  await settled();
}

/** Holds the mouse button down along these elements or points. */
export async function drag(from, ...onward) {
  await moveTo(from);
  await sendMouse({ type: 'down' });
  for (const target of onward) await moveTo(target);
  await sendMouse({ type: 'up' });
  await settled();
}

/** Collects an overlay's events as `type:reason`. */
export function story(overlay, types = ['mt-open', 'mt-before-close', 'mt-close']) {
  const lines = [];
  for (const name of types)
    overlay.addEventListener(name, ({ detail }) => lines.push(`${name.slice(3)}:${detail.reason}`));
  return lines;
}

export const hasFocus = (element) => element.matches(':focus-within');

export const isScrollLocked = () =>
  [document.documentElement, document.body].some((element) => getComputedStyle(element).overflowY === 'hidden');
