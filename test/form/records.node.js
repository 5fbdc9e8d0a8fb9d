import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import * as fc from 'fast-check';
import { getChanges, getErrorMap, getInput, getOutput, insert, move, remove, reset, setInput } from 'mortise/form';
import { fromJsonSchema, parseFormData } from 'mortise/schema';
import * as v from 'valibot';
import { choose } from '../../dist/form/tree/edit.js';
import { findNode } from '../../dist/form/tree/locate.js';
import { openForm } from '../support/headless.mjs';
import { differences, recordCases, valueAt } from '../support/records.js';

const { SEED = 1, RUNS = 300 } = process.env;
const holds = (property) =>
  fc.assert(fc.asyncProperty(recordCases(fromJsonSchema), property), {
    seed: Number(SEED),
    numRuns: Number(RUNS),
    endOnFailure: true,
    includeErrorInReport: true,
  });
const pick = (items, seed) => items[seed % items.length];
const withoutGaps = (value) => JSON.parse(JSON.stringify(value));
const assertSame = (actual, expected, note = '') =>
  assert.deepEqual(
    differences(actual, expected),
    [],
    `${JSON.stringify(actual)} is not ${JSON.stringify(expected)} ${note}`,
  );

function assertServerAgrees(form, schema, initialInput, output) {
  const post = form.post();
  const parsed = parseFormData(schema, post, { initialInput });
  assertSame(parsed.errors ?? parsed.output, output, decodeURIComponent(post));
}

/** RFC 7386, but for that a `null` which the schema allows stays. */
function patched(target, patch, result) {
  if (!patch || typeof patch !== 'object' || Array.isArray(patch)) return patch;
  const copy = target && typeof target === 'object' && !Array.isArray(target) ? { ...target } : {};
  for (const [key, change] of Object.entries(patch))
    copy[key] = change === null && result?.[key] !== null ? undefined : patched(copy[key], change, result?.[key]);
  return copy;
}

describe('a form with any schema and a valid record', () => {
  it('saves what parsing the record gives while it is untouched, and so does the server', () =>
    holds(async ({ schema, record }) => {
      const form = openForm(schema, record);
      const expected = v.parse(schema, record);
      assertSame(getOutput(form.store), expected);
      const output = await form.save();
      assert.deepEqual(getErrorMap(form.store), {});
      assertSame(output, expected);
      assert.deepEqual([form.store.isDirty.value, getChanges(form.store)], [false, {}]);
      assertServerAgrees(form, schema, record, output);
    }));

  it('changes one path for one edit, and is clean again when that is undone', async () => {
    let edits = 0;
    await holds(async ({ schema, record, seeds }) => {
      const form = openForm(schema, record);
      const before = await form.save();
      const isText = ({ path, widget, attributes }) =>
        /input|textarea/.test(widget) &&
        !attributes.readonly &&
        attributes.type !== 'datetime-local' &&
        valueAt(before, path.slice(0, -1));
      const field = pick(form.parts('field').filter(isText), seeds[0]);
      if (!field) return;
      const { path } = field;
      const old = getInput(form.store, { path });
      setInput(form.store, { path, input: 'edited' });
      const after = await form.save();
      assert.deepEqual(differences(before, after), [path]);
      assert.deepEqual(differences(patched(before, getChanges(form.store), after), after), []);
      assertServerAgrees(form, schema, record, after);
      setInput(form.store, { path, input: old });
      assert.deepEqual([form.store.isDirty.value, differences(await form.save(), before)], [false, []]);
      edits++;
    });
    assert.ok(edits > RUNS / 4, `${edits} edits`);
  });

  it("posts what makes the server's output equal its own, as rows move and fields are changed and cleared", async () => {
    const seen = { saves: 0, shapes: 0 };
    await holds(async ({ schema, record, donor, seeds }) => {
      const initialInput = seeds[11] % 4 ? record : undefined;
      const form = openForm(schema, initialInput);
      const { store } = form;
      if (!initialInput) setInput(store, { input: withoutGaps(record) });
      for (const seed of seeds.slice(0, 8)) {
        const [kind, rest] = [seed % 8, seed >> 3];
        const list = pick(
          form.parts('list').filter(({ canGrow }) => canGrow),
          rest,
        );
        const field = pick(
          form.parts('field').filter(({ attributes, widget }) => !attributes.readonly && widget !== 'hidden'),
          rest,
        );
        const chooser = pick(form.parts('chooser'), rest);
        const [path, rows] = [list?.path, list && (getInput(store, list)?.length ?? 0)];
        if (kind === 0 && list)
          insert(store, {
            path,
            at: rest % (rows + 1),
            initialInput: valueAt(donor, [...path, 0]) ?? valueAt(record, [...path, 0]),
          });
        else if (kind === 1 && rows) remove(store, { path, at: rest % rows });
        else if (kind < 4 && rows) move(store, { path, from: rest % rows, to: (rest >> 2) % rows });
        else if (kind === 4 && chooser)
          choose(findNode(form.state.root, chooser.path), chooser.picks.with(-1, rest % chooser.options.length));
        else if (field) setInput(store, { path: field.path, input: kind === 5 ? '' : valueAt(donor, field.path) });
        const output = await form.save();
        // Without a record the form has read-only values that the server has not.
        if (!output || (!initialInput && JSON.stringify(output).includes('"id"'))) continue;
        assertServerAgrees(form, schema, initialInput ?? {}, output);
        seen.saves++;
        seen.shapes += form.post().has('mt-shape');
      }
      reset(store);
      if (initialInput) assertSame(await form.save(), v.parse(schema, record));
    });
    assert.ok(seen.saves > RUNS && seen.shapes > RUNS / 10, JSON.stringify(seen));
  });
});

describe('a long record', () => {
  it('is listed no more often for its post than a short one', () => {
    function listingsFor(size) {
      const keys = Array.from({ length: size }, (_, index) => `note${index}`);
      const fieldsOf = (value) => Object.fromEntries(keys.map((key) => [key, value]));
      let listings = 0;
      const record = new Proxy(fieldsOf(null), { ownKeys: (target) => (listings++, Reflect.ownKeys(target)) });
      const form = openForm(v.object(fieldsOf(v.nullable(v.string()))), record);
      listings = 0;
      form.post();
      return listings;
    }
    assert.equal(listingsFor(100), listingsFor(10));
  });
});
