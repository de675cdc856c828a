// What `omit`, `redact` or `secrets` names is in no output that takes those options.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import winston from 'winston';
import fc from '../../support/fast-check.mjs';
import { failureWithHiddenValue, HIDDEN } from '../../support/hidden-values.mjs';
import { pinoOptions, winstonFormat } from '../../support/kit.mjs';
import { servers, until, watchConsole } from '../http/frameworks.mjs';
import { createPino, createWinston } from './loggers.mjs';

const loggers = {
  pino: (options) => createPino(pinoOptions(options)),
  winston: (options) => createWinston([winstonFormat(options), winston.format.splat()]),
};

const calls = [
  (log, err) => log.error(err),
  (log, err) => log.error('failed', err),
  (log, err) => log.error('failed: %s', err),
  (log, err) => log.error({ message: 'failed', err }),
  (log, err) => log.error({ message: 'failed', job: { failures: [err] } }),
  (log, err) => log.child({ err }).error('failed'),
  (log, err) => log.child({ job: 7 }).error(err),
];

for (const [name, create] of Object.entries(loggers)) {
  test(`hidden everywhere: ${name}`, () => {
    const law = ({ make, options }, call) => {
      const { log, entries } = create(options);
      call(log, make());
      assert.equal(entries.length, 1);
      assert.ok(!JSON.stringify(entries).includes(HIDDEN), JSON.stringify(entries));
    };
    fc.assert(fc.property(failureWithHiddenValue, fc.constantFrom(...calls), law), { seed: 2026, numRuns: 1500 });
  });
}

for (const [name, start] of Object.entries(servers)) {
  test(`hidden everywhere: the response and the report of ${name}`, async (t) => {
    const printed = watchConsole(t);
    const cases = fc.sample(failureWithHiddenValue, { seed: 2026, numRuns: name === 'Nest' ? 5 : 25 });
    for (const [index, { make, options }] of cases.entries()) {
      const fail = () => Promise.reject(new Error('route failed', { cause: make() }));
      const body = await (await fetch(await start(t, fail, { ...options, debug: true }))).text();
      await until(() => printed.length > index);
      for (const output of [body, printed[index]])
        assert.ok(output.includes('route failed') && !output.includes(HIDDEN), output);
    }
  });
}
