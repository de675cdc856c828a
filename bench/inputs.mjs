// The errors that rows in several files work on.

/** Calls `make` under enough frames to fill a ten-frame stack, as in a real program. */
function deep(make, frames = 10) {
  return frames ? deep(make, frames - 1) : make();
}

function threeLinks() {
  const refused = new RangeError('connect ECONNREFUSED 127.0.0.1:5432');
  Object.assign(refused, { code: 'ECONNREFUSED', address: '127.0.0.1', port: 5432 });
  const failed = Object.assign(new Error('query failed', { cause: refused }), { table: 'orders' });
  return new Error('could not load the order', { cause: failed });
}

export const makeChain = () => deep(threeLinks);

/** A job that makes a new chain each time, and then uses it. */
export const onFreshChain = (use) => () => use(deep(threeLinks));

async function makeRealErrors() {
  const { cases } = await import('../test/libraries/load.mjs');
  const errors = [];
  for (const { make } of Object.values(cases)) errors.push(new Error('the job failed', { cause: await make() }));
  return errors;
}

let realErrors;

/** A job that uses each error of the real libraries once, in a wrapper. The libraries load on first use. */
export async function onRealErrors(use, isIncluded = () => true) {
  const errors = (await (realErrors ??= makeRealErrors())).filter(isIncluded);
  return () => errors.map((err) => use(err));
}
