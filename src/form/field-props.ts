import { untracked } from '@preact/signals-core';
import { formatName } from '../schema/names.ts';
import type { Path } from '../schema/valibot/types.ts';
import { isEqual } from '../schema/values.ts';
import { isAsking, readControls } from './codec.ts';
import { controlsNamed, isCheckable, registerControl, type Control } from './controls.ts';
import { applyInput } from './methods/input.ts';
import type { FormState } from './state.ts';
import { respond, transact, visit } from './timing.ts';
import { inputOf } from './tree/input.ts';
import { findNode, requireNode } from './tree/locate.ts';
import type { FieldElementProps, RevalidateMode } from './types.ts';

export function fieldProps(form: FormState, path: Path): FieldElementProps {
  const name = formatName(path);
  const read = (trigger: RevalidateMode) => (event: { currentTarget: unknown }) =>
    transact(() => {
      const target = event.currentTarget as Control;
      const node = requireNode(form.root, path);
      registerControl(form, name, target);
      const controls = isCheckable(target) ? controlsNamed(form, name) : [target];
      node.isAsked = isAsking(node, controls);
      const input = readControls(node, controls, form.locale);
      // React reports one edit as both input and change.
      if (isEqual(input, inputOf(node))) respond(form, node, trigger);
      else applyInput(form, path, input, ['input', trigger], 'user');
    });
  return {
    name,
    ref(element) {
      // A framework does not say which element left, and calls before it has gone.
      if (!element) return queueMicrotask(() => form.controls.set(name, new Set(controlsNamed(form, name))));
      registerControl(form, name, element as HTMLElement);
      const node = untracked(() => findNode(form.root, path));
      if (node) node.isAsked = isAsking(node, [element as Control]);
    },
    onFocus: () => visit(form, path, 'touch'),
    onInput: read('input'),
    onChange: read('change'),
    onBlur: () => visit(form, path, 'blur'),
  };
}
