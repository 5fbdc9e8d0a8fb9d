import { fail, Source } from './source.ts';

const MEND = 'Save it as UTF-8.';

/** Without a byte-order mark, UTF-16 shows by the zero bytes of its ASCII characters. */
function encodingOf(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const start = bytes.subarray(0, 512);
  const zeros = [0, 0];
  start.forEach((byte, index) => (zeros[index % 2] += byte ? 0 : 1));
  if (Math.max(...zeros) * 8 <= start.length) return 'utf-8';
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

/** Reads a file's bytes as UTF-8 or UTF-16. Any other encoding is an error, never a guess. */
export function decode(bytes: Uint8Array, fileName?: string): string {
  const encoding = encodingOf(bytes);
  let text: string;
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const source = new Source(new TextDecoder(encoding).decode(bytes), fileName);
    fail(`The file's encoding is neither UTF-8 nor UTF-16. ${MEND}`, source.at(source.text.indexOf('\uFFFD')));
  }
  const zero = text.indexOf('\0');
  if (zero >= 0)
    fail(`The file is binary, or in an encoding such as UTF-32. ${MEND}`, new Source(text, fileName).at(zero));
  return text;
}
