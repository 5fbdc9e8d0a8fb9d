import { withOptionalDefaults } from '../defaults.ts';
import { shapeOf } from '../valibot/shape.ts';
import type { Part } from '../valibot/types.ts';
import { isFields } from '../values.ts';
import { annotationIn } from './outline.ts';
import type { Rule } from './rule.ts';

export const metadataStep = (properties: Partial<Part>): Part =>
  ({ kind: 'metadata', type: 'metadata', ...properties }) as Part;

/** What `flat` says for people, as the steps that Valibot has for it. The title and the default are those of `own`. */
export function annotationSteps(flat: Rule[], own: Rule[], getPart: () => Part): Part[] {
  const text = (rules: Rule[], ...names: string[]) => annotationIn(rules, 'string', ...names) as string | undefined;
  const format = text(flat, 'format');
  const metadata = Object.entries({
    widget: text(flat, 'x-widget') ?? (/^(password|textarea|color|tel)$/.test(format ?? '') ? format : undefined),
    readOnly: annotationIn(flat, 'boolean', 'readOnly', 'readonly'),
    writeOnly: annotationIn(flat, 'boolean', 'writeOnly'),
    deprecated: annotationIn(flat, 'boolean', 'deprecated'),
    examples: annotationIn(flat, 'object', 'examples'),
    contentMediaType: text(flat, 'contentMediaType'),
    format,
  }).filter(([, value]) => value !== undefined);
  const steps = [
    metadataStep({
      title: text(own, 'title'),
      description: text(own, 'description'),
      metadata: Object.fromEntries(metadata),
    }),
    // What stands beside a reference wins over what it leads to.
    ...flat
      .toReversed()
      .flatMap(({ keywords: { 'x-ui': hints } }) => (isFields(hints) ? metadataStep({ metadata: hints }) : [])),
  ];
  const given = own.find(({ keywords }) => keywords.default !== undefined);
  return given ? [...steps, defaultStep(given.keywords.default, getPart)] : steps;
}

/** How much JSON text the defaults inside a default may add to it. */
const MAX_GROWTH = 20_000;

/** A default counts if its own schema accepts it, and filling it in comes to an end. That is found out on first use. */
function defaultStep(value: unknown, getPart: () => Part): Part {
  let state: 'unknown' | 'filling' | 'usable' | 'unusable' = 'unknown';
  const comesToAnEnd = () => {
    try {
      const filled = withOptionalDefaults(shapeOf(getPart()), value);
      return JSON.stringify(filled).length < JSON.stringify(value).length + MAX_GROWTH;
    } catch {
      return false;
    }
  };
  const get = () => {
    if (state === 'filling') state = 'unusable';
    if (state === 'unknown') {
      state = 'filling';
      const isUsable = getPart().json!.accepts(value) && comesToAnEnd();
      state = isUsable && state === 'filling' ? 'usable' : 'unusable';
    }
    return state === 'usable' ? value : undefined;
  };
  return Object.defineProperty(metadataStep({}), 'default', { get });
}
