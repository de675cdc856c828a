// How time and memory grow with ten times the input.
import * as kit from 'causekit';
import { bare, longChain } from '../test/support/errors.mjs';
import { median, timeInTurns } from './time.mjs';

const shapes = {
  links: longChain,
  members: (count) => bare('group', { errors: Array.from({ length: count }, (_, index) => bare(`member ${index}`)) }),
};

/** The bytes that one call allocates. The young generation is large enough that nothing is collected meanwhile. */
function allocated(job) {
  globalThis.gc();
  const before = process.memoryUsage().heapUsed;
  job();
  return process.memoryUsage().heapUsed - before;
}

for (const name of ['allCauses', 'messageWithCauses', 'stackWithCauses', 'serializeError', 'formatError']) {
  for (const [shape, make] of Object.entries(shapes)) {
    const jobs = [make(1000), make(10_000)].map((error) => () => kit[name](error));
    const time = median((await timeInTurns(...jobs)).map(([small, large]) => large / small));
    const memory = median(Array.from({ length: 7 }, () => allocated(jobs[1]) / allocated(jobs[0])));
    console.log(`| ${name} | ${shape} | ${time.toFixed(1)} | ${memory.toFixed(1)} |`);
  }
}
