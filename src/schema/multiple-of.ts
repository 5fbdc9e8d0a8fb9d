import { _addIssue, type BaseIssue, type BaseValidation, type ErrorMessage } from 'valibot';

type MultipleOfIssue = BaseIssue<number> & { type: 'multiple_of'; requirement: number };

export interface MultipleOfAction<Input extends number> extends BaseValidation<Input, Input, MultipleOfIssue> {
  readonly requirement: number;
  readonly message?: ErrorMessage<MultipleOfIssue>;
}

/** Like Valibot's `multipleOf`, but exact for decimals: 19.99 is a multiple of 0.01. */
export function multipleOf<Input extends number>(
  requirement: number,
  message?: ErrorMessage<MultipleOfIssue>,
): MultipleOfAction<Input> {
  if (!(requirement > 0 && isFinite(requirement))) {
    throw new RangeError(`multipleOf needs a positive number, not ${requirement}.`);
  }
  return {
    kind: 'validation',
    type: 'multiple_of',
    reference: multipleOf,
    async: false,
    expects: `%${requirement}`,
    requirement,
    message,
    '~run'(dataset, config) {
      if (dataset.typed && !isMultipleOf(dataset.value, requirement)) _addIssue(this, 'multiple', dataset, config);
      return dataset;
    },
  };
}

/** Compares the decimals that the two numbers print as, which are what was typed. */
export function isMultipleOf(value: number, step: number): boolean {
  if (!isFinite(value)) return false;
  const [a, b] = [toDecimal(value), toDecimal(step)];
  const scale = ({ digits, exponent }: typeof a) => digits * 10n ** BigInt(exponent - Math.min(a.exponent, b.exponent));
  return scale(a) % scale(b) === 0n;
}

function toDecimal(value: number): { digits: bigint; exponent: number } {
  const [mantissa, exponent] = value.toExponential().split('e');
  const [whole, fraction = ''] = mantissa.split('.');
  return { digits: BigInt(whole + fraction), exponent: Number(exponent) - fraction.length };
}
