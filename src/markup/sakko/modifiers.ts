import { fail, placeOf } from '../core/source.ts';
import type { Modifier } from './ast.ts';

/** `true` is an empty attribute, and `false` is none. */
export type Props = Record<string, string | boolean>;

const setting = (key: string, flags: string) => flags.split(' ').map((flag) => [flag, { [key]: flag }] as const);
const switches = (flags: string) => flags.split(' ').map((flag) => [flag, { [flag]: true }] as const);

/** What each flag stands for. */
export const MODIFIER_MAP: Record<string, Props> = Object.fromEntries<Props>([
  ...setting('variant', 'accent primary secondary danger success'),
  ['dim', { tone: 'dim', variant: 'dim' }],
  ...setting('size', 'tiny small medium large xlarge'),
  ...setting('weight', 'bold normal light'),
  ...setting('shape', 'round square pill'),
  ...setting('layout', 'row column'),
  ...setting('align', 'center'),
  ...setting('justify', 'space-between'),
  ['flat', { curved: false }],
  ...switches('curved disabled active loading checked selected removable center-point vertical wrap indeterminate'),
  ...switches('heading open single-open'),
]);

const meaningOf = (flag: string) => (Object.hasOwn(MODIFIER_MAP, flag) ? MODIFIER_MAP[flag] : undefined);

/** The props of the flags and pairs. A flag that is not in the map is an attribute of its own name. */
export function propsOf(modifiers: Modifier[] = []): Props {
  const props: Props = {};
  for (const modifier of modifiers) {
    if (modifier.type === 'flag') {
      if (!/^[a-z]/i.test(modifier.value)) fail(`"${modifier.value}" cannot be a flag.`, placeOf(modifier));
      Object.assign(props, meaningOf(modifier.value) ?? { [modifier.value]: true });
    } else if (modifier.type === 'pair')
      Object.assign(props, (!modifier.value && meaningOf(modifier.key)) || { [modifier.key]: modifier.value });
  }
  return props;
}

/** The props that modifiers stand for; later ones win. It throws on an unknown flag, an event or an atcode. */
export function parseModifiers(modifiers: Modifier[] = []): Props {
  for (const modifier of modifiers) {
    if (modifier.type === 'flag' && !meaningOf(modifier.value))
      fail(`There is no flag "${modifier.value}". MODIFIER_MAP lists them.`, placeOf(modifier));
    if (modifier.type === 'event' || modifier.type === 'atcode')
      fail(
        `${spelling(modifier)} needs a component. Use registerSakkoComponent() or compileComponent().`,
        placeOf(modifier),
      );
  }
  return propsOf(modifiers);
}

export const spelling = (modifier: Modifier & { type: 'event' | 'atcode' }): string =>
  modifier.type === 'event' ? `@on:${modifier.event}` : `@${modifier.name}`;
