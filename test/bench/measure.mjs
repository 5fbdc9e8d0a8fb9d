export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/**
 * Takes `rounds` samples from each contestant, in rotating order so that load on the machine falls
 * on all alike, and gives each one's median.
 */
export async function interleave(contestants, rounds = 7) {
  const entries = Object.entries(contestants).map(([name, sample]) => ({ name, sample, samples: [] }));
  for (let round = 0; round < rounds; round++) {
    for (const index of entries.keys()) {
      const { sample, samples } = entries[(index + round) % entries.length];
      samples.push(await sample());
    }
  }
  return Object.fromEntries(entries.map(({ name, samples }) => [name, median(samples)]));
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
