// Compares the outputs for each real error with the files in golden/, so that any change of output shows in a diff.
// `node golden.mjs --update` writes those files again.
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { release, tmpdir } from 'node:os';
import { relative } from 'node:path';
import { formatError, maskSecrets, messageWithCauses, serializeError } from '../support/kit.mjs';
import { cases } from './load.mjs';

/** These differ in length between machines, which would move a truncation. As secrets, they are replaced before it. */
const secrets = [`${relative('.', tmpdir())}/in.js`, process.cwd(), process.execPath, release()];

/** What differs between runs and machines, and the text that replaces it. */
const VARIABLE_PARTS = [
  ...secrets.map((text) => [text, '[redacted]']),
  [/\(node:[\w/]+:\d+:\d+\)/g, '(<node>)'],
  [/(127\.0\.0\.1|localhost|::1\]?):\d{4,5}/g, '$1:<port>'],
  [/(\bport|Port|\bpid|Time|durationMs|bytesWritten)(\\*"?: ?\\*"?)[\d.]+/g, '$1$2<number>'],
  [/("phases": ?)\{[^}]*\}/g, '$1<durations>'],
  [/("(?:user-agent|x-elastic-client-meta)": ?)"[^"]*"/g, '$1<agent>'],
  [/\w{3}, \d\d \w{3} \d{4} [\d:]{8} GMT|\d{4}-\d\d-\d\dT[\d:.]+Z/g, '<date>'],
  [/\b1\d{12}\b/g, '<time>'],
  [/[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}|\b[\da-f]{24}\b/g, '<id>'],
];

const normalize = (text) => VARIABLE_PARTS.reduce((rest, [part, name]) => rest.replaceAll(part, name), text);

function printOutputs(thrown) {
  const error = new Error('the job failed', { cause: thrown });
  const outputs = {
    line: messageWithCauses(error),
    'masked line': maskSecrets(error, { secrets }),
    report: formatError(error, { frames: false, secrets }),
    JSON: JSON.stringify(serializeError(error, { stack: false, secrets }), null, 1),
  };
  return normalize(Object.entries(outputs).reduce((text, [name, output]) => `${text}--- ${name}\n${output}\n`, ''));
}

let failed = 0;
for (const [name, { make }] of Object.entries(cases)) {
  const file = new URL(`golden/${name}.txt`, import.meta.url);
  const outputs = printOutputs(await make());
  if (process.argv.includes('--update')) writeFileSync(file, outputs);
  try {
    assert.equal(outputs, readFileSync(file, 'utf8'));
  } catch (difference) {
    console.log(`x ${name}: ${difference.message}`);
    failed++;
  }
}
console.log(`golden: ${Object.keys(cases).length - failed} passed, ${failed} failed`);

// The servers are still listening.
process.exit(failed ? 1 : 0);
