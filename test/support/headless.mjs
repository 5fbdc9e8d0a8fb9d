// A form with no DOM: its plan, and the entries that it would post.
import { createForm, handleSubmit } from 'mortise/form';
import { PostWriter } from '../../dist/form/post.js';
import { stateOf } from '../../dist/form/state.js';
import { planForm } from '../../dist/plan/plan.js';
import { nameOfPath } from '../../dist/schema/names.js';

export function openStore(config) {
  const store = createForm(config);
  const state = stateOf(store);
  function post() {
    const writer = new PostWriter(state, () => undefined);
    const written = writer.write();
    // A browser sends each line break as CRLF.
    const entries = written.flatMap(({ node, values }) =>
      values.map((text) => [nameOfPath(node.path), text.replace(/\r\n?|\n/g, '\r\n')]),
    );
    const shape = writer.shapeOf(written);
    return new URLSearchParams(shape ? [...entries, ['mt-shape', shape]] : entries);
  }
  return { store, state, post };
}

const partsOf = (plan) => (plan ? [plan, ...(plan.entries ?? []).flatMap((entry) => partsOf(entry.plan))] : []);

/** A store as `mt-fields` would have it. */
export function openForm(schema, initialInput, context) {
  const form = openStore({ schema, initialInput });
  const plan = () => planForm(form.state.root, { written: new Set(), prompt: 'Choose…', ...context });
  plan();
  return {
    ...form,
    plan,
    parts: (kind) => partsOf(plan()).filter((part) => part.kind === kind),
    /** The output; undefined if the form is invalid. */
    async save() {
      let output;
      plan();
      await handleSubmit(form.store, (result) => (output = result))();
      return output;
    },
  };
}
