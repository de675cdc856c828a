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

/** The tests hold each size to its ceiling, as a guard rail. */
export const bundles = [
  { name: 'ErrorWithCause', source: "export { ErrorWithCause } from 'causekit'", ceiling: 500 },
  { name: 'All of causekit/mini', source: "export * from 'causekit/mini'", ceiling: 1000 },
  { name: 'findCause', source: "export { findCause } from 'causekit'", ceiling: 2100 },
  { name: 'findCauseByReference', source: "export { findCauseByReference } from 'causekit'", ceiling: 2000 },
  { name: "pony-cause's five names", source: `export { ${FIVE} } from 'causekit'`, ceiling: 7600 },
  { name: 'All of causekit', source: "export * from 'causekit'", ceiling: 29_000 },
  { name: 'One status class', source: "export { NotFoundError } from 'causekit/http'", ceiling: 1500 },
  { name: 'All of causekit/http', source: "export * from 'causekit/http'" },
  { name: 'All of causekit/log', source: "export * from 'causekit/log'" },
  { name: 'causekit/verror', source: "export { default } from 'causekit/verror'" },
];
