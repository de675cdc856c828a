import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  causeChain,
  defineError,
  ErrorWithCause,
  messageWithCauses,
  parseStack,
  withContext,
  wrapErrors,
} from 'causekit';
import { caught, rejected, wrap } from '../support/errors.mjs';

const cause = new Error('low');
const failWith = (value) => () => {
  throw value;
};
const fail = failWith(cause);

test('passes a result through, synchronously where the work is', async () => {
  assert.equal(
    withContext('c', () => 5),
    5,
  );
  for (const work of [Promise.resolve(5), async () => 5, { then: (resolve) => resolve(5) }]) {
    const result = withContext('c', work);
    assert.ok(result instanceof Promise);
    assert.equal(await result, 5);
  }
});

test('wraps any failure of any kind of work', async () => {
  for (const value of [cause, 'text', 0, undefined]) {
    const errors = [caught(() => withContext('c', failWith(value)))];
    for (const work of [
      () => Promise.reject(value),
      { then: (_, reject) => reject(value) },
      { then: failWith(value) },
    ]) {
      errors.push(await rejected(withContext('c', work)));
    }
    for (const error of errors)
      assert.deepEqual(
        [error.constructor, error.message, error.cause, 'cause' in error],
        [ErrorWithCause, 'c', value, true],
      );
  }
});

test("the wrapper's stack starts at the caller, and has no frame of the library", async () => {
  for (const context of ['c', (cause) => new TypeError('c', { cause })]) {
    for (const work of [fail, async () => fail()]) {
      for (const run of [withContext, wrapErrors(work, context)]) {
        const error = await rejected(
          (async function caller() {
            await run(context, work);
          })(),
        );
        assert.equal(parseStack(error).find(({ file }) => !file.startsWith('node:')).functionName, 'caller');
        assert.deepEqual(
          parseStack(error).filter((frame) => /\/dist\/(cjs|esm)\//.test(frame.file)),
          [],
        );
      }
    }
  }
});

test('async work that fails later has no frame of the library, and still shows who awaits it', async () => {
  async function late() {
    await new Promise(setImmediate);
    throw new Error('late');
  }
  async function caller() {
    await withContext('outer', () => withContext('inner', wrapErrors(late, 'innermost')));
  }
  const errors = causeChain(await rejected(caller()));
  assert.equal(errors.length, 4);
  for (const { stack } of errors) {
    assert.doesNotMatch(stack, /\/dist\/(cjs|esm)\//);
    assert.match(stack, /at async caller /);
  }
});

test('a context function cannot lose the cause', () => {
  const line = (context) => messageWithCauses(caught(() => withContext(context, fail)));
  assert.equal(
    line((cause) => wrap('made', wrap('inner', cause))),
    'made: inner: low',
  );
  assert.equal(
    line(() => new Error('forgot')),
    'forgot: low',
  );
  assert.equal(
    line(() => wrap('other', 'own')),
    'other: [low; own]',
  );
  assert.equal(
    line(() => 'a message'),
    'a message: low',
  );
  assert.equal(line(failWith(new Error('broken'))), 'broken: low');
});

test('a context function may hand back an error that it was given, untouched', () => {
  const { stack } = cause;
  assert.equal(
    caught(() => withContext((error) => error.cause, failWith(wrap('top', cause)))),
    cause,
  );
  assert.deepEqual([cause.stack, 'cause' in cause], [stack, false]);
});

test('a wrapper that has no frames gets none', () => {
  const Cheap = defineError('Cheap', { stack: false });
  assert.equal(caught(() => withContext((cause) => new Cheap(cause), fail)).stack, 'Cheap');
});

test('wrapErrors keeps this, arguments, name and length, and gives the arguments to the context', async () => {
  function add(a, b) {
    return b ? this.base + a + b : Promise.reject(cause);
  }
  const object = { base: 1, add: wrapErrors(add, (cause, ...args) => wrap(`add ${args}`, cause)) };
  assert.deepEqual([object.add(2, 3), object.add.name, object.add.length], [6, 'add', 2]);
  assert.equal(messageWithCauses(await rejected(object.add(2, 0))), 'add 2,0: low');
  assert.equal(caught(() => object.add.call(undefined, 2, 3)).message, 'add 2,3');
  assert.equal(caught(() => withContext((...args) => new Error(`${args.length}`), fail)).message, '1');
  assert.equal(
    (
      await rejected(
        withContext(
          (...args) => new Error(`${args.length}`),
          async () => fail(),
        ),
      )
    ).message,
    '1',
  );
});

test('a wrong argument is named before any work is done', () => {
  assert.throws(() => withContext(5, assert.fail), { message: 'context must be of type string or function, got 5' });
  assert.throws(() => withContext('c', 5), { message: 'work must be a function or a promise, got 5' });
  assert.throws(() => wrapErrors('c', fail), { message: 'fn must be of type function, got "c"' });
  assert.throws(() => wrapErrors(fail), /^TypeError: context must be/);
});

test('a context may have info, given or from a function', () => {
  const context = { message: 'c', info: { id: 7 } };
  for (const error of [caught(() => withContext(context, fail)), caught(wrapErrors(fail, () => context))])
    assert.deepEqual([error.message, error.info, error.cause], ['c', { id: 7 }, cause]);
  assert.throws(() => withContext({}, assert.fail), {
    message: 'context.message must be of type string, got undefined',
  });
});

test('async work that succeeds takes no stack', async (t) => {
  const capture = t.mock.method(Error, 'captureStackTrace');
  await withContext('c', async () => 5);
  await wrapErrors(async () => 5, 'c')();
  assert.equal(capture.mock.callCount(), 0);
});

test("a generator's failure is wrapped while it is iterated, and the rest of its protocol works", async () => {
  const closed = [];
  function* sync(name) {
    try {
      if ((yield 1) === 'fail') fail();
      return 2;
    } finally {
      closed.push(name);
    }
  }
  async function* async(name) {
    return yield* sync(name);
  }
  for (const generate of [sync, async].map((one) => wrapErrors(one, (_, name) => `reading ${name}`))) {
    const [whole, left, failing] = ['a', 'b', 'c'].map(generate);
    assert.deepEqual(
      [await whole.next(), await whole.next()],
      [
        { value: 1, done: false },
        { value: 2, done: true },
      ],
    );
    await left.next();
    await left.return();
    await failing.next();
    const error = await rejected(
      (async function caller() {
        await failing.next('fail');
      })(),
    );
    assert.deepEqual([messageWithCauses(error), closed.splice(0)], ['reading c: low', ['a', 'b', 'c']]);
    assert.doesNotMatch(error.stack, /dist.cjs.core/);
  }
});
