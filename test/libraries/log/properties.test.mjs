// Laws over generated calls, on the real loggers.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { inspect } from 'node:util';
import winston from 'winston';
import { anyValue, holds, textOf } from '../../support/arbitraries.mjs';
import fc from '../../support/fast-check.mjs';
import { maskSecrets, pinoOptions, winstonFormat } from '../../support/kit.mjs';
import { assertWholeAndMasked, secretError } from '../../support/logged.mjs';
import { smallOddValues } from '../../support/odd-values.mjs';
import { createPino, createWinston, harmlessError, outsideErrors } from './loggers.mjs';

const { splat } = winston.format;

/** Each gives a logger with or without causekit, and logs `fields`, a message and values in its own order. */
const LOGGERS = {
  pino(isOurs) {
    const { log, entries } = createPino(isOurs ? pinoOptions() : {});
    return { log, entries, write: (fields, message, values) => log.error(fields, message, ...values) };
  },
  winston(isOurs) {
    const { log, entries } = createWinston(isOurs ? [winstonFormat(), splat()] : [splat()]);
    return { log, entries, write: (fields, message, values) => log.error(message, ...values, fields) };
  },
};

const word = fc.constantFrom('a', 'ada', 'two words', '', '50%', '%s');
const key = fc.constantFrom('id', 'user', 'list', 'name', 'type');
const data = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    word,
    fc.integer(),
    fc.constant(null),
    fc.array(tie('value'), { maxLength: 3 }),
    tie('object'),
  ),
  object: fc.dictionary(key, tie('value'), { maxKeys: 3, noNullPrototype: true }),
}));

/** A format, and a value for each of its placeholders. */
const formatted = (literal, placeholder, value) =>
  fc.tuple(literal, fc.array(fc.tuple(placeholder, literal, value), { maxLength: 4 })).map(([start, parts]) => ({
    message: start + parts.map(([one, text]) => one + text).join(''),
    values: parts.map(([, , one]) => one),
  }));

for (const [name, create] of Object.entries(LOGGERS)) {
  const both = (fields, { message, values }) =>
    [true, false].map((isOurs) => {
      const { write, entries } = create(isOurs);
      write({ ...fields, err: harmlessError() }, message, values);
      return outsideErrors(entries[0]);
    });

  test(`${name}: with no secret, an entry agrees outside its error`, () => {
    const placeholder = fc.constantFrom('%s', '%d', '%i', '%f', '%j', '%o', '%O');
    holds([data.object, formatted(textOf(' ', 'to', ',', '%%'), placeholder, data.value)], (fields, call) => {
      const [ours, plain] = both(fields, call);
      assert.deepEqual(ours, plain);
    });
  });

  test(`${name}: the message is what the logger would have written, masked`, () => {
    const literal = fc.constantFrom('', ' ', 'db://', ':', '@', 'token=', '&', ' Bearer ', 'password: ', '?key=abc&');
    const value = fc.constantFrom('ada', 'hunter2', 'Zk81xQ0pLm4TT', 'host', 'token', 123456);
    holds(
      [formatted(literal, fc.constant('%s'), value)],
      (call) => {
        const [ours, plain] = both({}, call).map((entry) => entry.msg ?? entry.message);
        assert.equal(ours, maskSecrets(plain));
      },
      1000,
    );
  });

  test(`${name}: wherever an error stands in an entry, it is whole and masked, and the entry is not changed`, () => {
    holds([data.object, fc.array(fc.oneof(key, fc.nat(2)), { maxLength: 8 })], (fields, path) => {
      const wrap = (inner, step) => Object.assign(typeof step === 'number' ? [] : {}, { [step]: inner });
      const entry = { ...fields, at: path.reduceRight(wrap, secretError()) };
      const before = inspect(entry, { depth: null });
      const { write, entries } = create(true);
      write(entry, 'failed', []);
      assertWholeAndMasked(
        entries,
        path.reduce((holder, step) => holder[step], entries[0].at),
      );
      assert.equal(inspect(entry, { depth: null }), before);
    });
  });

  test(`${name}: a call throws only if it would without causekit`, () => {
    // A logger itself would never finish with these.
    const endless = /2\^60|huge|gives a new one/;
    const odd = fc.constantFrom(
      ...Object.entries(smallOddValues).flatMap(([title, make]) => (endless.test(title) ? [] : make)),
    );
    const plain = fc.oneof(anyValue, textOf('%s', '%j', '%d', 'token=')).map((value) => () => value);
    const make = fc.oneof(odd, plain, fc.constant(secretError));
    const argument = fc.oneof(
      make,
      fc.tuple(fc.constantFrom('err', 'message', 'id'), make).map(([one, inner]) => () => ({ [one]: inner() })),
    );
    const failureOf = (isOurs, makers) => {
      try {
        create(isOurs).log.error(...makers.map((one) => one()));
      } catch (error) {
        return error;
      }
    };
    holds(
      [fc.array(argument, { maxLength: 4 })],
      (makers) => {
        const failure = failureOf(true, makers);
        if (failure && !failureOf(false, makers)) throw failure;
      },
      800,
    );
  });
}
