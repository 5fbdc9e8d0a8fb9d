// Writes src/theme/icons.ts from Lucide, each icon as one path, so that an element bundles only those it draws.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';

/** The kit's name for each icon, and Lucide's. */
const ICONS = {
  alert: 'circle-exclamation-point',
  back: 'arrow-left',
  bell: 'bell',
  bookmark: 'bookmark',
  calendar: 'calendar',
  camera: 'camera',
  check: 'check',
  chevronDown: 'chevron-down',
  chevronLeft: 'chevron-left',
  chevronRight: 'chevron-right',
  chevronUp: 'chevron-up',
  clock: 'clock',
  close: 'x',
  copy: 'copy',
  down: 'arrow-down',
  download: 'download',
  edit: 'pencil',
  external: 'external-link',
  eye: 'eye',
  file: 'file',
  folder: 'folder',
  forward: 'arrow-right',
  globe: 'globe',
  heart: 'heart',
  home: 'house',
  image: 'image',
  info: 'info',
  link: 'link',
  lock: 'lock',
  mail: 'mail',
  menu: 'menu',
  minus: 'minus',
  more: 'ellipsis',
  disc: 'disc',
  next: 'skip-forward',
  pause: 'pause',
  phone: 'phone',
  pin: 'map-pin',
  play: 'play',
  plus: 'plus',
  previous: 'skip-back',
  refresh: 'refresh-cw',
  search: 'search',
  settings: 'settings',
  share: 'share-2',
  skip: 'fast-forward',
  spinner: 'loader-circle',
  star: 'star',
  stop: 'square',
  success: 'circle-check',
  trash: 'trash',
  up: 'arrow-up',
  upload: 'upload',
  user: 'user',
  users: 'users',
  warning: 'triangle-exclamation-point',
};

const require = createRequire(import.meta.url);
const nodes = JSON.parse(readFileSync(require.resolve('lucide-static/icon-nodes.json'), 'utf8'));

const ellipse = (cx, cy, rx, ry) => `M${cx - rx} ${cy}a${rx} ${ry} 0 1 0 ${2 * rx} 0a${rx} ${ry} 0 1 0 ${-2 * rx} 0`;

function rectangle({ x = 0, y = 0, width, height, rx = 0 }) {
  const corner = (dx, dy) => (+rx ? `a${rx} ${rx} 0 0 1 ${dx * rx} ${dy * rx}` : '');
  const [across, down] = [width - 2 * rx, height - 2 * rx];
  return `M${+x + +rx} ${y}h${across}${corner(1, 1)}v${down}${corner(-1, 1)}h${-across}${corner(-1, -1)}v${-down}${corner(1, -1)}z`;
}

const TO_PATH = {
  // A leading `m` is absolute only at the start of a path.
  path: ({ d }) => (d.startsWith('m') ? `M0 0${d}` : d),
  circle: ({ cx, cy, r }) => ellipse(cx, cy, r, r),
  ellipse: ({ cx, cy, rx, ry }) => ellipse(cx, cy, rx, ry),
  line: ({ x1, y1, x2, y2 }) => `M${x1} ${y1}L${x2} ${y2}`,
  polyline: ({ points }) => `M${points}`,
  polygon: ({ points }) => `M${points}z`,
  rect: rectangle,
};

const lines = Object.entries(ICONS).map(([name, lucideName]) => {
  const path = nodes[lucideName].map(([tag, attributes]) => TO_PATH[tag](attributes)).join('');
  return `export const ${name} = '${path}';\n`;
});
const entries = Object.keys(ICONS).map((name) => `'${name.replace(/[A-Z]/g, '-$&').toLowerCase()}': ${name}`);
lines.push(`export const allIcons = { ${entries.join(', ')} };\n`);
const credit = '/*! Icons from Lucide (https://lucide.dev), ISC licence. */\n// Written by scripts/icons.mjs.\n';
const [file, source] = [new URL('../src/theme/icons.ts', import.meta.url), credit + lines.join('')];
// Any write would wake `npm run dev`.
if (!existsSync(file) || readFileSync(file, 'utf8') !== source) writeFileSync(file, source);
