import { translate } from '../../../schema/messages/catalog.ts';
import { fileSize } from '../../../schema/messages/file-message.ts';

/** Why a file is refused, or `''`. `accept` is read as `<input type="file">` has it. */
export function refusalOf(file: File, accept: string, maxSize: number, locale: string): string {
  const kinds = accept
    .toLowerCase()
    .split(',')
    .map((kind) => kind.trim())
    .filter(Boolean);
  const isOfKind = (kind: string) =>
    kind.startsWith('.')
      ? file.name.toLowerCase().endsWith(kind)
      : kind === '*/*' || kind === file.type || kind === file.type.replace(/\/.*/, '/*');
  if (kinds.length && !kinds.some(isOfKind)) return translate('fileType', locale, kinds.join(', '));
  return file.size > maxSize ? translate('maxSize', locale, fileSize(maxSize, locale)) : '';
}

/** Choosing a file again gives a new object for it. */
export const isSameFile = (a: File, b: File): boolean =>
  a.name === b.name && a.size === b.size && a.lastModified === b.lastModified;

/** The last segment of a URL or a path, or `''` if it has none to show. */
export function nameOfStored(text: string): string {
  if (/^(data|blob):/i.test(text)) return '';
  // In a bare file name, `#` and `?` may be part of the name.
  const path = text.replace(/^(\w+:\/)?\//.test(text) ? /[?#].*/s : /\?.*=.*/s, '');
  const name = path.split(/[/\\]/).findLast(Boolean) ?? '';
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}

export function toFileList(files: Iterable<unknown>): FileList {
  const transfer = new DataTransfer();
  for (const file of files) if (file instanceof File) transfer.items.add(file);
  return transfer.files;
}
