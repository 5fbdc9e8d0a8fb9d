/** Not `instanceof`: a file may come from another frame. */
export const isFile = (value: unknown): value is File => Object.prototype.toString.call(value) === '[object File]';

export function toFileList(files: Iterable<unknown>): FileList {
  const transfer = new DataTransfer();
  for (const file of files) if (isFile(file)) transfer.items.add(file);
  return transfer.files;
}
