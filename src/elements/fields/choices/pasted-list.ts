/**
 * The entries of a pasted list: its lines or cells, each cut at commas and semicolons unless `isWhole` knows it as
 * it stands, as it may `Korea, Republic of`.
 */
export function splitList(text: string, isWhole: (entry: string) => unknown): string[] {
  const cut = (whole: string, marks: RegExp) => whole.split(marks).flatMap((piece) => piece.trim() || []);
  return cut(text, /[\r\n\t]/).flatMap((line) => (isWhole(line) ? line : cut(line, /[,;，；、،؛]/)));
}
