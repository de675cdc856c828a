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

/** Where a target is missed, the tests hold the size to a ceiling, so that it does not grow further. */
export const bundles = [
  { name: 'ErrorWithCause', source: "export { ErrorWithCause } from 'causekit'", target: 500 },
  { name: 'findCauseByReference', source: "export { findCauseByReference } from 'causekit'", target: 750 },
  { name: "pony-cause's five names", source: `export { ${FIVE} } from 'causekit'`, target: 2000, ceiling: 2200 },
  { name: 'All of causekit', source: "export * from 'causekit'", target: 9000, ceiling: 10_900 },
  { name: 'One status class', source: "export { NotFoundError } from 'causekit/http'", target: 1500 },
  { name: 'All of causekit/http', source: "export * from 'causekit/http'" },
  { name: 'causekit/verror', source: "export { default } from 'causekit/verror'" },
];
