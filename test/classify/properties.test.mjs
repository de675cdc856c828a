import assert from 'node:assert/strict';
import { test } from 'node:test';
import { isAbort, isTimeout, isTransient } from 'causekit';
import fc from 'fast-check';
import { anyValue, errorGraph, holds } from '../support/arbitraries.mjs';
import { E, wrap } from '../support/errors.mjs';
import { ABORT, answersFor, assertIs, NONE, TIMEOUT, TRANSIENT } from '../support/questions.mjs';

const QUESTIONS = [isAbort, isTimeout, isTransient];

const aborts = fc.constantFrom({ name: 'AbortError' }, { code: 'ERR_CANCELED' }, { signal: 'SIGINT' });
const timeouts = fc.constantFrom({ name: 'TimeoutError' }, { code: 'ETIMEDOUT' }, { status: 504 }, { timedOut: true });
const transients = fc.constantFrom({ code: 'ECONNRESET' }, { code: '40P01' }, { response: { status: 429 } });
const lastings = fc.constantFrom({ code: 'ENOTFOUND' }, { statusCode: 500 }, { name: 'TypeError' });
const silents = fc.constantFrom({}, { code: 'UNHEARD_OF' }, { name: 'OwnError' }, { status: 200 });
const telling = fc.oneof(aborts, timeouts, transients, lastings);
const signs = fc.oneof(telling, silents);
const flags = fc.constantFrom({}, {}, {}, { retryable: true }, { retryable: false });

/** Trees of errors whose fields come from `fields`. */
const treesOf = (fields) =>
  fc.letrec((tie) => ({
    tree: fc
      .tuple(fields, fc.oneof({ maxDepth: 4 }, fc.constant({}), tie('cause'), tie('members')))
      .map(([own, links]) => E('failed', { ...own, ...links })),
    cause: fc.record({ cause: tie('tree') }, { noNullPrototype: true }),
    members: fc.record({ errors: fc.array(tie('tree'), { minLength: 1, maxLength: 3 }) }, { noNullPrototype: true }),
  })).tree;

const unflagged = treesOf(signs);
const tree = treesOf(fc.tuple(signs, flags).map(([sign, flag]) => ({ ...sign, ...flag })));

test('wrappers, JSON and restoring change no answer', () => {
  holds([tree], (error) => assertIs(error, answersFor(error)));
});

test('without a flag, an abort is nothing else, and a timeout is transient', () => {
  holds([unflagged], (error) => [ABORT, TIMEOUT, TRANSIENT, NONE].includes(answersFor(error)));
});

test('a link that says nothing changes no answer, above or below', () => {
  holds([silents, tree], (fields, cause) => answersFor(E('outer', { ...fields, cause })) === answersFor(cause));
  holds(
    [signs, treesOf(silents)],
    (fields, cause) => answersFor(E('a', { ...fields, cause })) === answersFor(E('a', fields)),
  );
});

test('a timeout decides over its causes, and so does an abort, but for a timeout', () => {
  holds([timeouts, unflagged], (fields, cause) => answersFor(E('outer', { ...fields, cause })) === TIMEOUT);
  holds(
    [aborts, unflagged],
    (fields, cause) => answersFor(E('outer', { ...fields, cause })) === (isTimeout(cause) ? TIMEOUT : ABORT),
  );
});

test('under any other link, a cause that says anything decides', () => {
  holds(
    [fc.oneof(transients, lastings), treesOf(telling)],
    (fields, cause) => answersFor(E('outer', { ...fields, cause })) === answersFor(cause),
  );
});

test('a group is what all its members are', () => {
  holds([fc.array(tree, { minLength: 1, maxLength: 3 })], (members) =>
    QUESTIONS.every((ask) => ask(new AggregateError(members)) === members.every(ask)),
  );
});

test('the outermost flag is the answer of isTransient, and of no other question', () => {
  holds([fc.boolean(), tree], (retryable, cause) => {
    const error = wrap('outer', E('flagged', { retryable, cause }));
    assert.deepEqual(
      QUESTIONS.map((ask) => ask(error)),
      [isAbort(cause), isTimeout(cause), retryable],
    );
  });
});

test('any value gets a boolean, and so does a graph with cycles', () => {
  holds([anyValue], (value) => QUESTIONS.every((ask) => typeof ask(value) === 'boolean'));
  holds([errorGraph, fc.array(signs)], (errors, fields) => {
    errors.forEach((error, index) => Object.assign(error, fields[index]));
    return [ABORT, TIMEOUT, TRANSIENT, NONE].includes(answersFor(errors[0]));
  });
});
