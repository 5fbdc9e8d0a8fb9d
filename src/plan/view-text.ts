// Numbers and moments as a language writes them. What cannot be read as one is shown as it is.
import { numberLocale } from '../schema/number-locale.ts';
import { textOf, type GivenHints } from './hints.ts';

function orAsItIs(text: string, format: () => string): string {
  try {
    return format();
  } catch {
    return text;
  }
}

export function formatNumber(text: string, hints: GivenHints, locale = 'en'): string {
  if (isNaN(Number(text))) return text;
  const currency = textOf(hints.currency);
  // A year is not written with a separator.
  const style = currency ? { style: 'currency' as const, currency } : { useGrouping: !/^[12]\d{3}$/.test(text) };
  const options = { maximumFractionDigits: 20, ...style };
  return orAsItIs(text, () => new Intl.NumberFormat(numberLocale(locale), options).format(text as `${number}`));
}

export function formatMoment(text: string, hints: GivenHints, locale = 'en'): string {
  const [isMoment, day, time, offset] = /^(\d{4}-\d\d-\d\d)?[T ]?(\d\d:\d\d[\d:.]*)?(z|[+-][\d:]+)?$/i.exec(text) ?? [];
  if (!isMoment) return text;
  const isInstant = day && offset;
  const options: Intl.DateTimeFormatOptions = {
    calendar: 'gregory',
    timeZone: isInstant ? textOf(hints.timeZone) : 'UTC',
    dateStyle: day ? 'long' : undefined,
    timeStyle: time ? (/:\d\d:(?!00)/.test(time) ? 'medium' : 'short') : undefined,
  };
  const moment = new Date(`${day ?? '2000-01-01'}T${time ?? '00:00'}${isInstant ? offset.toUpperCase() : 'Z'}`);
  return orAsItIs(text, () => new Intl.DateTimeFormat(locale, options).format(moment));
}
