import { canonicalName } from '../../../schema/names.ts';
import { controlsOf } from '../binding/bindings.ts';

/** How a form's fields are shared out: those written by hand, each part's `only`, and which part is asking. */
export interface Share {
  written: string[];
  only: (string[] | undefined)[];
  index: number;
}

export const namesIn = (part: Element): string[] | undefined =>
  part
    .getAttribute('only')
    ?.match(/[^\s,]+/g)
    ?.map(canonicalName);

export function shareOf(part: Element, host: Element): Share {
  const element = host.querySelector('form');
  const named = [
    ...(element ? controlsOf(element) : []),
    ...host.querySelectorAll('form :is([name]:not(:defined),mt-field-array)'),
  ];
  const written = named
    .filter((control) => !control.closest('mt-fields'))
    .map((control) => canonicalName(control.getAttribute('name') ?? ''));
  const parts = [...host.querySelectorAll('mt-fields:not([view])')];
  return { written, only: parts.map(namesIn), index: Math.max(0, parts.indexOf(part)) };
}
