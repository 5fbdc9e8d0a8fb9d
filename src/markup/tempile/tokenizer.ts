import { Tokenizer, type ParserError } from 'parse5';
import { words } from '../core/html.ts';

export const CONTROL_TAGS = words('if elseif else for out logic import include content slot tempile');

/** One of Tempile's tags, told from HTML's `<slot>` and from prose by its `@`. */
export const CONTROL_START = String.raw`<(?:(?:out|else)\s*>|(?:${[...CONTROL_TAGS].join('|')})\s+@)`;

const STARTS_CONTROL = new RegExp(CONTROL_START, 'iy');
const END_TAG = /<\/([a-z]+)[\s/>]/iy;
/** In code, `a&&copy` and `?q=a&region=eu` hold no reference. The marks that HTML itself needs may lack their `;`. */
const REFERENCE_IN_CODE = /&#|&(?:lt|gt|amp|quot);|(?<!&)&(?:(?:lt|gt|amp|quot)(?![\w=])|[a-z\d]+;)/iy;
const [AMPERSAND, LESS_THAN] = [0x26, 0x3c];

/** What the tokenizer asks of the tree that is being built. */
export interface Surroundings {
  readonly text: string;
  /** The tag that is open. */
  readonly openTag: string | undefined;
  /** Inside a `<title>` or a `<textarea>` that holds Tempile's tags: its name, and those of the tags open in it. */
  readonly textTags: string[] | undefined;
  warn(reason: string, offset: number): void;
}

/** HTML's tokenizer, but for ampersands in code, and for Tempile's tags where HTML has only text. */
export class TempileTokenizer extends Tokenizer {
  surroundings!: Surroundings;
  /** The first `{{` and the first `}}` that have not been passed, so that the source is searched once. */
  #open = -1;
  #close = -1;

  protected override _stateData(point: number): void {
    if (point === LESS_THAN && !this.#startsTag()) this._emitCodePoint(point);
    else super._stateData(point);
  }

  protected override _startCharacterReference(): void {
    const isInTag = !!this.currentToken;
    const isCode =
      (isInTag
        ? this.currentAttr.name.startsWith('@')
        : /^(out|logic|import)$/.test(this.surroundings.openTag ?? '')) || this.#isInBraces();
    if (!isCode || this.#match(REFERENCE_IN_CODE)) return super._startCharacterReference();
    this.returnState = this.state;
    this._flushCodePointConsumedAsCharacterReference(AMPERSAND);
  }

  protected override _err(code: ParserError['code']): void {
    if ((code as string) !== 'duplicate-attribute') return;
    const { name } = this.currentAttr;
    this.surroundings.warn(`This second "${name}" is left out.`, this.preprocessor.offset - name.length);
  }

  #match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.preprocessor.offset;
    return pattern.exec(this.surroundings.text);
  }

  #startsTag(): boolean {
    const { textTags } = this.surroundings;
    return (
      !textTags || !!this.#match(STARTS_CONTROL) || textTags.includes(this.#match(END_TAG)?.[1].toLowerCase() ?? '')
    );
  }

  #isInBraces(): boolean {
    const [{ text }, { offset }] = [this.surroundings, this.preprocessor];
    const find = (mark: string, from: number) => (text.indexOf(mark, from) + 1 || Infinity) - 1;
    while (this.#close < offset) {
      this.#open = find('{{', this.#close);
      this.#close = find('}}', this.#open);
      if (this.#close === Infinity) this.#open = Infinity;
      else this.#open = text.lastIndexOf('{{', this.#close);
    }
    return this.#open < offset;
  }
}
