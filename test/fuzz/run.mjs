// Fuzzes each parser in a process of its own, under a cap on memory and on the time of one input.
// Usage: run.mjs [seconds for each] [seed]
import { spawnSync } from 'node:child_process';
import { setImmediate } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { targets } from './targets.mjs';

const SLOW_MS = 2000;
const [seconds = '180', seed = String(Date.now() % 1e9), only] = process.argv.slice(2);

if (only) {
  let state = Number(seed) || 1;
  const random = (below) => Math.floor(((state = (state * 48_271) % 2_147_483_647) / 2_147_483_647) * below);
  const { input, check } = targets[only];
  let count = 0;
  for (const end = Date.now() + seconds * 1000; Date.now() < end; count++) {
    // A Response is not collected until the event loop has turned.
    if (count % 500 === 0) await setImmediate();
    const text = input(random);
    const start = Date.now();
    try {
      await check(text);
      if (Date.now() - start > SLOW_MS) throw new Error(`It took ${Date.now() - start} ms`);
    } catch (error) {
      console.log(`${only} failed on ${JSON.stringify(text.slice(0, 300))}\n${error.message.slice(0, 600)}`);
      process.exit(1);
    }
  }
  console.log(`${only}: ${count} inputs`);
} else {
  console.log(`seed ${seed}`);
  for (const name of Object.keys(targets)) {
    const args = ['--max-old-space-size=256', fileURLToPath(import.meta.url), seconds, seed, name];
    const { status, signal } = spawnSync(process.execPath, args, {
      stdio: 'inherit',
      timeout: seconds * 1000 + 30_000,
    });
    if (signal) console.log(`${name} hung or ran out of memory`);
    if (status !== 0) process.exitCode = 1;
  }
}
