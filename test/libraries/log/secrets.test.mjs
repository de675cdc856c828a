// The secrets that the program knows, in real loggers.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import winston from 'winston';
import { E, rejected, wrap } from '../../support/errors.mjs';
import { ensureOk, pinoOptions, winstonFormat } from '../../support/kit.mjs';
import { createPino, createWinston } from './loggers.mjs';

const loggers = {
  pino: (options) => createPino(pinoOptions(options)),
  winston: (options) => createWinston([winstonFormat(options), winston.format.splat()]),
};

const command = 'mysqldump -pZQX-1234 shop';
const failure = () => wrap('no backup', E(`Command failed: ${command}`, { cmd: command }));

const calls = [
  (log) => log.error(failure()),
  (log) => log.error('failed', failure()),
  (log) => log.error(`ran ${command}`, { err: failure() }),
  (log) => log.error('ran %s: %s', command, failure()),
  (log) => log.error({ message: 'failed', job: { command, failure: failure() } }),
  (log) => log.child({ err: failure() }).error('failed'),
];

for (const [name, create] of Object.entries(loggers)) {
  test(`${name} masks a known value in an error and beside it, and reads the option once`, () => {
    const secrets = { DB_PASSWORD: 'ZQX-1234' };
    const { log, entries } = create({ secrets });
    delete secrets.DB_PASSWORD;
    for (const call of calls) call(log);

    assert.equal(entries.length, calls.length);
    for (const line of entries.map((entry) => JSON.stringify(entry))) {
      assert.match(line, /Command failed: mysqldump -p\[redacted\] shop/);
      assert.doesNotMatch(line, /ZQX/);
    }
  });
}

test("winston's top-level copy of a field is masked as the field of the error is", async () => {
  const query = () => E('failed', { sql: 'update users set password = $1', params: ['ZQX-1234'] });
  const refusal = () => rejected(ensureOk(Response.json({ detail: 'no ZQX-1234' }, { status: 422 })));
  const { log, entries } = createWinston([winstonFormat({ omit: ['sql', 'body'] })]);
  for (const logger of [log, log.child({ job: 7 })]) for (const make of [query, refusal]) logger.error(await make());

  assert.equal(entries.length, 4);
  assert.doesNotMatch(JSON.stringify(entries), /ZQX/);
});
