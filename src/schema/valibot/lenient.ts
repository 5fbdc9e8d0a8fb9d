import { exactOptional, pipe, pipeAsync } from 'valibot';
import { andThen } from './run.ts';
import { changesConfig } from './structure.ts';
import { asPart, asSchema, type Part } from './types.ts';

const twins = new WeakMap<Part, Part>();

/**
 * A twin of a schema whose objects let a required key be absent, though not `undefined`. A form leaves out only the
 * keys that it does not ask for, and Valibot would otherwise skip every check around them.
 */
export function lenient(part: Part): Part {
  if (part.kind !== 'schema' || part.json || part.foreign) return part;
  if (!twins.has(part)) twins.set(part, 'fallback' in part || (part.pipe && changesConfig(part)) ? part : twinOf(part));
  return twins.get(part)!;
}

function twinOf(part: Part): Part {
  const { entries, getter, items, options } = part;
  if (part.pipe)
    return ((part.async ? pipeAsync : pipe) as unknown as (...items: unknown[]) => Part)(
      lenient(part.pipe[0]),
      ...part.pipe.slice(1),
    );
  const twin = { ...part };
  for (const key of ['wrapped', 'item', 'value', 'rest'] as const) if (part[key]) twin[key] = lenient(part[key]);
  if (items) twin.items = items.map(lenient);
  if (options && /union|variant|intersect/.test(part.type)) twin.options = (options as Part[]).map(lenient);
  if (getter) twin.getter = (input) => andThen(getter(input), lenient);
  if (entries)
    twin.entries = Object.fromEntries(Object.entries(entries).map(([key, entry]) => [key, mayBeAbsent(entry)]));
  return twin;
}

const mayBeAbsent = (entry: Part): Part =>
  (/optional|nullish/.test(entry.type) && !entry.type.startsWith('non_')) || 'fallback' in entry
    ? lenient(entry)
    : { ...asPart(exactOptional(asSchema(lenient(entry)))), async: entry.async };
