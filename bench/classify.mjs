// The three questions against a search of the whole tree. Each job asks once of every real error, each in a wrapper.
import { findCauseByCode, isAbort, isTimeout, isTransient } from 'causekit';
import { cases } from '../test/libraries/load.mjs';

const errors = [];
for (const { make } of Object.values(cases)) errors.push(new Error('the job failed', { cause: await make() }));

const all = (use) => () => errors.map((err) => use(err));

export const rows = Object.entries({ isAbort, isTimeout, isTransient }).map(([name, ask]) => [
  `${name} of ${errors.length} real errors`,
  all(ask),
  'findCauseByCode, with a code that is absent',
  all((err) => findCauseByCode(err, 'ABSENT')),
]);
