import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

export const root = fileURLToPath(new URL('../..', import.meta.url));

/** What a user's minified browser bundle holds for this source. */
export function bundle(contents, options = {}) {
  const settings = { bundle: true, minify: true, format: 'esm', platform: 'browser', write: false, logLevel: 'silent' };
  return buildSync({ stdin: { contents, resolveDir: root }, ...settings, ...options }).outputFiles[0].text;
}

export function gzippedSize(contents) {
  return gzipSync(bundle(contents), { level: 9 }).length;
}

export function importBundle(contents) {
  return import(`data:text/javascript,${encodeURIComponent(bundle(contents))}`);
}

const FIVE = 'ErrorWithCause, getErrorCause, findCauseByReference, messageWithCauses, stackWithCauses';
const RETRYING = 'isAbort, isTimeout, isTransient, retryAfterMs';

const named = (names, entry = 'causekit') => `export { ${names} } from '${entry}'`;

/** The tests keep each bundle under its ceiling, so that an accidental import is noticed. */
export const bundles = [
  { name: 'ErrorWithCause', source: named('ErrorWithCause'), ceiling: 430 },
  { name: 'All of causekit/mini', source: "export * from 'causekit/mini'", ceiling: 1000 },
  { name: 'findCauseByReference', source: named('findCauseByReference'), ceiling: 2300 },
  { name: 'findCause', source: named('findCause'), ceiling: 2500 },
  { name: 'isAbort, isTimeout, isTransient and retryAfterMs', source: named(RETRYING), ceiling: 6800 },
  { name: 'allIssues', source: named('allIssues'), ceiling: 7200 },
  { name: 'defineError', source: named('defineError'), ceiling: 5800 },
  { name: "mini's five names, from the root entry", source: named(FIVE), ceiling: 9000 },
  { name: 'serializeError', source: named('serializeError'), ceiling: 25_500 },
  { name: 'formatError', source: named('formatError'), ceiling: 35_100 },
  { name: 'All of causekit', source: "export * from 'causekit'", ceiling: 44_100 },
  { name: 'All of causekit/log', source: "export * from 'causekit/log'", ceiling: 34_600 },
  { name: 'One status class', source: named('NotFoundError', 'causekit/http'), ceiling: 1900 },
  { name: 'ensureOk', source: named('ensureOk', 'causekit/http'), ceiling: 4450 },
  { name: 'toProblem', source: named('toProblem', 'causekit/http'), ceiling: 29_250 },
  { name: 'expressErrorHandler', source: named('expressErrorHandler', 'causekit/http'), ceiling: 47_650 },
  { name: 'All of causekit/http', source: "export * from 'causekit/http'", ceiling: 52_250 },
  { name: 'causekit/verror', source: named('default', 'causekit/verror'), ceiling: 7730 },
];
