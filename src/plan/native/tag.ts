import type { Attributes } from '../types.ts';

/** One element of a native form. A server writes it as text, and `mt-fields` makes the page match it. */
export interface Tag {
  name: string;
  attributes: Attributes;
  content: Tag[] | string;
  /** Tells it from its siblings, wherever it moves. */
  key?: string | number;
}

type Content = Tag | undefined | false | '' | Content[];

export const tag = (name: string, attributes: Attributes, content: Content[] | string = []): Tag => ({
  name,
  attributes,
  content: typeof content === 'string' ? content : tagsIn(content),
});

function tagsIn(content: Content[], tags: Tag[] = []): Tag[] {
  for (const item of content)
    if (Array.isArray(item)) tagsIn(item, tags);
    else if (item) tags.push(item);
  return tags;
}

/** On the root of what a server printed, until `mt-fields` has taken it over. It is `posted` after a refused post. */
export const PRINTED = 'data-mt-printed';
