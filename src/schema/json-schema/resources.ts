import { MAX_DEPTH } from '../limits.ts';
import { childValue, isFields } from '../values.ts';
import { JsonSchemaError, type JsonSchema } from './keywords.ts';
import { draftOf, follow, placeBelow } from './link.ts';
import type { Place } from './rule.ts';

/** A schema, and the place around it. */
type Target = [node: unknown, place: Place];

/** Stands for the address of a document that has none. Nothing is ever fetched. */
const NOWHERE = 'schema://document/';

const HOLDS_SCHEMAS =
  /^((all|any|one)Of|not|if|then|else|(prefix|additional|unevaluated)Items|items|contains|(additional|unevaluated)Properties|propertyNames|contentSchema)$/;
const NAMES_SCHEMAS = /^(\$defs|definitions|properties|patternProperties|dependentSchemas|dependencies)$/;

/** The absolute URI of a reference, and its fragment. */
function locate(reference: string, base: string): [uri: string, fragment: string] {
  const [address, ...rest] = reference.split('#');
  const uri = !address
    ? base || NOWHERE
    : URL.canParse(address, base || NOWHERE)
      ? new URL(address, base || NOWHERE).href
      : URL.canParse(address)
        ? new URL(address).href
        : address;
  return [uri, rest.join('#')];
}

/** The schemas of all the documents, by their identifiers and anchors. */
export class Resources {
  readonly #targets = new Map<string, Target>();
  readonly #dynamicAnchors = new Map<string, Map<string, Target>>();
  readonly #given: Map<string, JsonSchema>;
  readonly #unread: Map<string, JsonSchema>;
  readonly #seen = new Set<unknown>();

  constructor(document: unknown, schemas: Readonly<Record<string, JsonSchema>>) {
    this.#given = new Map(Object.entries(schemas).map(([uri, schema]) => [locate(uri, '')[0], schema]));
    this.#unread = new Map(this.#given);
    this.#read(document, { pointer: '#', depth: 0, draft: 0, base: NOWHERE });
  }

  enter(node: unknown, place: Place): Place {
    // A meta-schema of the author's own says which draft it builds on.
    const $schema = childValue(node, '$schema');
    const draft =
      typeof $schema === 'string'
        ? draftOf(node, draftOf(this.#given.get(locate($schema, '')[0]), place.draft))
        : place.draft;
    const [base] = locate(idOf(node, draft) ?? '', place.base);
    return base === place.base && draft === place.draft ? place : { ...place, base, draft };
  }

  dynamicAnchorsOf(base: string): ReadonlyMap<string, Target> {
    return this.#dynamicAnchors.get(base) ?? new Map<string, Target>();
  }

  resolve(reference: string, from: Place): Target {
    const [uri, fragment] = locate(reference, from.base);
    // A document that names no draft is read by that of the first to refer to it.
    for (const address of this.#unread.has(uri) ? [uri] : this.#targets.has(uri) ? [] : [...this.#unread.keys()]) {
      if (!this.#targets.has(address))
        this.#read(this.#unread.get(address), {
          ...from,
          pointer: `${address.replace(NOWHERE, '')}#`,
          depth: 0,
          base: address,
        });
      this.#unread.delete(address);
    }
    const resource = this.#targets.get(uri);
    if (!resource) {
      const name = uri.replace(NOWHERE, '');
      throw new JsonSchemaError(
        from.pointer,
        `"$ref" must be a local pointer, or lead to a document in "schemas", and ${name} was not given.`,
      );
    }
    let place = resource[1];
    if (/^[^/]/.test(fragment)) {
      const anchored = this.#targets.get(`${this.enter(...resource).base}#${fragment}`);
      return anchored ?? [follow(undefined, '', reference, from, () => {}), place];
    }
    const target = follow(resource[0], fragment, reference, from, (node) => (place = this.enter(node, place)));
    return [target, { ...place, pointer: resource[1].pointer + fragment, depth: 0 }];
  }

  #read(document: unknown, place: Place): void {
    this.#targets.set(place.base, [document, place]);
    this.#seen.delete(document);
    this.#index(document, place);
  }

  #index(node: unknown, outer: Place): void {
    if (!isFields(node) || this.#seen.has(node) || outer.depth > MAX_DEPTH) return;
    this.#seen.add(node);
    const place = this.enter(node, outer);
    const { base } = place;
    const target: Target = [node, outer];
    if (!this.#targets.has(base)) this.#targets.set(base, target);
    for (const name of [idOf(node, place.draft)?.split('#')[1], node.$anchor, node.$dynamicAnchor])
      if (name && typeof name === 'string') this.#targets.set(`${base}#${name}`, target);
    const dynamicName =
      node.$recursiveAnchor === true && this.#targets.get(base)![0] === node ? '' : node.$dynamicAnchor;
    if (typeof dynamicName === 'string')
      this.#dynamicAnchors.set(base, new Map(this.dynamicAnchorsOf(base)).set(dynamicName, target));

    for (const [keyword, value] of Object.entries(node)) {
      const isSeveral = NAMES_SCHEMAS.test(keyword) || (HOLDS_SCHEMAS.test(keyword) && Array.isArray(value));
      if (isSeveral)
        for (const [key, inner] of Object.entries(value ?? {})) this.#index(inner, placeBelow(place, [keyword, key]));
      else if (HOLDS_SCHEMAS.test(keyword)) this.#index(value, placeBelow(place, [keyword]));
    }
  }
}

function idOf(node: unknown, draft: number): string | undefined {
  const id = childValue(node, draft && draft <= 4 ? 'id' : '$id');
  // Up to draft 7, whatever stands beside a `$ref` is ignored. A document's own address is meant all the same.
  const isIgnored =
    draft && draft <= 7 && childValue(node, '$ref') !== undefined && childValue(node, '$schema') === undefined;
  return typeof id === 'string' && !isIgnored ? id : undefined;
}
