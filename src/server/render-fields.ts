import { asReply } from '../form/as-reply.ts';
import { errorMapFor } from '../form/form-error-map.ts';
import { refill } from '../form/refill.ts';
import { createState } from '../form/state.ts';
import { transact } from '../form/timing.ts';
import { inputOf } from '../form/tree/input.ts';
import type { FieldNode } from '../form/tree/node.ts';
import { readFormHints, type FormHints } from '../plan/hints.ts';
import { NATIVE, type NativeControl } from '../plan/native/control.ts';
import { wordIn } from '../plan/native/describe-field.ts';
import { describeForm } from '../plan/native/describe.ts';
import { PRINTED, tag, type Tag } from '../plan/native/tag.ts';
import { planForm } from '../plan/plan.ts';
import { toLocale } from '../schema/locale.ts';
import { formatName } from '../schema/names.ts';
import { requireEntries, type ParseOptions } from '../schema/parse.ts';
import { toText } from '../schema/scalar.ts';
import { toTimeZone } from '../schema/reading/post.ts';
import { toSchema, type AnySchema } from '../schema/to-schema.ts';
import { hiddenEntriesOf } from './hidden-entries.ts';
import { toHtml } from './html.ts';
import { placeErrors } from './placed-errors.ts';
import { withholdSecrets } from './secrets.ts';

export interface RenderOptions extends ParseOptions {
  /** A post that was refused. It is laid over the record as `parseFormData` reads it, with these same options. */
  posted?: FormData | URLSearchParams;
  /** Messages by field name, as `parseFormData` gives them, or a server's reply that `toErrorMap` reads. */
  errors?: unknown;
  /** How the fields show, by name, as on `mt-form`. */
  hints?: FormHints;
  /** What the ids start with. Set it where one page has the same form twice. */
  idPrefix?: string;
}

/** The fields of a schema as HTML: labelled native controls that work with no script. Put them inside a `<form>`. */
export function renderFields(schema: AnySchema, options: RenderOptions = {}): string {
  return transact(() => toHtml(describeFields(schema, options)));
}

function describeFields(schema: AnySchema, options: RenderOptions): Tag {
  const { initialInput, posted, names } = options;
  const locale = toLocale(options.lang ?? options.locale);
  const timeZone = toTimeZone(options.timeZone);
  const form = createState({ schema: toSchema(schema), initialInput });
  const { root } = form;
  const context = { locale, hints: readFormHints(options.hints) };
  if (posted) refill(form, requireEntries(posted), options);
  const withheld = withholdSecrets(form, context);
  const plan = planForm(root, { ...context, native: NATIVE, written: new Set(), prompt: wordIn(locale, 'select') });
  const errors = errorMapFor(asReply(options.errors, root), root) ?? {};
  const { byNode, others } = placeErrors(root, plan, errors, locale);

  const controls = new Map<FieldNode, NativeControl>();
  const prefix = options.idPrefix ?? `mt${hashOf(root)}`;
  let hasFocus = others.length > 0;
  const fields = describeForm(
    {
      root,
      locale,
      names,
      timeZone,
      formErrors: others,
      idOf: (node) => `${prefix}-${formatName(node.path).replace(/[^\w.]/g, (other) => `-${other.charCodeAt(0)}-`)}`,
      errorOf: (node) => byNode.get(node),
      print(node, control) {
        if (!control.isLocked) controls.set(node, control);
        const error = byNode.get(node);
        const isFirstError = !!error && !hasFocus;
        hasFocus ||= isFirstError;
        return { texts: control.textsFor(inputOf(node)), error, isFirstError, isWithheld: isWithin(node, withheld) };
      },
    },
    plan,
  );
  const content = fields.content as Tag[];
  if (others.length) content[0].attributes.autofocus = true;
  const hidden = hiddenEntriesOf({ form, controls, withheld, names, timeZone });
  const inputs = hidden.map(([name, value]) => tag('input', { type: 'hidden', name, value }));
  const attributes = { ...fields.attributes, [PRINTED]: posted ? 'posted' : true, 'data-time-zone': timeZone };
  return tag(fields.name, attributes, [inputs.length > 0 && tag('div', { hidden: true }, inputs), content]);
}

const isWithin = (node: FieldNode | undefined, nodes: Set<FieldNode>): boolean =>
  !!node && (nodes.has(node) || isWithin(node.parent, nodes));

/** Tells the forms on one page apart by their names and what they loaded, and is the same each time. */
function hashOf(root: FieldNode): string {
  let hash = 0;
  root.walk(({ key, initial, isLeaf }) => {
    const text = `${key} ${isLeaf && typeof initial !== 'object' ? toText(initial) : ''}`;
    for (let at = 0; at < text.length; at++) hash = (Math.imul(hash, 31) + text.charCodeAt(at)) >>> 0;
  });
  return hash.toString(36);
}
