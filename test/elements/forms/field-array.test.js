import 'mortise';
import { getInput, insert, move, reset, swap } from 'mortise/form';
import * as v from 'valibot';
import { mountForm } from '../../support/forms.js';
import {
  click,
  consoleErrors,
  entriesOf,
  errorOf,
  expect,
  expectAccessible,
  fill,
  part,
  press,
  settled,
  until,
} from '../../support/page.js';

const todo = v.object({
  label: v.pipe(v.string(), v.minLength(3)),
  hours: v.optional(v.number()),
  size: v.optional(v.picklist(['s', 'l'])),
});
const schema = v.object({ todos: v.pipe(v.array(todo), v.minLength(1), v.maxLength(3)) });
// WebKitGTK's own dark buttons lack contrast.
const PLAIN = 'background: none; color: inherit';
const TABLE = `<mt-field-array name="todos"><table><tbody><template><tr>
  <td><mt-input name="label" label="Label"></mt-input></td><td><mt-number name="hours" label="Hours"></mt-number></td>
  <td><input type="radio" name="size" value="s" id="s"><label for="s">S</label><input type="radio" name="size" value="l" aria-label="L"></td>
  <td><button data-action="up" style="${PLAIN}">Up</button><button data-action="down" style="${PLAIN}">Down</button><mt-button data-action="remove">Remove</mt-button></td>
  </tr></template></tbody></table><button data-action="insert" style="${PLAIN}">Add</button></mt-field-array>`;

async function mountTodos(...todos) {
  const page = await mountForm(TABLE, { schema, initialInput: { todos } });
  const button = (action, row) =>
    page.form.querySelector(`${row === undefined ? '' : `[data-row="${row}"] `}[data-action=${action}]`);
  return { ...page, button };
}

describe('mt-field-array', () => {
  it('stamps a row for each item, in a table, with absolute names and ids of its own', async () => {
    const { form, host } = await mountTodos({ label: 'one', size: 's' }, { label: 'two', hours: 2 });
    expect(entriesOf(form)).to.deep.equal([
      ['todos.0.label', 'one'],
      ['todos.0.hours', ''],
      ['todos.0.size', 's'],
      ['todos.1.label', 'two'],
      ['todos.1.hours', '2'],
    ]);
    expect([...form.querySelectorAll('[value=s]')].map(({ labels }) => labels.length)).to.deep.equal([1, 1]);
    expect(host.store.isDirty.value).to.be.false;
    await expectAccessible(form);
  });

  it('moves a row with its elements, unreadable text, errors and focus', async () => {
    const { field, submit, errorAt, button, form } = await mountTodos(
      { label: 'one', size: 's' },
      { label: 'x', size: 'l' },
      { label: 'three' },
    );
    const [label, hours] = [field('todos.1.label'), field('todos.1.hours')];
    await fill(hours, 'many');
    await submit();
    const down = button('down', 1);
    down.focus();
    await press('Enter');
    expect([
      label.name,
      part(hours, 'input').value,
      errorAt('todos.2.label'),
      errorAt('todos.2.hours'),
      errorAt('todos.1.label'),
    ]).to.deep.equal(['todos.2.label', 'many', 'Use at least 3 characters', 'Enter a number', '']);
    expect([down.disabled, document.activeElement]).to.deep.equal([true, button('up', 2)]);
    await press('Enter');
    expect(document.activeElement).to.equal(button('up', 1));
    await press('Enter');
    expect(entriesOf(form).filter(([name]) => name.endsWith('size'))).to.deep.equal([
      ['todos.0.size', 'l'],
      ['todos.1.size', 's'],
    ]);
    expect(label.matches(':state(touched)')).to.be.true;
  });

  it('touches only the row that moves, to either end', async () => {
    const { host, form } = await mountTodos({ label: 'one' }, { label: 'two' }, { label: 'six' });
    const moved = [];
    const labelOf = (row) => row.querySelector('mt-input').value;
    const note = (records) => moved.push(...records.flatMap(({ addedNodes }) => [...addedNodes]).map(labelOf));
    new MutationObserver(note).observe(form.querySelector('tbody'), { childList: true });
    for (const [from, to] of [
      [2, 0],
      [0, 2],
    ]) {
      move(host.store, { path: ['todos'], from, to });
      await settled();
    }
    expect(moved).to.eql(['six', 'six']);
    expect([...form.querySelectorAll('tr')].map(labelOf)).to.eql(['one', 'two', 'six']);
  });

  for (const [harm, disturb] of Object.entries({
    'taken out': (rows) => rows[0].remove(),
    'put in another order': (rows) => rows[0].before(rows[1]),
    'put after the template': (rows) => rows[1].parentNode.append(rows[1]),
  })) {
    it(`sets right the rows that another script has ${harm}`, async () => {
      const { host, form } = await mountForm(
        `<mt-field-array name="todos"><template> <p><input name="label"></p> </template></mt-field-array>`,
        { schema, initialInput: { todos: [{ label: 'one' }, { label: 'two' }] } },
      );
      disturb(form.querySelectorAll('p'));
      await settled();
      insert(host.store, { path: ['todos'], initialInput: { label: 'six' } });
      await settled();
      expect(entriesOf(form).map(([, label]) => label)).to.eql(['one', 'two', 'six']);
    });
  }

  it('keeps focus and the caret in a field whose row a script moves', async () => {
    const { host, field } = await mountTodos({ label: 'one' }, { label: 'two' });
    const label = field('todos.1.label');
    label.focus();
    label.setSelectionRange(1, 1);
    swap(host.store, { path: ['todos'], at: 0, and: 1 });
    await settled();
    await press('x');
    expect(getInput(host.store).todos.map((item) => item.label)).to.deep.equal(['txwo', 'one']);
  });

  it("obeys the schema's length limits, focuses a new row, and leaves no trace of a removed one", async () => {
    const { host, field, button, submit, outputs, errorAt, posts } = await mountTodos({ label: 'one' });
    expect(button('remove', 0).disabled).to.be.true;
    await click(button('insert'));
    expect([document.activeElement, posts]).to.deep.equal([field('todos.1.label'), []]);
    await submit();
    await click(button('insert'));
    expect([button('insert').disabled, errorAt('todos.1.label'), errorAt('todos.2.label')]).to.deep.equal([
      true,
      'Fill in this field',
      '',
    ]);
    await click(button('remove', 1));
    expect(document.activeElement).to.equal(button('remove', 1));
    await press('Enter');
    expect([host.store.isDirty.value, host.store.isValid.value]).to.deep.equal([false, true]);
    await submit();
    expect(outputs).to.deep.equal([{ todos: [{ label: 'one' }] }]);
  });

  it('focuses a new row whose field is inside layout elements', async () => {
    const { form, field } = await mountForm(
      `<mt-field-array name="todos">
        <template><mt-card><mt-row><mt-input name="label" label="Label"></mt-input></mt-row></mt-card></template>
        <button data-action="insert">Add</button></mt-field-array>`,
      { schema, initialInput: { todos: [{ label: 'one' }] } },
    );
    await click(form.querySelector('[data-action=insert]'));
    expect(document.activeElement === field('todos.1.label')).to.be.true;
  });

  it("shows the list's own error, and focuses its button", async () => {
    const { host, form, submit, button } = await mountTodos();
    await submit();
    expect([errorOf(form.firstChild), errorOf(host), document.activeElement]).to.deep.equal([
      'Choose or add at least 1',
      '',
      button('insert'),
    ]);
    await press('Enter');
    expect(errorOf(form.firstChild)).to.equal('');
  });

  it('has its first rows back after a reset', async () => {
    const { host, form, button, field } = await mountTodos({ label: 'one' }, { label: 'two' });
    const before = entriesOf(form);
    for (const undo of [() => form.reset(), () => reset(host.store)]) {
      await click(button('remove', 0));
      await fill(field('todos.0.label'), 'edited');
      undo();
      await until(() => String(entriesOf(form)) === String(before));
      expect(host.store.isDirty.value).to.be.false;
    }
  });

  it('nests, with rows that are plain values and defaults from the template', async () => {
    const fields =
      '<mt-field-array name="groups"><template><div><input name="title" value="New"><mt-field-array name="tags"><template><input name=""></template><button data-action="insert">Tag</button></mt-field-array></div></template></mt-field-array>';
    const nested = v.object({ groups: v.array(v.object({ title: v.string(), tags: v.array(v.string()) })) });
    const { host, form, field } = await mountForm(fields, {
      attributes: 'names="brackets"',
      schema: nested,
      initialInput: {
        groups: [
          { title: 'A', tags: ['a1', 'a2'] },
          { title: 'B', tags: ['b1'] },
        ],
      },
    });
    const tag = field('groups[0][tags][1]');
    move(host.store, { path: ['groups'], from: 0, to: 1 });
    insert(host.store, { path: ['groups'], at: 0 });
    await settled();
    await click(form.querySelector('[data-action=insert]'));
    await press('n');
    expect(tag.name).to.equal('groups[2][tags][1]');
    expect(getInput(host.store).groups).to.deep.equal([
      { title: 'New', tags: ['n'] },
      { title: 'B', tags: ['b1'] },
      { title: 'A', tags: ['a1', 'a2'] },
    ]);
    expect(entriesOf(form).map(([, value]) => value)).to.deep.equal(['New', 'n', 'B', 'b1', 'A', 'a1', 'a2']);
  });

  it('tells the author of a template that was filled as JSX does it', async () => {
    const { form } = await mountForm('', { schema });
    const list = Object.assign(document.createElement('mt-field-array'), { name: 'todos' });
    list.appendChild(document.createElement('template')).append(document.createElement('input'));
    const errors = await consoleErrors(() => (form.append(list), settled()));
    expect(errors.join()).to.match(/^<mt-field-array>: Its <template> has children[^<]*$/);
  });

  it('tells the author once when the schema has no such list', async () => {
    const errors = await consoleErrors(() =>
      mountForm('<mt-field-array name="nope"><template></template></mt-field-array>', { schema }),
    );
    expect(errors).to.deep.equal(['<mt-field-array>: The form\'s schema has no list "nope". Mend its name attribute.']);
  });
});
