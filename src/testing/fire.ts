import { fire as dispatch } from '../component/fire.ts';

const named =
  <Init extends EventInit>(
    send: (target: EventTarget, type: string, init?: Init) => boolean,
    type: string,
    defaults?: EventInit,
  ) =>
  (target: EventTarget, init?: Init): boolean =>
    send(target, type, { ...defaults, ...init } as Init);

const ONLY_THERE = { bubbles: false, cancelable: false };

/** One event each, as the browser would make it. Each tells whether nobody cancelled it. */
export const fire = {
  ...dispatch,
  click: named(dispatch.mouse, 'click'),
  dblClick: named(dispatch.mouse, 'dblclick'),
  pointerDown: named(dispatch.pointer, 'pointerdown'),
  pointerUp: named(dispatch.pointer, 'pointerup'),
  pointerEnter: named(dispatch.pointer, 'pointerenter', ONLY_THERE),
  pointerLeave: named(dispatch.pointer, 'pointerleave', ONLY_THERE),
  mouseEnter: named(dispatch.mouse, 'mouseenter', ONLY_THERE),
  mouseLeave: named(dispatch.mouse, 'mouseleave', ONLY_THERE),
  keyDown: named(dispatch.keyboard, 'keydown'),
  keyUp: named(dispatch.keyboard, 'keyup'),
  focus: named(dispatch.focus, 'focus', ONLY_THERE),
  blur: named(dispatch.focus, 'blur', ONLY_THERE),
  input: named(dispatch.basic, 'input', { cancelable: false }),
  change: named(dispatch.basic, 'change', { cancelable: false, composed: false }),
  submit: named(dispatch.basic, 'submit', { composed: false }),
};
