// Reads the errors that other servers write.
import { groupMessages, type ErrorMap } from '../schema/check.ts';
import { keysOfPointer } from '../schema/json-pointer.ts';
import { MAX_DEPTH } from '../schema/limits.ts';
import { parseName } from '../schema/names.ts';
import type { Path } from '../schema/valibot/types.ts';
import { childValue, isFields, valueAt, type Fields } from '../schema/values.ts';

type Found = [path: Path, message: unknown][];

/** What only a form's schema can tell. */
interface Known {
  has(path: Path): boolean;
  /** Pydantic's paths also name the branch of each union. */
  withoutBranches(path: Path): Path;
}

/** Where Rails, Django and Django REST framework put what is wrong with an object as a whole. */
const WHOLE = /^(base|__all__|non_field_errors)$/;

const isText = (value: unknown): value is string => typeof value === 'string' && value !== '';
const textIn = (object: unknown, ...keys: string[]) => keys.map((key) => childValue(object, key)).find(isText);

/**
 * The messages by field name in a server's parsed JSON, or `undefined` if it has none. It reads the errors of Laravel,
 * Rails, Django, Django REST framework, FastAPI, WordPress, RFC 9457 and JSON:API. The key `''` is the whole form.
 */
export const toErrorMap = (reply: unknown): ErrorMap | undefined =>
  readErrorMap(reply, { has: () => false, withoutBranches: (path) => path });

export function readErrorMap(reply: unknown, known: Known): ErrorMap | undefined {
  const toMap = (found: Found) => {
    const texts = found.filter((entry): entry is [Path, string] => isText(entry[1]));
    return texts.length ? groupMessages(texts) : undefined;
  };
  if (!isFields(reply)) return Array.isArray(reply) ? toMap(inTree(reply, [], known)) : undefined;
  if (isText(reply.code) && isText(reply.message) && 'data' in reply) return toMap(inWordPress(reply));
  const isPydantic = Array.isArray(reply.detail) && reply.detail.some((entry) => childValue(entry, 'loc'));
  const errors = isPydantic ? reply.detail : (reply.errors ?? reply['invalid-params']);
  if (errors === undefined && isByField(reply)) return toMap(inTree(reply, [], known));
  return toMap(inTree(errors, [], known)) ?? toMap([[[], textIn(reply, 'detail', 'message', 'error', 'title')]]);
}

/** Whether the keys of a reply are fields, though a field may be called `title` or `message` too. */
function isByField(reply: Fields): boolean {
  const values = Object.values(reply);
  if (values.some((value) => !value || (typeof value !== 'object' && !isText(value)))) return false;
  if (!values.every(isText)) return true;
  const keys = Object.keys(reply).sort().join(' ');
  const isProblem = 'title' in reply && /^(about:|urn:|https?:|\/)/.test(textIn(reply, 'type') ?? '');
  return !isProblem && !/^((code )?detail( instance)?( title)?( type)?|error( message)?|message)( status)?$/.test(keys);
}

/** Objects nest fields. A list holds messages, or an entry for each row. */
function inTree(value: unknown, path: Path, known: Known, depth = 0): Found {
  if (depth > MAX_DEPTH) return [];
  const below = (inner: unknown, keys: Path) => inTree(inner, [...path, ...keys], known, depth + 1);
  if (Array.isArray(value))
    return value.flatMap((item, index) => inEntry(item, path, known) ?? below(item, isText(item) ? [] : [index]));
  if (!isFields(value)) return [[path, value]];
  if (path.length && isText(value.message) && 'code' in value) return [[path, value.message]];
  return Object.entries(value).flatMap(([name, inner]) => {
    const keys = depth ? [name] : parseName(name);
    const isWhole = WHOLE.test(keys.at(-1) ?? '') && !known.has([...path, ...keys]);
    return below(inner, isWhole ? keys.slice(0, -1) : keys);
  });
}

/** One error that is written as an object, and may say where it belongs. */
function inEntry(entry: unknown, path: Path, known: Known): Found | undefined {
  const message = textIn(entry, 'msg', 'message', 'detail', 'reason', 'title');
  if (!message) return undefined;
  const location = childValue(entry, 'loc');
  if (Array.isArray(location)) {
    const [part, ...keys] = location as Path;
    const inBody = /^(header|cookie|path)$/.test(String(part)) && keys.length ? [] : (location as Path);
    const own = /^(body|query)$/.test(String(part)) ? keys : inBody;
    // Pydantic names the kind of exception before a validator's own words.
    return [[known.withoutBranches(own.slice(0, MAX_DEPTH)), message.replace(/^(Value error|Assertion failed), /, '')]];
  }
  const source = childValue(entry, 'source');
  const pointer = textIn(entry, 'pointer') ?? textIn(source, 'pointer')?.replace(IN_DOCUMENT, '$1');
  const name = textIn(source, 'parameter') ?? textIn(entry, 'name') ?? '';
  return [[[...path, ...(pointer === undefined ? parseName(name) : keysOfPointer(withoutFragment(pointer)))], message]];
}

/** What JSON:API wraps around a resource's fields. */
const IN_DOCUMENT = /^\/data(?:\/attributes|\/relationships(\/[^/]+).*)?(?=\/|$)/;

/** A pointer may be written as a URL's fragment. */
function withoutFragment(pointer: string): string {
  try {
    return pointer.startsWith('#') ? decodeURIComponent(pointer.slice(1)) : pointer;
  } catch {
    // A lone percent sign stands for itself.
    return pointer;
  }
}

function inWordPress(reply: Fields): Found {
  const others = Array.isArray(reply.additional_errors) ? reply.additional_errors : [];
  return [reply, ...(others as unknown[])].flatMap((error): Found => {
    const message = childValue(error, 'message');
    const params = valueAt(error, ['data', 'params']);
    if (Array.isArray(params) && params.length) return params.map((name) => [parseName(String(name)), message]);
    if (!isFields(params)) return [[parseName(textIn(childValue(error, 'data'), 'param') ?? ''), message]];
    // For most faults inside a list or an object, only the message tells the row and the key.
    return Object.entries(params).map(([name, text]) => {
      const param = textIn(valueAt(error, ['data', 'details', name, 'data']), 'param');
      const names = [param ?? '', ...(String(text).match(/(?<![\w-])[\w-]+(?:\[[^[\]]+\])+/g) ?? [])];
      return [parseName(names.find((inner) => inner.startsWith(`${name}[`)) ?? name), text];
    });
  });
}
