import { signal } from '@preact/signals-core';
import { allIcons } from './icons.ts';

export type IconName = keyof typeof allIcons;

export interface IconDefinition {
  /** The `d` of an SVG path. */
  path: string;
  /** Default `0 0 24 24`. */
  viewBox?: string;
  /** Fills the path, where the kit's own icons stroke it. */
  filled?: boolean;
}

const STROKED = 'fill="none" stroke="currentColor" stroke-width="2" stroke-linecap="round" stroke-linejoin="round"';

const toSvg = ({ path, viewBox = '0 0 24 24', filled }: IconDefinition) =>
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="${viewBox}" ${filled ? 'fill="currentColor"' : STROKED}><path d="${path}"/></svg>`;

const builtIn = () => Object.entries(allIcons).map(([name, path]) => [name, { path }] as const);

const icons = /* @__PURE__ */ (() => signal(new Map<string, IconDefinition>(builtIn())))();

/** Each icon as SVG markup, which takes the colour of the text and the size of its container. */
export const ICON_SVGS = /* @__PURE__ */ (() =>
  Object.fromEntries(builtIn().map(([name, icon]) => [name, toSvg(icon)])))() as Record<IconName, string> &
  Partial<Record<string, string>>;

/** Adds icons, or replaces the kit's, for `mt-icon` and `ICON_SVGS`. A string is the `d` of a path. */
export function registerIcons(definitions: Record<string, string | IconDefinition>): void {
  const added = Object.entries(definitions).map(([name, given]) => {
    const icon = typeof given === 'string' ? { path: given } : given;
    if (!/^\s*m[\w\s.,+-]+$/i.test(icon?.path) || !/^[\d\s.,-]*$/.test(icon.viewBox ?? ''))
      throw new TypeError(`The icon "${name}" needs path data such as "M5 12h14", not markup, and a numeric viewBox.`);
    return [name, icon] as const;
  });
  for (const [name, icon] of added) ICON_SVGS[name] = toSvg(icon);
  icons.value = new Map([...icons.peek(), ...added]);
}

/** Whoever reads this in an effect hears of icons that are registered later. */
export const findIcon = (name: string): IconDefinition | undefined => icons.value.get(name);
