import { toAscii } from '../../../schema/number-text.ts';

/** A character that the mask writes itself, or the characters that the user may put in one place. */
type Place = string | RegExp;

const SLOTS: Record<string, RegExp | undefined> = { 0: /\d/, a: /\p{L}/u, '*': /[\d\p{L}]/u };

/** All but letters, digits and the marks that people group them with. */
const FOREIGN = /[^\d\p{L}\p{M}\s\p{Pd}\p{Cf}()./:+]/gu;

const isSlot = (place: Place) => typeof place !== 'string';
const takes = (place: Place | undefined, character: string) =>
  place instanceof RegExp ? place.test(character) : place?.toLowerCase() === character.toLowerCase();

/** With the digits of every script, and full-width forms, as ASCII. */
export const folded = (text: string): string => text.replace(/[\p{Nd}\uff01-\uff5e]/gu, (one) => toAscii(one, '.'));

/** The letters and digits of a text. */
export const significant = (text: string): string[] =>
  folded(text)
    .normalize()
    .match(/[\d\p{L}]/gu) ?? [];

/** What a mask such as `+1 (000) 000-0000` takes, and how it writes that. */
export class MaskPattern {
  readonly places: Place[];
  readonly slots: RegExp[];

  constructor(mask: string) {
    this.places = [...mask.matchAll(/\\(.)|./gs)].map(([one, escaped]) => escaped ?? SLOTS[one] ?? one);
    this.slots = this.places.filter(isSlot);
  }

  /** The mask as a person is told it. */
  get example(): string {
    return this.places
      .map((place) => (!isSlot(place) ? place : place === SLOTS.a ? 'A' : place === SLOTS[0] ? 0 : 'X'))
      .join('');
  }

  /** The characters that `text` gives the slots, whether or not it has the mask's own. Nothing if it does not fit. */
  read(text: string, isShown = false): string | undefined {
    const characters = significant(text);
    const shown = fill(this.places, text.split(''));
    const bare = fill(this.slots, characters);
    // A prefix of digits, such as a country's code, is told from typed ones by the marks or the length, unless the
    // text is known to be as the mask shows it.
    if (shown !== undefined && (isShown || characters.length < text.length || bare === undefined)) return shown;
    const isForeign = (mark: string) => !this.places.includes(mark);
    if (folded(text).match(FOREIGN)?.some(isForeign)) return undefined;
    const unmarked = this.places.filter((place) => isSlot(place) || significant(place).length);
    const readings = [bare, fill(unmarked, characters)];
    return readings.find((typed) => typed?.length === this.slots.length) ?? readings[0] ?? readings[1];
  }

  /** The text that shows for the typed characters. */
  write(typed: string): string {
    let used = 0;
    const isWhole = typed.length === this.slots.length;
    return this.places
      .map((place) => (!isWhole && used === typed.length ? '' : isSlot(place) ? typed[used++] : place))
      .join('');
  }
}

/** Lays characters on places one to one, and gives those that land in slots. */
const fill = (places: Place[], characters: string[]) =>
  characters.every((character, at) => takes(places[at], character))
    ? characters.filter((_, at) => isSlot(places[at])).join('')
    : undefined;
