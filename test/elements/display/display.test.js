import 'mortise';
import { signal } from 'mortise/component';
import { ICON_SVGS, registerIcons } from 'mortise/theme';
import {
  click,
  consoleErrors,
  expect,
  expectAccessible,
  focused,
  mount,
  part,
  record,
  settled,
  textOf,
  until,
} from '../../support/page.js';

const TAGS =
  'text heading label badge tag icon image coverart avatar card section row column stack grid divider spacer details controls progress spinner'.split(
    ' ',
  );
const VARIANTS = ['primary', 'accent', 'secondary', 'success', 'danger', 'dim'];
const SIZES = ['tiny', 'small', 'medium', 'large', 'xlarge'];
const PICTURE = `data:image/svg+xml,${encodeURIComponent('<svg xmlns="http://www.w3.org/2000/svg" width="40" height="10"/>')}`;

const element = (name, attributes = '', children = '') => `<mt-${name} ${attributes}>${children}</mt-${name}>`;
const mountAll = async (list) => [...(await mount(`<div>${list.join('')}</div>`)).children];
const boxOf = (node) => node.getBoundingClientRect();

describe('display elements', () => {
  it('add no attribute of their own, and obey hidden', async () => {
    for (const shown of await mountAll(TAGS.map((name) => element(name, 'hidden')))) {
      expect(shown.shadowRoot, shown.localName).to.exist;
      expect([shown.getAttributeNames(), getComputedStyle(shown).display]).to.deep.equal([['hidden'], 'none']);
    }
  });

  it('pass axe in each variant', async () => {
    const all = VARIANTS.flatMap((variant) => [
      ...['badge', 'tag', 'card', 'progress', 'spinner', 'divider'].map((name) =>
        element(name, `variant="${variant}"`, 'Text'),
      ),
      element('text', `tone="${variant}"`, 'Text'),
    ]);
    await expectAccessible(
      await mount(`<div>${[...TAGS.map((name) => element(name, 'alt="A B"', 'Text')), ...all].join('')}</div>`),
    );
  });

  it('grow with each size', async () => {
    for (const name of 'text heading badge tag icon image coverart avatar card progress spinner'.split(' ')) {
      const sized = await mountAll(SIZES.map((size) => element(name, `size="${size}"`, 'A')));
      const heights = sized.map((one) => part(one, 'base').offsetHeight);
      expect(
        heights.slice(1).every((height, index) => height > heights[index]),
        `${name} ${heights}`,
      ).to.be.true;
    }
  });

  it('take each shape, and keep their variant and shape from their children', async () => {
    for (const name of ['badge', 'tag', 'image', 'coverart', 'card']) {
      const shaped = await mountAll(['square', 'round', 'pill'].map((shape) => element(name, `shape="${shape}"`)));
      expect(
        shaped.map((one) => getComputedStyle(part(one, 'base')).borderTopLeftRadius),
        name,
      ).to.deep.equal(['0px', '14px', '999px']);
    }
    const [card, alone] = await mountAll([
      element('card', 'variant="danger" shape="square"', element('badge')),
      element('badge'),
    ]);
    const look = (badge) =>
      ['backgroundColor', 'borderRadius'].map((name) => getComputedStyle(part(badge, 'base'))[name]);
    expect(look(card.firstChild)).to.deep.equal(look(alone));
  });

  it('show content as text in place of their children, from a signal too', async () => {
    const content = signal('<b>');
    const all = await mountAll(['text', 'heading', 'label', 'badge', 'tag'].map((name) => element(name, '', 'Child')));
    for (const one of all) one.content = content;
    for (const [value, shown] of [
      ['<i>', '<i>'],
      [0, '0'],
      [null, 'Child'],
    ]) {
      content.value = value;
      await settled();
      expect(all.map(textOf)).to.deep.equal(Array(5).fill(shown));
    }
  });

  it('set weight, leading and the rank of a heading', async () => {
    const [text, heading] = await mountAll([
      element('text', 'weight="bold" leading="loose"'),
      element('heading', 'level="9" weight="light"'),
    ]);
    expect(getComputedStyle(part(text, 'base'))).to.include({ fontWeight: '700', lineHeight: '28px' });
    expect([
      part(heading, 'base').role,
      part(heading, 'base').ariaLevel,
      getComputedStyle(heading).fontWeight,
    ]).to.deep.equal(['heading', '6', '300']);
  });
});

describe('mt-label', () => {
  it('names and operates native and kit controls, and lets go of them', async () => {
    const [first, input, second, box] = await mountAll([
      element('label', 'for="a"', 'Name'),
      '<input id="a">',
      element('label', 'for="b"', 'Agree'),
      element('checkbox', 'id="b"'),
    ]);
    const changes = record(box, 'change');
    await click(first);
    expect([focused(), input.ariaLabelledByElements]).to.deep.equal([input, [first]]);
    await click(second);
    second.textContent = 'Accept';
    await settled();
    expect([box.checked, changes.length, part(box, 'input').ariaLabel]).to.deep.equal([true, 1, 'Accept']);
    first.remove();
    second.remove();
    expect([input.getAttributeNames(), box.getAttributeNames()]).to.deep.equal([['id'], ['id']]);
  });

  it('names a control that comes later, and leaves a link in it alone', async () => {
    const [label] = await mountAll([element('label', 'for="late"', '<a href="#">Terms</a>')]);
    const box = Object.assign(document.createElement('input'), { id: 'late', type: 'checkbox' });
    label.after(box);
    box.focus();
    label.parentNode.addEventListener('click', (event) => event.target !== box && event.preventDefault());
    await click(label.firstChild);
    expect([box.ariaLabelledByElements, box.checked]).to.deep.equal([[label], false]);
  });
});

describe('mt-icon', () => {
  it('draws every icon inside its box, as decoration unless it has a label', async () => {
    const icons = await mountAll(Object.keys(ICON_SVGS).map((name) => element('icon', `icon="${name}"`)));
    for (const icon of icons) {
      const { x, y, width, height } = icon.shadowRoot.querySelector('path').getBBox();
      expect(width + height > 10 && Math.min(x, y) >= 0 && Math.max(x + width, y + height) <= 24, icon.icon).to.be.true;
    }
    icons[0].label = 'Alert';
    await settled();
    expect(icons.slice(0, 2).map((icon) => [part(icon, 'base').role, part(icon, 'base').ariaHidden])).to.deep.equal([
      ['img', null],
      [null, 'true'],
    ]);
  });

  it('reports an unknown name once, and draws it when it is registered', async () => {
    const errors = await consoleErrors(async (logged) => {
      const icon = await mount(element('icon', 'icon="logo"'));
      await until(() => logged.length);
      registerIcons({ logo: { path: 'M0 0h9v9z', viewBox: '0 0 9 9', filled: true } });
      await settled();
      expect(icon.shadowRoot.querySelector('path').getBBox().width).to.equal(9);
    });
    expect(errors).to.have.length(1);
    expect(errors[0]).to.contain('no icon "logo"');
    expect(ICON_SVGS.logo).to.contain('fill="currentColor"');
    expect(() => registerIcons({ bad: '<svg onload="">' })).to.throw('needs path data');
  });
});

describe('pictures', () => {
  it('fall back when the picture fails, and recover for another', async () => {
    const [avatar, src] = [
      await mount(element('avatar', 'alt="élan de la Vega" loading="eager"')),
      signal('data:image/png,'),
    ];
    const events = record(avatar, 'load', 'error');
    avatar.src = src;
    await until(() => events.length && part(avatar, 'fallback'));
    expect([textOf(avatar).trim(), part(avatar, 'fallback').ariaLabel]).to.deep.equal(['ÉV', 'élan de la Vega']);
    src.value = PICTURE;
    await until(() => events.length === 2);
    expect([events.map(({ type }) => type), part(avatar, 'image').alt]).to.deep.equal([
      ['error', 'load'],
      'élan de la Vega',
    ]);
  });

  it('keep their proportions, or crop to a square', async () => {
    const pictures = await mountAll(
      ['image', 'coverart', 'avatar'].map((name) => element(name, `src="${PICTURE}" loading="eager"`)),
    );
    await until(() => pictures.every((picture) => part(picture, 'image').naturalWidth));
    expect(
      pictures.map((picture) => boxOf(part(picture, 'image'))).map(({ width, height }) => Math.round(width / height)),
    ).to.deep.equal([4, 1, 1]);
  });
});

describe('layout', () => {
  const CELL = '<i style="width: 20px; height: 20px"></i>';
  async function offsetOf(name, attributes, between = '') {
    const box = await mount(element(name, `style="width: 200px" ${attributes}`, CELL + between + CELL));
    const [first, last] = [box.firstChild, box.lastChild].map(boxOf);
    return [last.x - first.x, last.y - first.y];
  }

  it('runs in its own direction or the one given, with the gap given', async () => {
    for (const name of ['row', 'controls']) expect(await offsetOf(name, 'gap="small"'), name).to.deep.equal([28, 0]);
    for (const name of ['column', 'stack', 'details', 'section', 'card']) {
      expect(await offsetOf(name, 'gap="xlarge"'), name).to.deep.equal([0, 52]);
      expect(await offsetOf(name, 'gap="none" layout="row"'), name).to.deep.equal([20, 0]);
    }
    expect(await offsetOf('row', 'gap="none" dir="rtl"')).to.deep.equal([-20, 0]);
  });

  it('justifies, wraps, aligns and spaces', async () => {
    expect(await offsetOf('row', 'justify="space-between"')).to.deep.equal([180, 0]);
    expect(await offsetOf('row', '', element('spacer'))).to.deep.equal([180, 0]);
    expect(await offsetOf('row', 'gap="none"', element('spacer', 'size="xlarge"'))).to.deep.equal([52, 0]);
    expect(await offsetOf('row', 'gap="none" wrap', '<i style="width: 180px"></i>')).to.deep.equal([0, 20]);
    const card = await mount(element('card', 'align="center" style="width: 200px"', CELL));
    expect([boxOf(card.firstChild).x - boxOf(card).x, part(card, 'base').offsetWidth]).to.deep.equal([90, 200]);
  });

  it('has the columns for the width of the window', async () => {
    const grid = await mount(element('grid', 'cols="2" md:cols="3" lg:cols="6"'));
    const expected = matchMedia('(width >= 64em)').matches ? 6 : matchMedia('(width >= 48em)').matches ? 3 : 2;
    const count = () => getComputedStyle(grid).gridTemplateColumns.split(' ').length;
    expect(count()).to.equal(expected);
    grid.mdCols = grid.lgCols = null;
    expect(count()).to.equal(2);
  });

  it('draws a divider across a column or down a row', async () => {
    const [column, row] = await mountAll([
      element('column', 'style="width: 90px"', element('divider')),
      element('row', '', CELL + element('divider', 'vertical')),
    ]);
    const lines = [column, row].map(({ lastChild }) => part(lastChild, 'base'));
    expect(lines.map((line) => [line.offsetWidth, line.offsetHeight, line.ariaOrientation])).to.deep.equal([
      [90, 1, null],
      [1, 20, 'vertical'],
    ]);
  });
});

describe('progress', () => {
  it('shows its share of the range, within bounds, or that it is unknown', async () => {
    const cases = [
      'value="15" min="10" max="30"',
      'value="500"',
      'value="-1"',
      'value="1" max="0"',
      '',
      'value="5" indeterminate',
    ];
    const bars = await mountAll(cases.map((attributes) => element('progress', `${attributes} style="width: 100px"`)));
    expect(bars.map((bar) => [bar.position, part(bar, 'base').ariaValueNow])).to.deep.equal([
      [0.25, '15'],
      [1, '100'],
      [0, '0'],
      [0, '0'],
      [-1, null],
      [-1, null],
    ]);
    await until(() => part(bars[0], 'bar').offsetWidth === 25);
  });

  it('is named by its label, or as loading', async () => {
    const spinners = await mountAll([element('spinner'), element('spinner', 'label="Saving"')]);
    expect(spinners.map((spinner) => [part(spinner, 'base').ariaLabel, textOf(spinner).trim()])).to.deep.equal([
      ['Loading…', ''],
      ['Saving', 'Saving'],
    ]);
  });
});
