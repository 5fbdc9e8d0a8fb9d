import type { Issue } from '../valibot/types.ts';
import { translate } from './catalog.ts';
import { messageFor } from './issue-message.ts';

/** `messageFor`, where the input may be a file. It stands apart so that a text field need not carry it. */
export function messageForAny(issue: Issue): string {
  const { type, input, requirement, lang } = issue;
  if (!(input instanceof Blob && /^(min|max)_size$/.test(type))) return messageFor(issue);
  return translate(type === 'min_size' ? 'minSize' : 'maxSize', lang, fileSize(Number(requirement), lang));
}

export function fileSize(bytes: number, locale = 'en'): string {
  // A limit written as 10 * 1024 * 1024 was meant as 10 MB.
  const base = bytes % 1024 || bytes % 1000 === 0 ? 1000 : 1024;
  const power = [base, base ** 2, base ** 3].filter((size) => bytes >= size).length;
  const unit = ['', 'kilo', 'mega', 'giga'][power] + 'byte';
  return (bytes / base ** power).toLocaleString(locale, { style: 'unit', unit, maximumFractionDigits: 1 });
}
