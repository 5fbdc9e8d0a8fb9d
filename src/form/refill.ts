import { LimitError } from '../schema/limits.ts';
import { MarkError } from '../schema/reading/marks.ts';
import { readPost, type PostOptions } from '../schema/reading/post.ts';
import { Unreadable } from '../schema/reading/raw.ts';
import type { FormState } from './state.ts';
import { edit } from './tree/edit.ts';
import { setMarkedInput } from './tree/marked-input.ts';
import { placeOf } from './tree/loaded.ts';
import { findNode } from './tree/locate.ts';
import { useJson } from './tree/prepare.ts';

/** Lays a post over the form's record, as a server reads it. One that a server would not read changes nothing. */
export function refill(
  { root, givenInput }: FormState,
  entries: Iterable<[string, unknown]>,
  options: PostOptions = {},
): void {
  // No page can hand a file back to its picker.
  const texts = [...entries].filter(([, value]) => typeof value === 'string');
  try {
    const { input, marks } = readPost(root.shape, texts, { ...options, initialInput: givenInput });
    setMarkedInput(root, input, marks);
    for (const [path, { json }] of marks) {
      const node = json && findNode(root, path);
      if (node) useJson(node);
    }
  } catch (error) {
    if (!(error instanceof MarkError || error instanceof LimitError)) throw error;
  }
  root.walk((node) => {
    const { value } = node;
    if (value instanceof Unreadable) edit(node, value.text ? value : placeOf(node).loaded, 'user');
  });
}
