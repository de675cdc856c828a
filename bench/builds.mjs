// The two builds that are compared: this checkout and an earlier commit.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root } from '../test/support/bundle.mjs';

export const LAST_RELEASE = 'c4c8028';

/** Builds a commit in a folder that lasts until the process exits. Returns `undefined` if Git does not have it. */
export function buildCommit(commit) {
  const archive = spawnSync('git', ['archive', '--end-of-options', commit], { cwd: root, maxBuffer: Infinity });
  if (archive.status !== 0) return undefined;

  const folder = mkdtempSync(join(tmpdir(), 'causekit-bench-'));
  process.on('exit', () => rmSync(folder, { recursive: true }));
  process.on('SIGINT', () => process.exit(130));
  execFileSync('tar', ['-xf', '-'], { cwd: folder, input: archive.stdout });
  symlinkSync(join(root, 'node_modules'), join(folder, 'node_modules'), 'junction');
  execFileSync(process.execPath, ['scripts/build.mjs'], { cwd: folder });
  return folder;
}

/** The exports of a build's root, http and log entries in one object, with `mini` and `VError` beside them. */
export function loadKit(folder = root) {
  const require = createRequire(join(folder, 'package.json'));
  return {
    ...require('causekit'),
    ...require('causekit/http'),
    ...require('causekit/log'),
    mini: require('causekit/mini'),
    VError: require('causekit/verror'),
  };
}
