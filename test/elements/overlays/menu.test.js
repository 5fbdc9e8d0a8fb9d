import 'mortise';
import { clickAt, hasFocus, mountIds, moveTo, openBy, shown } from '../../support/overlays.js';
import { click, expect, expectAccessible, part, press, record, until } from '../../support/page.js';

const PAGE = `<mt-button id="button">File</mt-button>
  <mt-menu id="menu" for="button">
    <mt-menu-item id="fresh" value="new">New</mt-menu-item>
    <mt-menu-item id="off" disabled>Open</mt-menu-item>
    <mt-menu-item id="share">Share
      <mt-menu id="submenu" slot="submenu">
        <mt-menu-item id="mail" value="mail">Mail</mt-menu-item><mt-menu-item id="chat" value="chat">Chat</mt-menu-item>
      </mt-menu>
    </mt-menu-item>
    <hr>
    <mt-menu-item id="wrap" type="checkbox" value="wrap">Wrap</mt-menu-item>
    <div role="group" aria-label="Size">
      <mt-menu-item id="small" type="radio" name="size" checked>Small</mt-menu-item>
      <mt-menu-item id="large" type="radio" name="size">Large</mt-menu-item>
    </div>
  </mt-menu><input id="after" aria-label="After">`;

/** Presses each key, and gives the id of what then has focus. */
async function walk(...keys) {
  const stops = [];
  for (const key of keys) {
    await press(key);
    stops.push(document.activeElement.id);
  }
  return stops.join(' ');
}

async function mountMenu(markup = PAGE) {
  await moveTo([700, 500]);
  const page = await mountIds(markup);
  const selects = record(page.root, 'mt-select');
  page.button.focus();
  return { ...page, chosen: () => selects.map(({ detail }) => detail.value) };
}

describe('mt-menu', () => {
  it('opens on its first item by Enter, Space and Down, and on its last by Up', async () => {
    const { chosen } = await mountMenu();
    expect(await walk('Enter', 'Escape', 'Space', 'Escape', 'ArrowDown', 'Escape', 'ArrowUp')).to.equal(
      'fresh button fresh button fresh button large',
    );
    expect(chosen()).to.be.empty;
  });

  it('moves by arrows, Home, End and typing, past disabled items', async () => {
    await mountMenu();
    expect(await walk('Enter', 'ArrowDown', 'End', 'ArrowDown', 'ArrowUp', 'Home', 's', 'm')).to.equal(
      'fresh share large fresh large fresh share small',
    );
  });

  for (const [dir, into, back] of [
    ['ltr', 'ArrowRight', 'ArrowLeft'],
    ['rtl', 'ArrowLeft', 'ArrowRight'],
  ]) {
    it(`enters and leaves a submenu in ${dir}, and closes every level on a choice`, async () => {
      const { root, menu, submenu, share, chosen } = await mountMenu();
      root.dir = dir;
      await press('Enter');
      await shown(menu);
      expect(await walk('ArrowDown', into, back, 'Enter', 'Escape', 'Space', 'ArrowDown')).to.equal(
        'share mail share mail share mail chat',
      );
      const offset = (await shown(submenu)).x - share.getBoundingClientRect().x;
      expect(Math.sign(offset)).to.equal(dir === 'ltr' ? 1 : -1);
      expect(await walk('Enter')).to.equal('button');
      expect([menu.open, submenu.open, menu.returnValue, chosen()]).to.deep.equal([false, false, 'chat', ['chat']]);
    });
  }

  it('finds a typed letter by the rules of its language', async () => {
    const items = ['Arkiv', 'Öppna', 'Ordna'].map((text) => `<mt-menu-item id="${text}">${text}</mt-menu-item>`);
    await mountMenu(`<button id="button">Fil</button><mt-menu for="button" lang="sv">${items.join('')}</mt-menu>`);
    expect(await walk('Enter', 'o')).to.equal('Arkiv Ordna');
  });

  it('closes on Tab, which moves on from its button', async () => {
    const { menu } = await mountMenu();
    expect(await walk('Enter', 'ArrowDown', 'ArrowRight', 'Tab')).to.equal('fresh share mail after');
    expect(menu.open).to.equal(false);
  });

  it('ticks with Space and stays open, and ticks with Enter and closes', async () => {
    const { menu, wrap, small, large } = await mountMenu();
    const states = () => [menu.open, ...[wrap, small, large].map((item) => part(item, 'control').ariaChecked)].join();
    await press('ArrowUp', 'Space');
    expect(states()).to.equal('true,false,false,true');
    await press('ArrowUp', 'ArrowUp', 'Enter');
    expect(states()).to.equal('false,true,false,true');
  });

  it('opens a submenu on hover, and closes it when the pointer rests elsewhere', async () => {
    const { root, button, menu, submenu, share, fresh, mail, chosen } = await mountMenu();
    await expectAccessible(root);
    await openBy(button, menu);
    await moveTo(share);
    await shown(submenu);
    await expectAccessible(root);
    await moveTo(fresh);
    await until(() => !submenu.open && hasFocus(fresh));
    await openBy(share, submenu);
    await click(mail);
    expect([menu.open, chosen()]).to.deep.equal([false, ['mail']]);
  });

  it('stays open for a disabled item and a cancelled choice, and closes whole on an outside press', async () => {
    const { button, menu, submenu, off, fresh, share, chosen } = await mountMenu();
    menu.addEventListener('mt-select', (event) => event.preventDefault());
    await openBy(button, menu);
    await click(off);
    await click(fresh);
    expect([menu.open, chosen()]).to.deep.equal([true, ['new']]);
    await openBy(share, submenu);
    await clickAt(700, 500);
    expect([menu.open, submenu.open]).to.deep.equal([false, false]);
  });

  for (const items of ['', '<mt-menu-item disabled>Cut</mt-menu-item>']) {
    it(`can be left when it has ${items ? 'only disabled items' : 'no items'}`, async () => {
      const { chosen } = await mountMenu(
        `<button id="button">Edit</button><mt-menu id="menu" for="button">${items}</mt-menu>`,
      );
      expect(await walk('Enter', 'ArrowDown', 'c', 'Enter', 'Escape')).to.equal('menu menu menu menu button');
      expect(chosen()).to.be.empty;
    });
  }
});
