// How time and memory grow with ten times the input: node growth.mjs <index of a row> [folder of the release]
import { GCProfiler, getHeapStatistics } from 'node:v8';
import { loadKit } from './builds.mjs';
import { inputs, rows } from './growth-rows.mjs';
import { printRow, threeDigits } from './table.mjs';
import { median, ratios, timeInTurns } from './time.mjs';

const SIZES = [300, 3000, 30_000];

/** The bytes that one call allocates: the growth of the heap, plus what was collected meanwhile. */
function allocatedBytes(job) {
  const profiler = new GCProfiler();
  profiler.start();
  const before = getHeapStatistics().used_heap_size;
  job();
  let bytes = getHeapStatistics().used_heap_size - before;
  for (const { beforeGC, afterGC } of profiler.stop().statistics)
    bytes += beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize;
  return bytes;
}

const [index, releaseFolder] = process.argv.slice(2);
const { name, input, ours } = rows[index];
const read = ours(loadKit(releaseFolder));
const jobs = SIZES.map((size) => inputs[input](size)).map((error) => () => read(error));

// The three jobs run the same code, so they share one warm-up between them.
const times = await timeInTurns(jobs, { rounds: 5, warmUpTime: 3e8 });
const bytes = jobs.map((job) => median(Array.from({ length: 3 }, () => allocatedBytes(job))));
const factors = [1, 2].flatMap((step) => [median(ratios(times[step], times[step - 1])), bytes[step] / bytes[step - 1]]);
printRow(
  releaseFolder ? `${name}, in the release` : name,
  input,
  ...factors.map((factor) => factor.toFixed(1)),
  threeDigits(median(times.at(-1)) / 1e6),
);
