import * as fc from 'fast-check';
import 'mortise';
import { fromJsonSchema, parseFormData } from 'mortise/schema';
import * as v from 'valibot';
import { enter, mountFields } from '../../support/forms.js';
import { expect, settled, unmount } from '../../support/page.js';
import { differences, recordCases } from '../../support/records.js';

const RUNS = 40;
const pick = (items, seed) => items[seed % items.length];

/** Asks `property` of the drawn forms of generated schemas and records. */
const holds = (seed, property) =>
  fc.assert(
    fc
      .asyncProperty(recordCases(fromJsonSchema), async (found) =>
        property({ ...found, ...(await mountFields(found.schema, found.record)) }),
      )
      .afterEach(unmount),
    { seed, numRuns: RUNS, endOnFailure: true, includeErrorInReport: true },
  );

/** Gives the output, which a server with the record must read from the post too. */
async function saveOnBothSides({ save, lastPost, schema, record }) {
  const { output, errors } = await save();
  expect(errors, JSON.stringify(errors)).to.be.undefined;
  const parsed = parseFormData(schema, lastPost(), { initialInput: record });
  expect(differences(parsed.errors ?? parsed.output, output), JSON.stringify([...lastPost()])).to.deep.equal([]);
  return output;
}

describe('the drawn form of any schema, with a valid record', function () {
  this.timeout(120_000);

  it('saves what parsing the record gives while it is untouched', () =>
    holds(1, async (page) => {
      expect(differences(await saveOnBothSides(page), v.parse(page.schema, page.record))).to.deep.equal([]);
      expect(page.host.store.isDirty.value).to.be.false;
    }));

  it('changes one path for one edit, and is clean again when that is undone', async () => {
    let edits = 0;
    await holds(2, async (page) => {
      const texts = page.form.querySelectorAll(':is(mt-input,mt-textarea)[name]:not([data-json],[readonly])');
      const field = pick(
        [...texts].filter(({ type, value }) => value && type.startsWith('text')),
        page.seeds[0],
      );
      if (!field) return;
      const [before, { value, name }] = [v.parse(page.schema, page.record), field];
      await enter(field, 'edited');
      const changed = differences(before, await saveOnBothSides(page));
      const bare = (text) => text.replaceAll('\\', '');
      expect(changed.map((path) => path.join('.'))).to.deep.equal([bare(name)]);
      await enter(field, value);
      expect([differences(before, await saveOnBothSides(page)), page.host.store.isDirty.value]).to.deep.equal([
        [],
        false,
      ]);
      edits++;
    });
    expect(edits).to.be.above(RUNS / 5);
  });

  it('posts what the server reads as its output, after rows have moved and gone', async () => {
    let moves = 0;
    await holds(3, async (page) => {
      for (const seed of page.seeds.slice(0, 2)) {
        const buttons = page.form.querySelectorAll('[data-row] [data-action]:not([data-action=insert],[disabled])');
        if (!buttons.length) return;
        pick(buttons, seed).click();
        await settled();
        await saveOnBothSides(page);
        moves++;
      }
    });
    expect(moves).to.be.above(RUNS / 5);
  });
});
