// A row of the speed table is an object in the `rows` of one of the files below:
//
//   {
//     name: 'parseStack',
//     ours: (kit) => () => kit.parseStack(caught),
//     peerName: 'error-stack-parser-es',
//     peer: () => () => parse(caught),
//   }
//
// `ours` and `peer` each do their set-up, which may be async, and return the job to time. `ours` is called with this
// checkout's exports and again with the release's: see `loadKit`. A row may have no peer. The release shows a dash if
// its set-up or job throws, or if the row has `inRelease: false`, as one must whose option the release would ignore.

/** Each row has a process of its own, so that none warms or spoils the next, unless its inputs are slow to make. */
export const ROW_FILES = [
  { file: 'real', oneProcess: true },
  { file: 'classify', oneProcess: true },
  { file: 'core' },
  { file: 'environment' },
  { file: 'http' },
  { file: 'logging' },
];

/** Each `copy` is a separate instance of the module, so what V8 learns from one build does not slow the other's jobs. */
export async function loadRows(file, copy = 'ours') {
  return (await import(`./${file}.mjs?${copy}`)).rows;
}
