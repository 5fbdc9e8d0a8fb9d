const OFFICE = 'application/vnd.openxmlformats-officedocument.';

/**
 * The media types of extensions that systems disagree on. Windows takes a file's type from whichever program opens it,
 * and gives none where no program does.
 */
const TYPES: Record<string, string | undefined> = {
  '7z': 'application/x-7z-compressed',
  avif: 'image/avif',
  csv: 'text/csv',
  doc: 'application/msword',
  docx: `${OFFICE}wordprocessingml.document`,
  flac: 'audio/flac',
  gz: 'application/gzip',
  heic: 'image/heic',
  heif: 'image/heif',
  ics: 'text/calendar',
  jpeg: 'image/jpeg',
  jpg: 'image/jpeg',
  js: 'text/javascript',
  json: 'application/json',
  m4a: 'audio/mp4',
  md: 'text/markdown',
  mkv: 'video/x-matroska',
  mov: 'video/quicktime',
  mp3: 'audio/mpeg',
  pdf: 'application/pdf',
  png: 'image/png',
  ppt: 'application/vnd.ms-powerpoint',
  pptx: `${OFFICE}presentationml.presentation`,
  rar: 'application/vnd.rar',
  rtf: 'application/rtf text/rtf',
  svg: 'image/svg+xml',
  tsv: 'text/tab-separated-values',
  txt: 'text/plain',
  vcf: 'text/vcard',
  wav: 'audio/wav',
  webp: 'image/webp',
  xls: 'application/vnd.ms-excel',
  xlsx: `${OFFICE}spreadsheetml.sheet`,
  xml: 'application/xml text/xml',
  yaml: 'application/yaml',
  yml: 'application/yaml',
  zip: 'application/zip',
};

/** The type that the system gave a file, then those that its extension stands for. */
export function typesOf({ name, type }: File): string[] {
  const extension = /\.([^.]+)$/.exec(name.toLowerCase())?.[1] ?? '';
  return [type, ...(Object.hasOwn(TYPES, extension) ? TYPES[extension]!.split(' ') : [])];
}
