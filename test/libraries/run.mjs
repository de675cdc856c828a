// Scores the cases, or those whose name matches: node run.mjs [regexp]
// KIT is the file URL of another build to score. SHOW=1 prints each line and report beside the console's output.
import { score } from './judge.mjs';
import { cases } from './load.mjs';

const kit = await import(process.env.KIT || '../../index.mjs');
const only = new RegExp(process.argv[2] ?? '.');

if (process.env.SHOW) {
  for (const name of Object.keys(cases).filter((one) => only.test(one))) {
    const error = await cases[name].make();
    console.log(`\n== ${name}\n`, error);
    console.log(`-- line\n${kit.maskSecrets(error)}`);
    console.log(`-- report\n${kit.formatError(error, { color: process.stdout.isTTY, root: process.cwd() })}`);
  }
}
const share = await score(kit, cases, only);

// The servers are still listening.
process.exit(share === 1 ? 0 : 1);
