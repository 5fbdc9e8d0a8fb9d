import type { MtStep } from '../mt-step.ts';

const CONTENT =
  ':is(input,select,textarea,[name]):not([type=hidden]),mt-fields :is(button,mt-button),mt-fields:is([view],[aria-busy])';

export const isSubmitButton = (node: EventTarget): boolean =>
  /^(submit|image)$/.test((node as HTMLButtonElement).type) && !(node as Element).hasAttribute('href');

/**
 * Whether the user passes a step by. Until the form `isReady`, an `mt-fields` has drawn nothing whatever the
 * conditions say.
 */
export function isSkipped(step: MtStep, isLast: boolean, isReady: boolean): boolean {
  if (step.disabled || step.hidden) return true;
  const isEmptied = isReady && !!step.querySelector('mt-fields:defined') && !step.querySelector(CONTENT);
  // The form could not be sent without it.
  return isEmptied && !(isLast && [...step.querySelectorAll('*')].some(isSubmitButton));
}
