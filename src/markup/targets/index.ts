import type { TreeNode } from '../core/tree.ts';
import { toAstro } from './astro.ts';
import { toGo } from './go.ts';
import { toHtml, toJs } from './js.ts';
import { toPhp } from './php.ts';
import { toReact } from './react.ts';
import { toVue } from './vue.ts';
import type { TargetOptions } from './writer.ts';

/** The tree itself. Places are left out, so that it does not change with the source's layout. */
const toJson = (tree: TreeNode[]): string =>
  `${JSON.stringify(tree, (key, value: unknown) => (key === 'place' && typeof value === 'object' ? undefined : value), 2)}\n`;

const TARGETS = {
  html: toHtml,
  js: toJs,
  react: toReact,
  vue: toVue,
  astro: toAstro,
  json: toJson,
  php: toPhp,
  go: toGo,
};

export type Target = keyof typeof TARGETS;

export const targets = Object.keys(TARGETS) as readonly Target[];

/** Writes a tree for a target. `html` evaluates code; the others only write it. */
export function generate(tree: TreeNode[], to: Target, options: TargetOptions = {}): string {
  if (!targets.includes(to)) throw new TypeError(`There is no target "${to}". Use ${targets.join(', ')}.`);
  return TARGETS[to](tree, options);
}
