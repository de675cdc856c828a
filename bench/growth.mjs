// How time and memory grow with ten times the input.
import * as kit from 'causekit';
import { pinoOptions } from 'causekit/log';
import { bare, longChain } from '../test/support/errors.mjs';
import { createLogger } from './logger.mjs';
import { madeUpSecrets } from './secrets.mjs';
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

async function printGrowth(name, input, read, make) {
  const jobs = [300, 3000, 30_000].map(make).map((value) => () => read(value));
  const rounds = await timeInTurns(...jobs);
  const factors = [1, 2].flatMap((step) => [
    median(rounds.map((times) => times[step] / times[step - 1])),
    median(Array.from({ length: 5 }, () => allocated(jobs[step]) / allocated(jobs[step - 1]))),
  ]);
  console.log(`| ${name} | ${input} | ${factors.map((factor) => factor.toFixed(1)).join(' | ')} |`);
}

const { allCauses, messageWithCauses, serializeError, formatError } = kit;
const readers = { allCauses, messageWithCauses, serializeError, formatError, 'a bare Map': bareMap };
for (const [name, read] of Object.entries(readers))
  for (const [shape, make] of Object.entries(shapes)) await printGrowth(name, shape, read, make);

// One word in ten is a secret, and no limit cuts the text.
const secrets = madeUpSecrets(200);
const log = createLogger(pinoOptions({ secrets, maxStringLength: Infinity }));
const wordAt = (_, index) => (index % 10 ? `word${index % 97}` : secrets[(index / 10) % secrets.length]);
const withWords = (length) => bare(Array.from({ length }, wordAt).join(' '));
await printGrowth('pino, with 200 known secrets', 'words', (err) => log.error({ err }, 'failed'), withWords);
