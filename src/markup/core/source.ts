/** A template's text, with the name that its errors give. */
export class Source {
  readonly text: string;
  #lineStarts?: number[];

  constructor(
    text: string,
    readonly fileName = '<input>',
  ) {
    if (typeof text !== 'string') throw new TypeError(`A template must be a string, not ${typeof text}.`);
    this.text = text.replace(/^\uFEFF/, '');
  }

  at(offset: number): Place {
    return new Place(this, offset);
  }

  /** Both count from 1. */
  lineAndColumn(offset: number): [number, number] {
    const starts = (this.#lineStarts ??= [0, ...Array.from(this.text.matchAll(/\r\n?|\n/g), endOfMatch)]);
    let [low, high] = [0, starts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (starts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return [low + 1, offset - starts[low] + 1];
  }
}

const endOfMatch = (match: RegExpMatchArray) => match.index! + match[0].length;

export class Place {
  constructor(
    readonly source: Source,
    readonly offset: number,
  ) {}

  plus(characters: number): Place {
    return this.source.at(Math.min(this.offset + characters, this.source.text.length));
  }

  toJSON(): { fileName: string; line: number; column: number } {
    const [line, column] = this.source.lineAndColumn(this.offset);
    return { fileName: this.source.fileName, line, column };
  }
}

const EXCERPT_REACH = 60;
const WIDE = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}\u3000-\u303f\uff01-\uff60]/u;
const blank = (character: string) => (character === '\t' ? '\t' : WIDE.test(character) ? '  ' : ' ');

function excerpt({ source, offset }: Place, column: number): string {
  const visible = (text: string) => text.replace(/[^\P{Cc}\t]/gu, '\uFFFD');
  const before = visible(source.text.slice(offset - Math.min(column - 1, EXCERPT_REACH), offset));
  const after = visible(source.text.slice(offset, offset + EXCERPT_REACH).split(/[\r\n]/)[0]);
  return `${before}${after}\n${Array.from(before.replace(/\p{Mn}/gu, ''), blank).join('')}^`;
}

/** A fault in a template. Its message starts with `file:line:column`. */
export class MarkupError extends Error {
  override readonly name: string = 'MarkupError';
  readonly fileName: string;
  /** Counts from 1, as `column` does. */
  readonly line: number;
  readonly column: number;
  /** The line at fault, and a caret under it. */
  readonly frame: string;

  constructor(
    readonly reason: string,
    place = new Source('').at(0),
    options?: ErrorOptions,
  ) {
    const { fileName, line, column } = place.toJSON();
    super(`${fileName}:${line}:${column}: ${reason}`, options);
    this.fileName = fileName;
    this.line = line;
    this.column = column;
    this.frame = excerpt(place, column);
    locate(this, place);
  }
}

export function fail(reason: string, place: Place | undefined): never {
  throw new MarkupError(reason, place);
}

const PLACE = Symbol('place');

/** Notes where a node stands, out of sight, since each language's AST has a fixed shape. */
export const locate = <T extends object>(node: T, place: Place | undefined): T =>
  Object.defineProperty(node, PLACE, { value: place });

export const placeOf = (node: object): Place | undefined => (node as { [PLACE]?: Place })[PLACE];
