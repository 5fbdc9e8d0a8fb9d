import { translate } from '../../../schema/messages/catalog.ts';
import { fileSize } from '../../../schema/messages/file-message.ts';
import { typesOf } from './file-types.ts';

/** The extensions and media types in `accept`, or none if any will do. As in a browser, other words count for nothing. */
function kindsIn(accept: string): string[] {
  const kinds = accept
    .toLowerCase()
    .split(',')
    .map((kind) => kind.replace(/;.*/, '').trim());
  if (kinds.some((kind) => /^(\*?[./])?\*$/.test(kind))) return [];
  return kinds.filter((kind) => /^(\..+|[^\s/]+\/[^\s/]+)$/.test(kind));
}

/** The type under which `kinds` take a file, if they do. */
function acceptedType(file: File, kinds: string[]): string | undefined {
  if (!kinds.length || kinds.some((kind) => kind[0] === '.' && file.name.toLowerCase().endsWith(kind)))
    return file.type;
  return typesOf(file).find((type) => kinds.includes(type) || kinds.includes(type.replace(/\/.*/, '/*')));
}

/** A file with the type that it was accepted under, so that a schema or a server that checks for it agrees. */
export function asAccepted(file: File, accept: string): File {
  const type = acceptedType(file, kindsIn(accept));
  return type === file.type ? file : new File([file], file.name, { type, lastModified: file.lastModified });
}

/** The files of a drop that are folders, which a browser lists as if they could be read. */
export function foldersIn(files: File[], items?: DataTransferItemList): File[] {
  const entries = [...(items ?? [])].filter(({ kind }) => kind === 'file');
  return files.filter((_, index) => entries[index]?.webkitGetAsEntry()?.isDirectory);
}

/** Why a file is refused, or `''`. */
export function refusalOf(file: File, accept: string, maxSize: number, locale: string): string {
  const kinds = kindsIn(accept);
  if (acceptedType(file, kinds) === undefined) return translate('fileType', locale, kinds.join(', '));
  return file.size > maxSize ? translate('maxSize', locale, fileSize(maxSize, locale)) : '';
}

/** Choosing a file again gives a new object for it. */
export const isSameFile = (a: File, b: File): boolean =>
  a.name === b.name && a.size === b.size && a.lastModified === b.lastModified;
