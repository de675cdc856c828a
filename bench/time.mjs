import { do_not_optimize, measure } from 'mitata';

const ROUNDS = 11;
const ROUND_TIME = 1e8;

/** Without it, a slow job would be timed while the engine still compiles it, and a quick one would not. */
const WARM_UP_TIME = 1e9;

export function median(numbers) {
  return numbers.toSorted((a, b) => a - b)[numbers.length >> 1];
}

/** Keeps the engine from dropping the work. mitata awaits a job that returns a promise. */
const kept = (job) => () => {
  const result = job();
  do_not_optimize(result);
  return result;
};

/** The nanoseconds of each job in each round. Jobs take turns, so that a slow moment of the machine hits them alike. */
export async function timeInTurns(...jobs) {
  for (const job of jobs) await measure(kept(job), { min_cpu_time: WARM_UP_TIME });
  const rounds = [];
  for (let round = 0; round < ROUNDS; round++) {
    const times = [];
    for (const job of jobs) times.push((await measure(kept(job), { min_cpu_time: ROUND_TIME })).p50);
    rounds.push(times);
  }
  return rounds;
}
