import { getGlobalConfig } from 'valibot';
import { withOptionalDefaults } from '../defaults.ts';
import { LimitError } from '../limits.ts';
import { shapeOf } from '../valibot/shape.ts';
import type { Dataset, Issue, Part, RunConfig } from '../valibot/types.ts';
import { toIssues } from './blame.ts';
import type { Failure, Group, Outcome, Rule, RuleSet } from './rule.ts';
import { Validator } from './validate.ts';

/** The failures of `value` under all of `rules`. Of a group in `taken`, only that option counts. */
export function failuresOf(set: RuleSet, rules: Rule[], value: unknown, taken?: ReadonlyMap<Group, Rule>): Failure[] {
  const validator = new Validator(set, taken);
  const outcome: Outcome = { failures: [], evaluated: new Set() };
  for (const rule of rules) validator.apply(rule, value, outcome);
  return outcome.failures;
}

/** What makes an object a Valibot schema, for one that gives `judge`'s verdict and has the shape of `getPart()`. */
export function runnable(judge: (value: unknown) => Failure[], getPart: () => Part) {
  function run({ value }: Dataset, config: RunConfig): Dataset {
    try {
      const failures = judge(value);
      const typed = !failures.some((failure) => 'key' in failure || failure.step.kind === 'schema');
      const output = config.isTrial ? value : withOptionalDefaults(shapeOf(getPart()), value);
      return failures.length
        ? { typed, value: output, issues: config.isTrial ? [] : toIssues(new Set(failures), config) }
        : { typed, value: output };
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      const issue = { kind: 'validation', type: 'limit', expected: null, received: 'unknown', message: error.message };
      return { typed: false, value, issues: [issue as Issue] };
    }
  }
  const validate = (value: unknown) => run({ value }, getGlobalConfig() as RunConfig);
  return {
    kind: 'schema',
    async: false,
    expects: 'unknown',
    '~run': run,
    '~standard': { version: 1, vendor: 'valibot', validate },
  } as const;
}
