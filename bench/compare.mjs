// Times rows and prints them: node compare.mjs <file of rows> [index of one row]
import { median, timeInTurns } from './time.mjs';

const [file, only] = process.argv.slice(2);
const { rows } = await import(`./${file}.mjs`);

for (const [job, ours, peerName, peer] of only ? [rows[only]] : rows) {
  const rounds = await timeInTurns(ours, peer);
  const ratio = median(rounds.map(([ourTime, peerTime]) => peerTime / ourTime));
  const times = rounds.find(([ourTime, peerTime]) => peerTime / ourTime === ratio);
  const [ourTime, peerTime] = times.map((nanoseconds) => Number((nanoseconds / 1000).toPrecision(3)));
  console.log(`| ${job} | ${ourTime} | ${peerName} | ${peerTime} | ${ratio.toFixed(2)} |`);
}

// The servers of the real errors are still listening.
process.exit();
