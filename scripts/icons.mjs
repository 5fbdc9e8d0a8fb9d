// Writes src/theme/icons.ts from Lucide, each icon as one path, so that an element bundles only those it draws.
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';

/** The kit's name for each icon, and Lucide's. */
const ICONS = {
  alert: 'circle-exclamation-point',
  check: 'check',
  chevronDown: 'chevron-down',
  chevronRight: 'chevron-right',
  close: 'x',
  down: 'arrow-down',
  eye: 'eye',
  file: 'file',
  info: 'info',
  minus: 'minus',
  plus: 'plus',
  success: 'circle-check',
  trash: 'trash',
  up: 'arrow-up',
  upload: 'upload',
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
const credit = '/*! Icons from Lucide (https://lucide.dev), ISC licence. */\n// Written by scripts/icons.mjs.\n';
writeFileSync(new URL('../src/theme/icons.ts', import.meta.url), credit + lines.join(''));
