import { isTimeZone } from '../schema/temporal.ts';
import { isFields } from '../schema/values.ts';
import { textOf } from './hints.ts';
import type { Spot } from './spot.ts';
import type { Attributes } from './types.ts';

/** A schema is data, so it may not run code, style the page, or send a value elsewhere. */
const ALLOWED = /^(?!on|form|data-mt-|(style|name|is)$)[a-z][a-z\d_-]*$/i;

/** The attributes that the hints give any field. */
export function hintedAttributes({ hints, path, context, isReadOnly }: Spot): Attributes {
  const attributes: Attributes = {};
  for (const [name, value] of Object.entries(isFields(hints.attributes) ? hints.attributes : {})) {
    if (!ALLOWED.test(name)) context.report?.({ about: 'attribute', name, path });
    else
      attributes[name.toLowerCase()] =
        typeof value === 'boolean' || typeof value === 'number' ? value : textOf(value, context.locale);
  }
  for (const name of ['placeholder', 'autocomplete'])
    if (hints[name] !== undefined) attributes[name] = textOf(hints[name], context.locale);
  if (isReadOnly) attributes.readonly = true;
  const zone = textOf(hints.timeZone);
  if (zone)
    attributes['data-time-zone'] = isTimeZone(zone)
      ? zone
      : (context.report?.({ about: 'timeZone', name: zone, path }), '');
  return attributes;
}
