import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import * as fc from 'fast-check';
import {
  getErrorMap,
  getInput,
  handleSubmit,
  insert,
  move,
  remove,
  replace,
  reset,
  setInput,
  swap,
} from 'mortise/form';
import { parseFormData } from 'mortise/schema';
import { openStore } from '../support/headless.mjs';
import { specs } from '../support/schemas.mjs';

const isContainer = (value) => Array.isArray(value) || value?.constructor === Object;

function placesIn(value, path = []) {
  const children = isContainer(value) ? Object.entries(value) : [];
  return [
    { path, value },
    ...children.flatMap(([key, child]) => placesIn(child, [...path, Array.isArray(value) ? Number(key) : key])),
  ];
}

const valueAt = (value, path) => path.reduce((inner, key) => inner?.[key], value);
const pick = (items, seed) => items[seed % items.length];

/** Copies one part of `donor` into the form, or works on one of its lists. */
function act(form, { kind, donor, seeds: [first, second, third] }) {
  // The same key may have another type in another branch.
  const fits = (path) =>
    path.every(
      (key, end) =>
        key === 'kind' ||
        valueAt(donor, [...path.slice(0, end), 'kind']) === valueAt(getInput(form), [...path.slice(0, end), 'kind']),
    );
  if (kind === 'reset') return reset(form);
  if (kind === 'edit') {
    const { path, value } = pick(
      placesIn(donor).filter((place) => fits(place.path)),
      first,
    );
    return setInput(form, { path, input: value });
  }
  const list = pick(
    placesIn(getInput(form)).filter(({ value }) => Array.isArray(value)),
    first,
  );
  if (!list) return;
  const { path, value } = list;
  const [at, other] = [second, third].map((seed) => seed % (value.length || 1));
  const initialInput = fits(path) ? valueAt(donor, [...path, 0]) : undefined;
  ({ insert, remove, move, swap, replace })[kind](form, { path, at, and: other, from: at, to: other, initialInput });
}

const scenarios = specs({ withChecks: true }).chain((spec) =>
  fc.record({
    schema: fc.constant(spec.schema),
    initialInput: spec.any,
    actions: fc.array(
      fc.record({
        kind: fc.constantFrom(
          'edit',
          'edit',
          'edit',
          'edit',
          'edit',
          'insert',
          'insert',
          'remove',
          'move',
          'swap',
          'replace',
          'reset',
        ),
        donor: fc.oneof(spec.valid, spec.any),
        seeds: fc.tuple(fc.nat(), fc.nat(), fc.nat()),
      }),
      { minLength: 5, maxLength: 20 },
    ),
  }),
);

describe('the store, after any edits', () => {
  it('has the errors and the output of one whole parse', async () => {
    const seen = { valid: 0, invalid: 0, refused: 0 };
    await fc.assert(
      fc.asyncProperty(scenarios, async ({ schema, initialInput, actions }) => {
        const { store: form, post } = openStore({ schema, initialInput, validate: 'initial' });
        for (const action of actions) {
          const before = getInput(form);
          try {
            act(form, action);
          } catch (error) {
            assert.match(error.message, /no field|out of range|not a list/);
            assert.equal(getInput(form), before);
            seen.refused++;
          }
          const whole = parseFormData(schema, post(), { initialInput });
          assert.deepEqual(getErrorMap(form), whole.errors ?? {});
          assert.equal(form.isValid.value, whole.success);
          let output;
          if (whole.success) await handleSubmit(form, (result) => (output = result))();
          assert.deepEqual(output, whole.output);
          seen[whole.success ? 'valid' : 'invalid']++;
        }
      }),
      {
        seed: Number(process.env.SEED ?? 1),
        numRuns: Number(process.env.RUNS ?? 400),
        endOnFailure: true,
        includeErrorInReport: true,
      },
    );
    assert.ok(seen.valid > 300 && seen.invalid > 300 && seen.refused > 0, JSON.stringify(seen));
  });
});
