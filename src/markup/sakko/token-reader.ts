import { characterAt } from '../core/characters.ts';
import { readStatements } from '../core/javascript.ts';
import { fail, type Place } from '../core/source.ts';
import { Scanner, type Lexeme } from './scanner.ts';

const NUMBER = /-?\d+(\.\d+)?(?![\w.-])/y;

/** The steps that every part of the parser takes. */
export class TokenReader extends Scanner {
  is(type: string, ahead = 0): boolean {
    return this.peek(ahead).type === type;
  }

  take(type: string): Lexeme | undefined {
    return this.is(type) ? this.next() : undefined;
  }

  expect(type: string, what: string): Lexeme {
    return this.take(type) ?? this.unexpected(what);
  }

  unexpected(what: string): never {
    const { type, value, offset } = this.peek();
    const names: Partial<Record<string, string>> = {
      END: 'the end of the source',
      STRING: 'a string',
      INTERP_START: 'a {value}, which can stand only in text',
      INVALID: `${characterAt(this.source.text, offset)}. Text goes in double quotes`,
    };
    fail(`Expected ${what}, but found ${names[type] ?? `"${value}"`}.`, this.place);
  }

  /** A bare word or a number. */
  word(): string | undefined {
    return this.match(NUMBER) ?? this.take('IDENT')?.value;
  }

  /** JavaScript statements in braces. */
  block(): { code: string; place: Place } {
    const block = this.codeAfter(this.expect('LBRACE', '"{"'), 'block');
    this.expect('RBRACE', '"}"');
    readStatements(block.code, block.place, 'body');
    return block;
  }
}
