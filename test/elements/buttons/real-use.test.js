import 'mortise/elements/avatar';
import 'mortise/elements/button';
import 'mortise/elements/chip';
import 'mortise/elements/field';
import 'mortise/elements/icon-button';
import 'mortise/elements/listbox';
import 'mortise/elements/progress';
import 'mortise/elements/text';
import 'mortise/elements/toggle';
import { click, expect, mount, part, press, record, settled, textOf, unmount, until } from '../../support/page.js';
import { descriptionOf, membersOfForm, mountFrame, namedIn, nameOf, translate } from '../../support/real-use.js';

describe('mt-button as an invoker, beside a native button', () => {
  for (const attributes of [
    'popovertarget="it"',
    'popovertarget="it" popovertargetaction="show"',
    'popovertarget="it" form="owner"',
    'popovertarget="it" form="owner" type="button"',
    'popovertarget="it" form="owner" type="RESET"',
    'popovertarget="it" onclick="return false"',
    'commandfor="it" command="toggle-popover"',
    'commandfor="it" command="--own" form="owner" type="button"',
  ]) {
    it(`acts alike with ${attributes}`, async () => {
      const logs = [];
      for (const tag of ['button', 'mt-button']) {
        const root = await mount(`<div><${tag} ${attributes}>Go</${tag}><form id="owner"></form></div>`);
        root.insertAdjacentHTML('beforeend', '<div id="it" popover>Late</div>');
        const [button, form, target] = root.children;
        const log = [];
        for (const type of ['submit', 'reset'])
          form.addEventListener(type, (event) => event.preventDefault(log.push(type)));
        target.addEventListener('command', ({ command, source }) => log.push(command, source === button));
        for (const act of [() => click(button), () => click(button), () => button.click()]) {
          await act();
          log.push(target.matches(':popover-open'));
        }
        logs.push(log);
        unmount();
      }
      expect(logs[1]).to.deep.equal(logs[0]);
    });
  }

  it('takes its popover as a property, and opens it by key', async () => {
    const root = await mount('<div><mt-button>Go</mt-button><div popover>Tip</div></div>');
    const [button, target] = root.children;
    button.popoverTargetElement = target;
    button.focus();
    await press('Enter');
    expect([button.popoverTargetElement === target, target.matches(':popover-open')]).to.deep.equal([true, true]);
  });
});

describe('an element in real use', () => {
  for (const tag of ['mt-button', 'mt-icon-button', 'mt-toggle', 'mt-listbox', 'mt-progress']) {
    it(`is named and described from outside: ${tag}`, async () => {
      const root = await mount(`<div><b id="a">Name</b><b id="b">Note</b><${tag}></${tag}></div>`);
      root.lastChild.setAttribute('aria-labelledby', 'a');
      root.lastChild.setAttribute('aria-describedby', 'b');
      await until(() => nameOf(namedIn(root.lastChild)) === 'Name');
      expect(descriptionOf(namedIn(root.lastChild))).to.equal('Note');
    });
  }

  it('is styled in a frame, whether it was drawn before or is first drawn there', async () => {
    const heightsOf = (root) => String([...root.children].map(({ offsetHeight }) => offsetHeight));
    const root = await mount(
      '<div><mt-button>Go</mt-button><mt-listbox><option>A</option></mt-listbox><mt-field><input></mt-field></div>',
    );
    const [before, copy] = [heightsOf(root), root.cloneNode(true)];
    (await mountFrame()).append(root, copy);
    await until(() => heightsOf(root) === before && heightsOf(copy) === before);
  });

  it('changes its text on a translated page, and leaves the rest translated', async () => {
    const root = await mount('<div><mt-text content="One"></mt-text><mt-field label="Two"><input></mt-field></div>');
    translate(root);
    root.firstChild.content = 'Three';
    await settled();
    expect([textOf(root.firstChild), root.querySelector('label').textContent]).to.deep.equal(['Three', '«Two»']);
  });

  it('submits, resets and is removed among controls that are named as the members of their form', async () => {
    const others = membersOfForm().map((name) => `<input type="hidden" name="${name}">`);
    const root = await mount(
      `<div><form lang="en"><mt-button>Go</mt-button><mt-button type="reset">Undo</mt-button><mt-chip removable>A</mt-chip><mt-chip removable>B</mt-chip>${others.join('')}</form></div>`,
    );
    const events = record(root, 'submit', 'reset');
    root.addEventListener('submit', (event) => event.preventDefault());
    for (const button of root.querySelectorAll('mt-button')) await click(button);
    root.querySelector('mt-chip').focus();
    await press('Delete');
    expect([...events.map(({ type }) => type), document.activeElement.textContent]).to.deep.equal([
      'submit',
      'reset',
      'B',
    ]);
  });

  it('writes initials in the capitals of its language', async () => {
    const avatar = await mount('<mt-avatar lang="tr" alt="ipek ışık"></mt-avatar>');
    expect(textOf(part(avatar, 'fallback')).trim()).to.equal('İI');
  });
});
