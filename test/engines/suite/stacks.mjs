// Live stacks. A function that must show in one makes no tail call, since JavaScriptCore drops the frames of those.
import {
  defineError,
  deserializeError,
  dropFrames,
  errorFromList,
  ErrorWithCause,
  formatError,
  parseStack,
  replaceMessage,
  stackWithCauses,
  toError,
  withContext,
  wrapErrors,
} from 'causekit';
import { httpErrorFor, NotFoundError } from 'causekit/http';
import VError from 'causekit/verror';
import { check, equal, thrownBy } from './harness.mjs';

/** V8 and Bun start a stack with `Name: message`. The other engines start with a frame. */
const hasHeader = new Error('probe').stack.startsWith('Error: probe');

const firstLine = (text) => text.split('\n')[0];
const namesOf = (error) => parseStack(error).map((frame) => frame.functionName);

function inner(message) {
  throw new Error(message);
}

function outer(message) {
  inner(message);
}

const failure = (message) => thrownBy(() => outer(message));

check('parseStack reads every frame of a live stack', () => {
  const error = failure('low');
  const frames = parseStack(error);
  const lines = error.stack.trimEnd().split('\n');
  equal(
    frames.map((frame) => frame.raw),
    lines.slice(hasHeader ? 1 : 0),
  );
  const [first, second] = frames;
  equal([first.functionName, second.functionName, first.line < second.line], ['inner', 'outer', true]);
  equal(/^[^@(]*\/(stacks\.mjs|suite\.js)$/.test(first.file), true);
  equal(first.raw.includes(`${first.file}:${first.line}:${first.column}`), true);
  equal([first.async, first.native], [false, false]);
});

check('parseStack takes no line of a message for a frame', () => {
  equal(namesOf(failure('child said:\n    at fake (/fake.js:1:2)\nfake@/fake.js:1:2')).slice(0, 2), ['inner', 'outer']);
});

check("a stack's header names the subclass", () => {
  class DiskError extends ErrorWithCause {}
  class Gone extends defineError('Missing') {}
  const errors = [ErrorWithCause, DiskError, defineError('Missing'), Gone, NotFoundError].map((Type) => new Type('x'));
  const headers = ['ErrorWithCause: x', 'DiskError: x', 'Missing: x', 'Gone: x', 'NotFoundError: x'];
  equal(errors.map(stackWithCauses).map(firstLine), headers);
});

check('stackWithCauses gives each stack one header, and keeps its frames', () => {
  const low = failure('low');
  const top = new ErrorWithCause('top', { cause: low });
  const [first, second] = hasHeader
    ? [top.stack, low.stack]
    : [`ErrorWithCause: top\n${top.stack.trimEnd()}`, `Error: low\n${low.stack.trimEnd()}`];
  equal(stackWithCauses(top), `${first}\ncaused by: ${second}`);
});

check('formatError tells the story without keys that the engine added', () => {
  const Checkout = defineError('CheckoutError', { code: 'FAILED', hint: 'Is it running?', message: 'no order' });
  const error = new Checkout({ id: 812 }, { cause: errorFromList([failure('a'), new TypeError('b')], 'all failed') });
  equal(formatError(error, { frames: false }).split('\n'), [
    'CheckoutError: no order  (code: FAILED, id: 812)',
    'caused by AggregateError: all failed',
    '  ├─ Error: a',
    '  └─ TypeError: b',
    'hint: Is it running?',
  ]);
});

check('formatError writes frames in one form, and folds the shared ones', () => {
  const errors = [];
  function query() {
    errors.push(new Error('low'));
  }
  function save() {
    errors.push(Object.assign(new Error('top'), { cause: errors[0] }));
  }
  function handle() {
    for (const step of [query, save]) step();
  }
  handle();
  const report = formatError(errors[1], { keepFrame: (frame) => /^(query|save|handle)$/.test(frame.functionName) });
  equal(report.replace(/\(.+:\d+:\d+\)/g, '(place)').split('\n'), [
    'Error: top',
    '    at save (place)',
    '    at handle (place)',
    'caused by Error: low',
    '    at query (place)',
    '    ... 1 frame shared with the error above',
  ]);
});

check('replaceMessage changes the message and any header, and no frame', () => {
  const error = failure('old');
  const stack = error.stack;
  replaceMessage(error, (old) => `new, not ${old}`);
  equal([error.message, Object.keys(error)], ['new, not old', []]);
  equal(error.stack, hasHeader ? stack.replace('Error: old', 'Error: new, not old') : stack);
  // Some engines write the stack only when it is first read.
  equal(firstLine(stackWithCauses(replaceMessage(failure('old'), 'new'))), 'Error: new');
});

check('dropFrames drops frames, and leaves the stack hidden', () => {
  const error = failure('low');
  const frames = parseStack(error);
  equal(parseStack(dropFrames(error, 1)), frames.slice(1));
  equal([firstLine(stackWithCauses(error)), Object.keys(error)], ['Error: low', []]);
  equal(parseStack(dropFrames(error, (frame) => frame.functionName === 'outer')), frames.slice(2));
});

check('stack: false takes no frames, and other errors keep theirs', () => {
  const limit = Error.stackTraceLimit;
  const error = new (defineError('Expected', { stack: false }))('no luck');
  equal([parseStack(error), Object.keys(error)], [[], []]);
  equal(stackWithCauses(error), 'Expected: no luck');
  equal([Error.stackTraceLimit, namesOf(failure('low'))[0]], [limit, 'inner']);
});

const Missing = defineError('Missing');
const NoUser = defineError('NoUser', { base: NotFoundError });
const wrapped = wrapErrors(inner, 'context');

/** Each of these throws, or rejects with, an error whose first frame must be its own. A bundler numbers the names. */
const callers = {
  'a defined error': function caller() {
    throw new Missing('x');
  },
  'a defined error with a base': function caller() {
    throw new NoUser('x');
  },
  'withContext around a function': function caller() {
    withContext('context', inner);
  },
  'withContext around a promise': async function caller() {
    await withContext('context', Promise.reject(new Error('low')));
  },
  wrapErrors: function caller() {
    wrapped('low');
  },
  errorFromList: function caller() {
    throw errorFromList(['a', 'b'], 'x');
  },
  toError: function caller() {
    throw toError('x');
  },
  deserializeError: function caller() {
    throw deserializeError('x');
  },
  httpErrorFor: function caller() {
    throw httpErrorFor(404);
  },
  "verror's errorFromList": function caller() {
    throw VError.errorFromList([new Error('a'), new Error('b')]);
  },
  'a VError': function caller() {
    throw new VError('x');
  },
  'a VError made without new': function caller() {
    throw VError('x');
  },
};

for (const [subject, caller] of Object.entries(callers)) {
  check(`the first frame of ${subject} is the caller's`, async () => {
    let error;
    try {
      await caller();
    } catch (thrown) {
      error = thrown;
    }
    equal(namesOf(error)[0], caller.name);
    equal(firstLine(stackWithCauses(error)), String(error));
    equal(Object.keys(error).includes('stack'), false);
  });
}
