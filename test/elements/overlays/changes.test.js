import { sendKeys } from '@web/test-runner-commands';
import { toast } from 'mortise';
import { clickAt, hasFocus, mountIds, moveTo, openBy, shown, story } from '../../support/overlays.js';
import { centreOf, click, expect, focused, part, press, settled, tick, until } from '../../support/page.js';

const many = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('');
const items = (count) => many(count, (i) => `<mt-menu-item id="i${i}">Item ${i}</mt-menu-item>`);
const frames = async (count = 3) => {
  while (count--) await new Promise(requestAnimationFrame);
};
const isInside = (element, box) => {
  const [inner, outer] = [element.getBoundingClientRect(), box.getBoundingClientRect()];
  return inner.top >= outer.top - 1 && inner.bottom <= outer.bottom + 1;
};
/** What a held key sends, and whether the browser is left to act on it. */
const repeat = (key) =>
  focused().dispatchEvent(
    new KeyboardEvent('keydown', { key, repeat: true, bubbles: true, composed: true, cancelable: true }),
  );

async function openMenu(content) {
  const page = await mountIds(`<button id="button">More</button><mt-menu id="menu" for="button">${content}</mt-menu>`);
  page.button.focus();
  await press('ArrowDown');
  await shown(page.menu);
  return page;
}

beforeEach(() => moveTo([700, 500]));

describe('a menu whose items change', () => {
  for (const [what, change, next] of [
    ['removed', ({ i1 }) => i1.remove(), 'i2'],
    ['removed with those after it', ({ i1, i2, i3 }) => [i1, i2, i3].forEach((item) => item.remove()), 'i0'],
    ['hidden by a style', ({ i1 }) => (i1.style.display = 'none'), 'i2'],
    ['moved', ({ menu, i1 }) => menu.append(i1), 'i1'],
    ['replaced with all the rest', ({ menu }) => (menu.innerHTML = items(3).replaceAll('id="i', 'id="n')), 'n1'],
    ['the last to go', ({ menu }) => menu.replaceChildren(), 'menu'],
  ]) {
    it(`keeps focus when the focused one is ${what}`, async () => {
      const page = await openMenu(items(4));
      await press('ArrowDown');
      change(page);
      await until(() => document.activeElement.id === next, `focus on ${next}`);
      expect(page.menu.open).to.equal(true);
    });
  }

  it('passes those that are hidden in any way', async () => {
    await openMenu(`<mt-menu-item style="display:none">A</mt-menu-item><mt-menu-item id="first">B</mt-menu-item>
      <div role="group" hidden><mt-menu-item>C</mt-menu-item></div>
      <mt-menu-item style="visibility:hidden">D</mt-menu-item><mt-menu-item id="last">E</mt-menu-item>`);
    expect(document.activeElement.id).to.equal('first');
    await press('ArrowDown');
    expect(document.activeElement.id).to.equal('last');
  });

  it('follows the link in an item, by a key and from anywhere on its row', async () => {
    const { button, menu, item, link } = await openMenu(
      '<mt-menu-item id="item"><a id="link" href="#me">Me</a></mt-menu-item>',
    );
    let [follows, selects] = [0, 0];
    link.addEventListener('click', (event) => (event.preventDefault(), follows++));
    menu.addEventListener('mt-select', () => selects++);
    await press('Enter');
    await openBy(button, menu);
    await clickAt(Math.round(item.getBoundingClientRect().right - 10), centreOf(item)[1]);
    expect([follows, selects, menu.open]).to.eql([2, 2, false]);
  });
});

describe('a popup whose trigger goes out of sight', () => {
  const mountPopup = (tag) =>
    mountIds(`<div id="box" style="height:100px;margin:100px;overflow:auto"><button id="button">More</button>
      <div id="around"><${tag} id="popup" for="button">${items(2)}</${tag}></div><p style="height:900px"></p></div>`);
  async function show(tag) {
    const page = await mountPopup(tag);
    page.popup.show();
    const box = await shown(page.popup);
    await frames();
    return { ...page, at: box, events: story(page.popup, ['mt-close']) };
  }

  for (const tag of ['mt-menu', 'mt-popover', 'mt-tooltip']) {
    it(`closes as an ${tag} when that is scrolled away`, async () => {
      const { box, popup, events } = await show(tag);
      box.scrollTop = 400;
      await until(() => !popup.open);
      expect([events, box.scrollTop]).to.eql([['close:removed'], 400]);
    });

    it(`closes as an ${tag} when it is hidden itself`, async () => {
      const { around, popup } = await show(tag);
      around.hidden = true;
      await until(() => !popup.open);
    });
  }

  for (const tag of ['mt-menu', 'mt-popover']) {
    it(`stays in its place as an ${tag} when that is hidden`, async () => {
      const { button, popup, at } = await show(tag);
      button.style.display = 'none';
      await frames(6);
      const { x, y } = await shown(popup);
      expect([x, y]).to.eql([at.x, at.y]);
    });
  }

  it('closes as a tooltip when that is hidden', async () => {
    const { button, popup } = await show('mt-tooltip');
    button.style.display = 'none';
    await until(() => !popup.open);
  });

  it('frees the page as a dialog that comes to be hidden', async () => {
    const { around, dialog } = await mountIds(
      '<div id="around"><mt-dialog id="dialog" label="A" open></mt-dialog></div>',
    );
    await frames();
    around.hidden = true;
    await until(() => !dialog.open);
  });
});

describe('long content', () => {
  const LONG = '<p style="height:3000px">Terms</p>';

  for (const [tag, scroller] of [
    ['mt-dialog', 'body'],
    ['mt-drawer', 'body'],
    ['mt-popover', 'panel'],
  ]) {
    const mountLong = (content) =>
      mountIds(
        `<button id="button">Open</button><${tag} id="overlay" for="button" label="A">${content}</${tag}>${LONG}`,
      );

    it(`is scrolled to its autofocus field in an ${tag}, and the page is not`, async () => {
      const { button, overlay, field } = await mountLong(
        `${LONG}<mt-input id="field" label="Name" autofocus></mt-input>`,
      );
      await openBy(button, overlay);
      await until(() => isInside(field, part(overlay, scroller)));
      expect([hasFocus(field), scrollY]).to.eql([true, 0]);
    });

    it(`starts at its top when an ${tag} opens again`, async () => {
      const { button, overlay } = await mountLong(LONG);
      await openBy(button, overlay);
      part(overlay, scroller).scrollTop = 500;
      overlay.close();
      overlay.show();
      await shown(overlay);
      expect(part(overlay, scroller).scrollTop).to.equal(0);
    });
  }

  it('shows the last item of a menu that opens on it', async () => {
    const { button, menu, i59 } = await mountIds(
      `<button id="button">More</button><mt-menu id="menu" for="button">${items(60)}</mt-menu>`,
    );
    button.focus();
    await press('ArrowUp');
    await shown(menu);
    await until(() => isInside(i59, part(menu, 'panel')));
  });

  it('can be reached by Tab in a dialog though it came late', async () => {
    const { dialog } = await mountIds('<mt-dialog id="dialog" heading="A" open>Loading</mt-dialog>');
    dialog.innerHTML = LONG;
    await press('Tab');
    expect(focused().id).to.equal('body');
  });
});

describe('toasts that outnumber the room', () => {
  afterEach(() => document.querySelectorAll('mt-toast').forEach((element) => element.remove()));

  it('wait out of sight, with their clocks stopped, until newer ones go', async () => {
    const all = Array.from({ length: 30 }, (_, index) => toast(`Upload ${index} failed`, { duration: 0 }));
    const isVisible = (element) => getComputedStyle(part(element, 'panel')).visibility === 'visible';
    await shown(all[0]);
    const tops = all.filter(isVisible).map((element) => part(element, 'panel').getBoundingClientRect().top);
    expect([Math.min(...tops) >= 0, isVisible(all[0]), isVisible(all[29])]).to.eql([true, false, true]);
    all[0].duration = 20;
    await tick(150);
    expect(all[0].open).to.equal(true);
    for (const element of all.slice(1)) element.close();
    await until(() => !all[0].open);
  });
});

describe('what has nothing to say', () => {
  for (const tag of ['mt-tooltip', 'mt-toast']) {
    it(`does not open as an ${tag}, unless its words come with the attribute`, async () => {
      const { overlay, words } = await mountIds(
        `<button id="b">B</button><${tag} id="overlay" for="b" open> <b id="words"></b><!-- none --></${tag}>`,
      );
      const events = story(overlay, ['mt-open']);
      overlay.show();
      await settled();
      expect([overlay.open, events]).to.eql([false, []]);
      overlay.open = true;
      words.append('Saved');
      await settled();
      expect([overlay.open, events.length]).to.eql([true, 1]);
    });
  }

  it('closes as a tooltip that is emptied, and leaves no element as a toast', async () => {
    const { tip } = await mountIds('<button id="b">B</button><mt-tooltip id="tip" for="b" open>Hi</mt-tooltip>');
    const element = toast('');
    tip.textContent = '';
    await until(() => !tip.open && !element.isConnected);
  });
});

describe('a tooltip on a field with a list', () => {
  it('makes way for the list, and stays shut while that is open', async () => {
    const { before, select, tip } = await mountIds(`<input id="before" aria-label="Before">
      <mt-select id="select" label="Wood"><option>Ash</option><option>Elm</option></mt-select>
      <mt-tooltip id="tip" for="select" delay="0">For the frame</mt-tooltip>`);
    before.focus();
    await press('Tab');
    expect(tip.open).to.equal(true);
    await press('ArrowDown');
    expect([select.matches(':state(open)'), tip.open]).to.eql([true, false]);
    await moveTo(part(select, 'control'));
    await tick(100);
    expect(tip.open).to.equal(false);
  });
});

describe('names from the page', () => {
  for (const [tag, selector] of [
    ['mt-dialog', 'dialog'],
    ['mt-drawer', 'dialog'],
    ['mt-popover', '[role=dialog]'],
    ['mt-menu', '[role=menu]'],
    ['mt-toast', '[role=status]'],
    ['mt-tabs', '[role=tablist]'],
  ]) {
    it(`reach the role inside an ${tag}, and follow a change`, async () => {
      const { host } = await mountIds(`<b id="outer">Outer</b>
        <${tag} id="host" open aria-labelledby="outer" aria-describedby="inner"><i id="inner">Inner</i></${tag}>`);
      const role = host.shadowRoot.querySelector(selector);
      const ids = (elements) => (elements ?? []).map(({ id }) => id).join();
      expect([ids(role.ariaLabelledByElements), ids(role.ariaDescribedByElements)]).to.eql(['outer', 'inner']);
      host.removeAttribute('aria-labelledby');
      host.removeAttribute('aria-describedby');
      host.setAttribute('aria-label', 'Plain');
      await settled();
      expect([role.ariaLabel, ids(role.ariaLabelledByElements), ids(role.ariaDescribedByElements)]).to.eql([
        'Plain',
        '',
        '',
      ]);
    });
  }

  it('come from the trigger, however that is named', async () => {
    for (const trigger of [
      '<i id="n">Sort</i><button id="b" aria-labelledby="n">▾</button>',
      '<label>Sort <button id="b"></button></label>',
      '<button id="b"><img alt="Sort"></button>',
      '<button id="b" title="Sort"></button>',
    ]) {
      const { root, menu } = await mountIds(`${trigger}<mt-menu id="menu" for="b" open></mt-menu>`);
      expect(part(menu, 'panel').ariaLabel, trigger).to.equal('Sort');
      root.remove();
    }
  });
});

describe('a key that is held', () => {
  afterEach(() => sendKeys({ up: 'Enter' }));

  it('neither answers the dialog that it opened, nor opens again the one that it closed', async () => {
    const { button, dialog } = await mountIds(
      '<button id="button">Delete</button><mt-dialog id="dialog" label="Sure?"><button data-close>Yes</button></mt-dialog>',
    );
    button.addEventListener('click', () => dialog.show());
    button.focus();
    await sendKeys({ down: 'Enter' });
    expect([dialog.open, repeat('Enter'), repeat('ArrowDown')]).to.eql([true, false, true]);
    await sendKeys({ up: 'Enter' });
    await sendKeys({ down: 'Enter' });
    expect([dialog.open, hasFocus(button), repeat('Enter')]).to.eql([false, true, false]);
    await sendKeys({ up: 'Enter' });
    await press('Enter');
    expect(dialog.open).to.equal(true);
  });

  it('still repeats in a text area', async () => {
    await mountIds('<mt-dialog label="Note" open><textarea></textarea></mt-dialog>');
    await sendKeys({ down: 'Enter' });
    expect(repeat('Enter')).to.equal(true);
  });
});

describe('a form around a popup', () => {
  it('may name a control as one of its own members', async () => {
    const { box, button, popover } = await mountIds(`<div id="box" style="height:200px;overflow:auto">
      <form style="padding-block:80px 400px"><input type="hidden" name="nodeName"><button id="button" type="button">More</button>
      <mt-popover id="popover" for="button">Hi</mt-popover></form></div>`);
    const { top } = await openBy(button, popover);
    box.scrollTop = 30;
    await until(() => Math.abs(part(popover, 'panel').getBoundingClientRect().top - (top - 30)) <= 1);
  });
});

describe('a form in an overlay', () => {
  it('may name its controls as its own members', async () => {
    const inputs = ['children', 'matches', 'hasAttribute'].map((name) => `<input name="${name}" id="_${name}">`);
    const { button, drawer, _children, done } = await mountIds(`<button id="button">Book</button>
      <mt-drawer id="drawer" for="button" label="Book"><form>${inputs.join('')}
      <button id="done" type="button" data-close>Done</button></form></mt-drawer>`);
    await openBy(button, drawer);
    expect(hasFocus(_children)).to.equal(true);
    await click(done);
    expect(drawer.open).to.equal(false);
  });
});
