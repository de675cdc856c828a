// Times one case, and prints its row. Each has a process of its own, so that none warms or spoils the next.
import { cases } from './cases.mjs';
import { median, timeInTurns } from './time.mjs';

const { name, ours, peerName, peer, target } = cases[process.argv[2]];
const rounds = await timeInTurns(ours, peer);
const ratio = median(rounds.map(([ourTime, peerTime]) => peerTime / ourTime));
const [ourTime, peerTime] = rounds.find(([ourTime, peerTime]) => peerTime / ourTime === ratio).map(Math.round);
const verdict = target ? `${target}${ratio < target ? ', missed' : ''}` : 'none';
console.log(`| ${name} | ${ourTime} | ${peerName} | ${peerTime} | ${ratio.toFixed(2)} | ${verdict} |`);
