import 'mortise';
import * as v from 'valibot';
import { enter, mountForm } from '../../support/forms.js';
import { expect, settled } from '../../support/page.js';

for (const tag of ['input', 'mt-input']) {
  const input = (name, more = '') => `<${tag} name="${name}" aria-label="${name}" ${more}></${tag}>`;

  /** A form whose controls have these names, and have had these texts typed in. */
  async function mountTyped(schema, typed, options) {
    const page = await mountForm(`<div>${typed.map(([name]) => input(name)).join('')}</div>`, { schema, ...options });
    const box = page.form.firstChild;
    const controls = [...box.children];
    for (const [index, [, text]] of typed.entries()) await enter(controls[index], text);
    return { ...page, box, controls, shown: () => [...box.children].map(({ value }) => value) };
  }

  describe(`the ${tag} rows that a page owns`, () => {
    const changes = {
      removed: [([red]) => red.remove(), ['green', 'blue']],
      moved: [([red, , blue]) => red.before(blue), ['blue', 'red', 'green']],
      added: [
        ([red]) => red.insertAdjacentHTML('afterend', input('tags', 'value="pink"')),
        ['red', 'pink', 'green', 'blue'],
      ],
    };
    for (const [how, [change, tags]] of Object.entries(changes)) {
      it(`show and submit their own values when one of the same name is ${how}`, async () => {
        const typed = ['red', 'green', 'blue'].map((text) => ['tags', text]);
        const { controls, shown, save } = await mountTyped(v.object({ tags: v.array(v.string()) }), typed);
        change(controls);
        await settled();
        expect([shown(), await save()]).to.deep.equal([tags, { output: { tags } }]);
      });
    }

    it('submit what is left when they are numbered anew', async () => {
      const { controls, save } = await mountTyped(v.object({ guests: v.array(v.object({ name: v.string() })) }), [
        ['guests.0.name', 'Ann'],
        ['guests.1.name', 'Bob'],
      ]);
      controls[0].remove();
      controls[1].name = 'guests.0.name';
      await settled();
      expect(await save()).to.deep.equal({ output: { guests: [{ name: 'Bob' }] } });
    });

    const person = v.object({ name: v.string(), phone: v.optional(v.pipe(v.string(), v.digits('Digits'))) });

    it('keep nothing of the last record when they are made anew for another', async () => {
      const { form, field, save } = await mountForm(
        `<div>${input('name', 'value="Ann"')}${input('phone', 'value="123"')}</div>`,
        { schema: person },
      );
      await enter(field('name'), 'Anna');
      form.firstChild.innerHTML = input('name', 'value="Bob"') + input('phone');
      await settled();
      expect(JSON.stringify(await save())).to.equal('{"output":{"name":"Bob"}}');
    });

    it('leave their values to be validated and posted when they go, only with keep-values', async () => {
      async function saveWithout(phone, attributes) {
        const { controls, save, posts } = await mountTyped(person, Object.entries({ name: 'Ann', phone }), {
          attributes,
        });
        controls[1].remove();
        await settled();
        return (await save()).errors ?? Object.fromEntries(posts[0].filter(([, value]) => value));
      }
      expect(await saveWithout('123', '')).to.deep.equal({ name: 'Ann' });
      expect(await saveWithout('123', 'keep-values')).to.deep.equal({ name: 'Ann', phone: '123' });
      expect(await saveWithout('abc', 'keep-values')).to.deep.equal({ phone: ['Digits'] });
    });

    it('show a kept value again when their step is drawn anew, with keep-values', async () => {
      const { box, shown } = await mountTyped(person, [['name', 'Ann']], { attributes: 'keep-values' });
      for (const name of ['phone', 'name']) {
        box.innerHTML = input(name);
        await settled();
      }
      expect(shown()).to.deep.equal(['Ann']);
    });
  });
}

describe('a form with names="brackets"', () => {
  async function posted(fields, properties) {
    const { save, posts } = await mountForm(fields, { attributes: 'names="brackets"', ...properties });
    await save();
    return posts[0].map((entry) => entry.join('='));
  }

  it('writes them with no schema too', async () => {
    const boxes = '<mt-checkbox value="cot" checked></mt-checkbox><mt-checkbox value="tea" checked></mt-checkbox>';
    expect(
      await posted(
        `<mt-input name="guest.name" value="Ada"></mt-input><mt-checkbox-group name="extras">${boxes}</mt-checkbox-group>`,
      ),
    ).to.deep.equal(['guest[name]=Ada', 'extras[]=cot', 'extras[]=tea']);
  });

  it('posts rows of texts under one name, and a key with a dot as it is', async () => {
    const schema = v.object({ tags: v.array(v.string()), hosts: v.record(v.string(), v.string()) });
    const initialInput = { tags: ['a', 'b'], hosts: { 'example.com': 'c' } };
    expect(await posted('<mt-fields></mt-fields>', { schema, initialInput })).to.deep.equal([
      'tags[]=a',
      'tags[]=b',
      'hosts[example.com]=c',
    ]);
  });
});
