import { html, render } from 'lit';
import 'mortise/elements/button';
import 'mortise/elements/input';
import {
  click,
  expect,
  expectAccessible,
  fill,
  focused,
  mount,
  part,
  press,
  record,
  settled,
} from '../../support/page.js';

async function mountForm(markup) {
  const root = await mount(`<div>${markup}</div>`);
  const form = root.querySelector('form');
  const submits = [];
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    submits.push({ submitter: event.submitter, entries: [...new FormData(form, event.submitter)] });
  });
  return { root, form, submits, button: root.querySelector('mt-button') };
}

describe('mt-button', () => {
  it('adds no form to the page until it is used, since thousands of those make Chromium quadratic', async () => {
    const form = await mount('<form><input value="a"><mt-button type="reset">Reset</mt-button></form>');
    expect(form.lastChild.shadowRoot.querySelectorAll('form').length).to.equal(0);
    form.firstChild.value = 'b';
    form.lastChild.click();
    expect(form.firstChild.value).to.equal('a');
  });

  it('submits once with its name, value and overrides, by mouse, keys and click()', async () => {
    const { root, submits, button } = await mountForm(
      '<form><mt-button name="do" value="save" formaction="/other" formmethod="post">Save</mt-button></form>',
    );
    const clicks = record(root, 'click');
    await click(button);
    button.focus();
    await press('Enter', 'Space');
    button.click();
    expect(submits.map(({ entries }) => entries)).to.deep.equal(Array(4).fill([['do', 'save']]));
    expect(clicks.map(({ target }) => target)).to.deep.equal(Array(4).fill(button));
    expect([submits[0].submitter.formAction, submits[0].submitter.formMethod]).to.deep.equal([
      `${location.origin}/other`,
      'post',
    ]);
  });

  it('does not submit when any listener cancels the click', async () => {
    const { root, submits, button } = await mountForm('<form><mt-button>Save</mt-button></form>');
    root.addEventListener('click', (event) => event.preventDefault());
    await click(button);
    expect(submits).to.be.empty;
  });

  for (const field of ['input', 'mt-input']) {
    it(`is the default button for Enter in <${field}>, unless disabled`, async () => {
      const { form, submits, button } = await mountForm(
        `<form><${field} name="a"></${field}><input name="b"><mt-button name="first">A</mt-button><button>B</button></form>`,
      );
      const clicks = record(button, 'click');
      await fill(form.firstChild, 'x');
      await press('Enter');
      button.disabled = true;
      await press('Enter');
      expect([submits.map(({ submitter }) => submitter.name), clicks.length]).to.deep.equal([['first'], 1]);
    });
  }

  it('is stopped by invalid fields, unless it has formnovalidate', async () => {
    const { submits, button } = await mountForm('<form><mt-button>A</mt-button><input required></form>');
    button.click();
    expect(submits).to.be.empty;
    button.formNoValidate = true;
    button.click();
    expect(submits).to.have.length(1);
  });

  it('resets, or does nothing, by its type', async () => {
    const { form, submits, button } = await mountForm(
      '<form><input name="reset" value="a"><mt-button type="button">A</mt-button></form>',
    );
    form.firstChild.value = 'b';
    await click(button);
    expect(form.firstChild.value).to.equal('b');
    button.type = 'reset';
    await click(button);
    expect([form.firstChild.value, submits]).to.deep.equal(['a', []]);
  });

  it('submits a form that it names from outside', async () => {
    const { submits, button } = await mountForm('<form id="owner"></form><mt-button form="owner">A</mt-button>');
    await click(button);
    expect(submits).to.have.length(1);
  });

  it('still submits after a framework replaces its text, and as a clone', async () => {
    const { form, submits, button } = await mountForm('<form><mt-button name="n">A</mt-button></form>');
    button.textContent = 'B';
    await settled();
    await click(button);
    button.replaceWith(button.cloneNode(true));
    await settled();
    await click(form.firstChild);
    expect([submits.length, form.querySelectorAll('button').length]).to.deep.equal([2, 1]);
  });

  it('leaves the bindings that follow it in a Lit template in place', async () => {
    const box = await mount('<div></div>');
    render(
      html`<form><mt-button>Send</mt-button></form>
        <p title=${'Result'}>${'Sent'}</p>`,
      box,
    );
    expect([box.querySelector('p').title, box.querySelector('p').textContent]).to.eql(['Result', 'Sent']);
    expect(box.querySelector('form').elements[1].localName).to.equal('button');
  });

  it('is disabled by a fieldset', async () => {
    const { root, submits, button } = await mountForm(
      '<form><fieldset disabled><mt-button>A</mt-button></fieldset></form>',
    );
    const clicks = record(root, 'click');
    await click(button);
    expect([submits, clicks]).to.deep.equal([[], []]);
  });

  it('ignores presses and Enter while loading, but keeps focus and its width', async () => {
    const { form, submits, button } = await mountForm('<form><input><mt-button>Save</mt-button></form>');
    const width = button.offsetWidth;
    button.focus();
    button.loading = true;
    await press('Enter');
    expect([focused(), button.offsetWidth]).to.deep.equal([part(button, 'control'), width]);
    await click(button);
    form.firstChild.focus();
    await press('Enter');
    expect(submits).to.be.empty;
  });

  it('is a real link with href, and none while disabled', async () => {
    const { submits, button } = await mountForm('<form><mt-button href="#there">Go</mt-button></form>');
    await click(button);
    expect([location.hash, submits]).to.deep.equal(['#there', []]);
    history.replaceState(null, '', location.pathname + location.search);
    button.disabled = true;
    await settled();
    await click(button);
    expect(location.hash).to.equal('');
  });

  it('passes axe in every variant and state', async () => {
    const states = [
      '',
      'variant="secondary"',
      'variant="danger"',
      'variant="ghost"',
      'variant="accent" shape="pill"',
      'variant="success" size="tiny"',
      'variant="dim" size="xlarge"',
      'disabled',
      'loading',
      'href="#"',
      'href="#" disabled',
      'size="small"',
    ];
    await expectAccessible(
      await mount(`<div>${states.map((state) => `<mt-button ${state}>Go</mt-button>`).join('')}</div>`),
    );
  });
});
