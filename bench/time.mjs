import { do_not_optimize, measure } from 'mitata';

/** In nanoseconds, for each job. Without a warm-up, a slow job would be timed while the engine still compiles it. */
const WARM_UP_TIME = 1e9;
const ROUND_TIME = 5e7;

const OPTIONS = {
  // By default mitata forces a garbage collection before each round. V8 then discards the compiled code of closures
  // that are made for each call, and the round would time their recompiling. Ordinary collections still happen.
  gc: false,
  // The defaults, 12 samples of up to 4,096 calls each, would stretch a round to seconds.
  min_samples: 1,
  batch_samples: 256,
};

export function median(numbers) {
  return numbers.toSorted((a, b) => a - b)[numbers.length >> 1];
}

/** Keeps the engine from dropping the work. mitata awaits a job that returns a promise. */
const keepingResult = (job) => () => {
  const result = job();
  do_not_optimize(result);
  return result;
};

const time = async (job, duration) => (await measure(keepingResult(job), { ...OPTIONS, min_cpu_time: duration })).p50;

/** For each job, its nanoseconds in each round. Jobs take turns, so that a slow moment of the machine hits all alike. */
export async function timeInTurns(jobs, { rounds = 11, warmUpTime = WARM_UP_TIME } = {}) {
  for (const job of jobs) await time(job, warmUpTime);
  const times = jobs.map(() => []);
  for (let round = 0; round < rounds; round++)
    for (const [index, job] of jobs.entries()) times[index].push(await time(job, ROUND_TIME));
  return times;
}

/** Divides one job's times by another's, round by round. */
export const ratios = (times, baseTimes) => times.map((value, round) => value / baseTimes[round]);
