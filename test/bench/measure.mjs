export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** The entries whose names hold a word from the command line; all of them if no name does. */
export function chosen(table) {
  const words = process.argv.slice(2).map((word) => word.toLowerCase());
  const entries = Object.entries(table).filter(([name]) => words.some((word) => name.toLowerCase().includes(word)));
  return entries.length ? Object.fromEntries(entries) : table;
}

export const mapValues = (table, map) =>
  Object.fromEntries(Object.entries(table).map(([name, value]) => [name, map(value, name)]));

/** Of numbers, or of each figure in samples that have several. */
const medianOf = (samples) =>
  typeof samples[0] === 'number'
    ? median(samples)
    : mapValues(samples[0], (_, figure) => median(samples.map((sample) => sample[figure])));

/**
 * Takes `rounds` samples from each contestant, in rotating order so that load on the machine falls
 * on all alike, and gives each one's median. The variable ROUNDS sets another number.
 */
export async function interleave(contestants, rounds = 7) {
  const entries = Object.entries(contestants).map(([name, sample]) => ({ name, sample, samples: [] }));
  for (let round = 0; round < (process.env.ROUNDS ?? rounds); round++) {
    for (const index of entries.keys()) {
      const { sample, samples } = entries[(index + round) % entries.length];
      samples.push(await sample());
    }
  }
  return Object.fromEntries(entries.map(({ name, samples }) => [name, medianOf(samples)]));
}

/** The processor time of one call in microseconds, over at least `milliseconds` of calls. */
export async function cpuMicroseconds(work, milliseconds = 150) {
  const start = process.cpuUsage();
  let calls = 0;
  for (let batch = 1; ; batch *= 2) {
    for (let index = 0; index < batch; index++) {
      const result = work(calls++);
      if (result instanceof Promise) await result;
    }
    const { user, system } = process.cpuUsage(start);
    if (user + system >= milliseconds * 1000) return (user + system) / calls;
  }
}

export const rounded = (value) => value && Number(value.toPrecision(3));
