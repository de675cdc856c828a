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

/** The least that a walk which finds cycles must do. It shows what of the growth is the engine's. */
function bareMap(error) {
  const seen = new Map(error.errors?.map((member) => [member, 0]));
  for (let link = error; link; link = link.cause) seen.set(link, 0);
  return seen;
}

const { allCauses, messageWithCauses, serializeError, formatError } = kit;
for (const [name, read] of Object.entries({
  allCauses,
  messageWithCauses,
  serializeError,
  formatError,
  'a bare Map': bareMap,
})) {
  for (const [shape, make] of Object.entries(shapes)) {
    const jobs = [300, 3000, 30_000].map(make).map((error) => () => read(error));
    const rounds = await timeInTurns(...jobs);
    const factors = [1, 2].flatMap((step) => [
      median(rounds.map((times) => times[step] / times[step - 1])),
      median(Array.from({ length: 5 }, () => allocated(jobs[step]) / allocated(jobs[step - 1]))),
    ]);
    console.log(`| ${name} | ${shape} | ${factors.map((factor) => factor.toFixed(1)).join(' | ')} |`);
  }
}
