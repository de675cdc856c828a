// Times rows and prints them: node compare.mjs <file of rows> <indexes, with commas> [folder of the release]
import { loadKit } from './builds.mjs';
import { loadRows } from './rows.mjs';
import { printRow, threeDigits } from './table.mjs';
import { median, ratios, timeInTurns } from './time.mjs';

const [file, indexes, releaseFolder] = process.argv.slice(2);
const kit = loadKit();
const releaseKit = releaseFolder && loadKit(releaseFolder);
const DASH = '–';

/** The row's job as the release does it, or `undefined` if it cannot. */
async function setUpRelease(row) {
  if (!releaseKit || row.inRelease === false) return undefined;
  try {
    const job = await row.ours(releaseKit);
    await job();
    return job;
  } catch {
    return undefined;
  }
}

async function compare(index) {
  const row = (await loadRows(file))[index];
  const ours = await row.ours(kit);
  const peer = await (await loadRows(file, 'peer'))[index].peer?.(kit);
  const release = await setUpRelease((await loadRows(file, 'release'))[index]);

  const jobs = [ours, peer, release].filter(Boolean);
  const times = await timeInTurns(jobs);
  const timesFor = (job) => times[jobs.indexOf(job)];
  const speedUps = (job) => ratios(timesFor(job), timesFor(ours));

  // The times shown are those of one round: that with the median ratio to the peer, or else with our median time.
  const scores = peer ? speedUps(peer) : timesFor(ours);
  const round = scores.indexOf(median(scores));
  const microseconds = (job) => (job ? threeDigits(timesFor(job)[round] / 1000) : DASH);
  const timesAsFast = (job) => (job ? median(speedUps(job)).toFixed(2) : DASH);

  const cells = [row.name, microseconds(ours), row.peerName ?? DASH, microseconds(peer), timesAsFast(peer)];
  if (releaseKit) cells.push(timesAsFast(release));
  printRow(...cells);
}

for (const index of indexes.split(',')) await compare(index);

// The servers of the real errors are still listening.
process.exit();
