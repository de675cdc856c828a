// The codes and names of clients and servers that the tests do not run. Real ones are in test/libraries/classify.
import { test } from 'node:test';
import { E } from '../support/errors.mjs';
import { ABORT, assertIs, NONE, TIMEOUT, TRANSIENT } from '../support/questions.mjs';

const codes = (list, expected) => list.split(/\s+/).map((code) => [E('failed', { code }), expected]);
const names = (list, expected, fields) => list.split(/\s+/).map((name) => [E('failed', { name, ...fields }), expected]);
const text = (message, fields, expected) => [E(message, fields), expected];

class MongoServerError extends Error {
  #labels;
  constructor(...labels) {
    super('failed');
    this.#labels = labels;
  }
  get errorLabels() {
    return this.#labels;
  }
}

const sources = {
  'Node and undici': [
    ...codes('ENETDOWN EHOSTDOWN UND_ERR_RES_CONTENT_LENGTH_MISMATCH', TRANSIENT),
    ...codes('UND_ERR_REQ_CONTENT_LENGTH_MISMATCH', NONE),
    text('Stream closed with error code NGHTTP2_REFUSED_STREAM', { code: 'ERR_HTTP2_STREAM_ERROR' }, TRANSIENT),
    text('Stream closed with error code NGHTTP2_PROTOCOL_ERROR', { code: 'ERR_HTTP2_STREAM_ERROR' }, NONE),
  ],
  AWS: [
    ...names(
      `BandwidthLimitExceeded EC2ThrottledException LimitExceededException PriorRequestNotComplete
      ProvisionedThroughputExceededException RequestLimitExceeded RequestThrottled RequestThrottledException SlowDown
      ThrottledException Throttling ThrottlingException TooManyRequestsException TransactionInProgressException`,
      TRANSIENT,
      { $metadata: { httpStatusCode: 400 } },
    ),
    ...names('RequestTimeout RequestTimeoutException', TIMEOUT, { $metadata: { httpStatusCode: 400 } }),
    ...names('ItemCollectionSizeLimitExceededException', NONE, { $metadata: { httpStatusCode: 400 } }),
  ],
  Connect: [
    text('[unavailable] no', { code: 14 }, TRANSIENT),
    text('[resource_exhausted] no', { code: 8 }, TRANSIENT),
    text('[aborted] no', { code: 10 }, TRANSIENT),
    text('[deadline_exceeded] no', { code: 4 }, TIMEOUT),
    text('[canceled] This operation was aborted', { code: 1 }, ABORT),
    text('[canceled] no', { code: 1 }, NONE),
    text('[resource_exhausted] message size 100 is larger than configured readMaxBytes 10', { code: 8 }, NONE),
  ],
  PostgreSQL: [
    ...codes('08006 25006', TRANSIENT),
    ...codes('25P03 25P04 57P05', TIMEOUT),
    text('Client has encountered a connection error and is not queryable', {}, TRANSIENT),
    text('Client was closed and is not queryable', {}, NONE),
  ],
  MySQL: [
    ...codes(
      `ER_SERVER_SHUTDOWN ER_TOO_MANY_USER_CONNECTIONS ER_USER_LIMIT_REACHED ER_READ_ONLY_MODE
      ER_CANT_EXECUTE_IN_READ_ONLY_TRANSACTION`,
      TRANSIENT,
    ),
    ...codes('ER_QUERY_INTERRUPTED', ABORT),
    text('running with the --read-only option', { code: 'ER_OPTION_PREVENTS_STATEMENT' }, TRANSIENT),
    text('running with the --secure-file-priv option', { code: 'ER_OPTION_PREVENTS_STATEMENT' }, NONE),
  ],
  SQLite: [...codes('SQLITE_BUSY_RECOVERY SQLITE_BUSY_SNAPSHOT', TRANSIENT), ...codes('SQLITE_BUSY_TIMEOUT', TIMEOUT)],
  Redis: [
    text('TRYAGAIN Multiple keys request during rehashing of slot', { name: 'ReplyError' }, TRANSIENT),
    text('CLUSTERDOWN The cluster is down', { name: 'SimpleError' }, TRANSIENT),
    text('Connection is closed.', {}, TRANSIENT),
    text('Connection is closed!', {}, NONE),
  ],
  MongoDB: [
    ...names('MongoServerSelectionError MongooseServerSelectionError', TRANSIENT),
    ...names('MongoPoolClearedError PoolClearedOnNetworkError', TRANSIENT),
    text('getaddrinfo ENOTFOUND db.test', { name: 'MongooseServerSelectionError' }, NONE),
    [new MongoServerError('TransientTransactionError'), TRANSIENT],
    [new MongoServerError('NoWritesPerformed'), NONE],
  ],
  Prisma: [
    ...codes('P1001 P1017 P2034', TRANSIENT),
    ...codes('P1002 P1008 P2024', TIMEOUT),
    ...codes('P1000 P2002', NONE),
    text('failed', { errorCode: 'P1001' }, TRANSIENT),
  ],
  'cancellable promises': names('CancelledError CancelError', ABORT),
};

for (const [source, rows] of Object.entries(sources)) {
  test(`the failures of ${source}`, () => {
    for (const [error, expected] of rows) assertIs(error, expected);
  });
}
