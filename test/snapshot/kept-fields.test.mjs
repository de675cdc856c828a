// The facts that stored data must keep, wherever the live error has them, and that `omit` must be able to remove.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { allIssues, retryAfterMs, serializeError, toError } from 'causekit';
import { E, viaJson } from '../support/errors.mjs';

const nest = (path, value) => path.split('.').reduceRight((inner, key) => ({ [key]: inner }), value);
const withHidden = (fields) =>
  Object.entries(fields).reduce((error, [key, value]) => Object.defineProperty(error, key, { value }), E('m'));

test('a field that decides an answer is kept, even if it is inherited or toJSON leaves it out', () => {
  const fields = [
    ...['code', 'type', 'errorCode', 'signal', 'hint'].map((key) => [key, 'text']),
    ...['code', 'status', 'statusCode', 'httpStatusCode'].map((key) => [key, 7]),
    ...['retryable', 'retriable', 'isRetryable', 'nonRetryable', 'timedOut', 'isCanceled'].map((key) => [key, false]),
  ];
  for (const [key, value] of fields) {
    const inherited = Object.setPrototypeOf(E('m'), Object.create(Error.prototype, { [key]: { value } }));
    assert.equal(serializeError(inherited)[key], value, key);
    assert.equal(serializeError(E('m', { [key]: value, toJSON: () => ({}) }))[key], value, key);
  }
});

test('issues are kept, even if they are not enumerable or toJSON leaves them out', () => {
  const issues = [{ path: 'age', message: 'too low' }];
  const errors = [
    ...['issues', 'details'].map((key) => withHidden({ [key]: issues })),
    ...['issues', 'details', 'validationErrors'].map((key) => E('m', { [key]: issues, toJSON: () => ({}) })),
  ];
  for (const error of errors) assert.deepEqual(allIssues(viaJson(serializeError(error))), issues);
  assert.equal(serializeError(E('m', { users: issues, toJSON: () => ({}) })).users, undefined);
});

test('the delay is found wherever a client keeps its headers, and survives without them', () => {
  const holders = ['response', '$response', 'meta.response', 'meta', 'data', 'output', 'rawResponse'];
  for (const path of ['headers', 'responseHeaders', 'metadata', ...holders.map((holder) => `${holder}.headers`)]) {
    const error = withHidden(nest(path, { 'Retry-After': '1.25' }));
    assert.deepEqual([retryAfterMs(error), serializeError(error).retryAfterMs], [1250, 1250], path);
    for (const key of [path.split('.')[0], 'retry-after'])
      assert.equal(serializeError(error, { omit: [key] }).retryAfterMs, undefined, `${path} without ${key}`);
  }
});

test('the request id survives without the headers, unless its header is omitted', () => {
  const vendors = ['x-amzn-requestid', 'x-amz-request-id', 'x-ms-request-id', 'x-github-request-id'];
  for (const name of ['x-request-id', 'request-id', 'x-correlation-id', ...vendors]) {
    const error = withHidden({ headers: { [name]: 'req-7' } });
    assert.equal(serializeError(error).requestId, 'req-7', name);
    assert.equal(serializeError(error, { omit: [name] }).requestId, undefined, name);
  }
});

test('omit removes an added field together with its source', () => {
  const aborted = E('canceled', { name: 'CanceledError' });
  Object.defineProperty(aborted, 'config', { value: { signal: AbortSignal.abort(E('user left')) } });
  assert.equal(serializeError(aborted).abortReason.message, 'user left');
  for (const key of ['config', 'signal', 'reason'])
    assert.equal(serializeError(aborted, { omit: [key] }).abortReason, undefined, key);

  const failed = Object.assign(withHidden({ $metadata: { httpStatusCode: 503 } }), { response: 'text' });
  assert.equal(serializeError(failed).httpStatusCode, 503);
  assert.equal(serializeError(failed, { omit: ['$metadata'] }).httpStatusCode, undefined);
});

test('omit also masks a message that was made from the omitted field of a thrown object', () => {
  const error = toError({ step: 'signup', email: 'ada@example.test' });
  assert.match(serializeError(error).message, /ada@/);
  assert.doesNotMatch(JSON.stringify(serializeError(error, { omit: ['email'] })), /ada@/);
});
