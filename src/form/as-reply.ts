import { parseName } from '../schema/names.ts';
import { isFields } from '../schema/values.ts';
import { findNode } from './tree/locate.ts';
import type { FieldNode } from './tree/node.ts';

/** Errors that an author gives, as a reply. Where each key is a field, `message` or `errors` is one too. */
export const asReply = (given: unknown, root: FieldNode): unknown =>
  isFields(given) && Object.keys(given).every((name) => findNode(root, parseName(name))) ? { errors: given } : given;
