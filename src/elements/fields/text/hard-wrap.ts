/** Breaks each line so that none is longer than `width` characters: after a space where there is one. */
export function hardWrap(text: string, width: number): string {
  const piece = new RegExp(`.{1,${width}}$|.{0,${width - 1}} |.{${width}}`, 'gsu');
  return text.replace(/[^\n]+/g, (line) => line.match(piece)!.join('\n'));
}
