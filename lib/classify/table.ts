// The kind of failure that each known code, name and HTTP status stands for. The comment above a row is its source.

/** `permanent` is a recognized failure that is none of the other three. An unrecognized one has no kind. */
export type Kind = 'abort' | 'timeout' | 'transient' | 'permanent';

/** `ids` match an error's `code`, `name` or `type`. A row's `message` must match too. The first matching row wins. */
interface Row {
  readonly kind: Kind;
  readonly ids: (string | number)[];
  readonly message?: RegExp;
}

const TABLE: Row[] = [
  // Node's system errors; undici, errors.js; Node's http2
  { kind: 'transient', ids: ['ECONNREFUSED', 'ECONNRESET', 'EPIPE', 'EAI_AGAIN'] },
  { kind: 'transient', ids: ['ENETUNREACH', 'EHOSTUNREACH', 'ENETDOWN', 'EHOSTDOWN'] },
  { kind: 'transient', ids: ['UND_ERR_SOCKET', 'UND_ERR_RES_CONTENT_LENGTH_MISMATCH'] },
  { kind: 'transient', ids: ['ERR_HTTP2_STREAM_ERROR'], message: /REFUSED_STREAM$/ },
  // On a connection, and not from `listen` or axios. A host with IPv6 turned off gives the second for an IPv6 address.
  { kind: 'transient', ids: ['ECONNABORTED', 'EADDRNOTAVAIL'], message: /^(connect|read|write) E/ },

  // superagent, request-base.js; axios, adapters/xhr.js and adapters/http.js; raw-body, index.js
  { kind: 'abort', ids: ['ABORTED', 'ECONNABORTED'], message: /^(request )?aborted$/i },
  { kind: 'timeout', ids: ['ECONNABORTED'] },
  { kind: 'transient', ids: ['ERR_BAD_RESPONSE'], message: /^stream has been aborted$/ },
  { kind: 'transient', ids: ['ERR_NETWORK'] },
  // nodemailer, smtp-connection/index.js. It appends the server's reply, and SMTP's 4xx replies mean "try later".
  { kind: 'transient', ids: ['ECONNECTION', 'EPROTOCOL', 'EAUTH', 'EENVELOPE', 'EMESSAGE'], message: /: 4[25]\d\b/ },
  { kind: 'transient', ids: ['ECONNECTION'], message: /^Connection closed unexpectedly$/ },

  // @grpc/grpc-js, call.js, writes `4 DEADLINE_EXCEEDED: `, and Connect, connect-error.js, `[deadline_exceeded] `.
  // A server that shuts down gives CANCELLED too.
  { kind: 'abort', ids: [1], message: /: Cancelled on client$/ },
  { kind: 'timeout', ids: [4], message: /^(4 |\[)deadline/i },
  // Except for an oversized message, an unknown host or a bad certificate
  {
    kind: 'transient',
    ids: [8, 10, 14],
    message: /^(\d+ |\[)(resource_exhausted|aborted|unavailable)(?!.*(larger than|resolution failed|certificate))/i,
  },

  // PostgreSQL, errcodes.txt: a serialization failure, a deadlock, too many connections, stopping and starting
  { kind: 'transient', ids: ['40001', '40P01', '53300', '57P01', '57P02', '57P03'] },
  // A lost connection; a write to a replica, as after a failover; the time limits of a transaction and of a session
  { kind: 'transient', ids: ['08006', '25006'] },
  { kind: 'timeout', ids: ['25P03', '25P04', '57P05'] },
  // query_canceled and lock_not_available. knex prefixes the message with the SQL, so only its end is matched.
  { kind: 'abort', ids: ['57014'], message: /due to user request$/ },
  { kind: 'timeout', ids: ['57014', '55P03'], message: /due to \w+ timeout$/ },
  // pg, client.js; pg-pool, index.js; ioredis, Command.js and utils/index.js
  { kind: 'timeout', ids: ['Error'], message: /^(Query read timeout|timeout expired|Command timed out)$/ },
  { kind: 'timeout', ids: ['Error'], message: /^timeout exceeded when trying to connect$/ },
  { kind: 'timeout', ids: ['Error'], message: /^Connection terminated due to connection timeout$/ },
  { kind: 'transient', ids: ['Error'], message: /^Connection (terminated unexpectedly|is closed\.)$/ },
  { kind: 'transient', ids: ['Error'], message: /connection error and is not queryable$/ },
  // ioredis, Redis.js
  { kind: 'timeout', ids: ['Error'], message: /^Socket timeout\. Expecting data/ },
  { kind: 'transient', ids: ['Error'], message: /^Stream isn't writeable/ },
  // mysql2, constants/errors.js and base/connection.js
  {
    kind: 'transient',
    ids: ['ER_LOCK_DEADLOCK', 'ER_CON_COUNT_ERROR', 'PROTOCOL_CONNECTION_LOST', 'ER_SERVER_SHUTDOWN'],
  },
  { kind: 'transient', ids: ['ER_TOO_MANY_USER_CONNECTIONS', 'ER_USER_LIMIT_REACHED'] },
  { kind: 'transient', ids: ['ER_READ_ONLY_MODE', 'ER_CANT_EXECUTE_IN_READ_ONLY_TRANSACTION'] },
  { kind: 'transient', ids: ['ER_OPTION_PREVENTS_STATEMENT'], message: /read-only/ },
  { kind: 'abort', ids: ['ER_QUERY_INTERRUPTED'] },
  // SQLite's result codes. SQLITE_BUSY_TIMEOUT is known by its spelling.
  { kind: 'transient', ids: ['SQLITE_BUSY', 'SQLITE_BUSY_RECOVERY', 'SQLITE_BUSY_SNAPSHOT'] },
  // Prisma's error reference: unreachable, closed and a write conflict; a timeout of the server, a query and the pool
  { kind: 'transient', ids: ['P1001', 'P1017', 'P2034'] },
  { kind: 'timeout', ids: ['P1002', 'P1008', 'P2024'] },
  // The replies of Redis 7, which start with their code, under the names that ioredis and node-redis give them
  { kind: 'transient', ids: ['ReplyError', 'SimpleError'], message: /^(LOADING|BUSY|READONLY|MASTERDOWN) / },
  { kind: 'transient', ids: ['ReplyError', 'SimpleError'], message: /^(TRYAGAIN|CLUSTERDOWN|ERR max number) / },
  // ioredis, errors/; node-redis, errors.js; mongodb, error.js and cmap/errors.js; mongoose, error/serverSelection.js
  { kind: 'transient', ids: ['MaxRetriesPerRequestError', 'SocketClosedUnexpectedlyError', 'ClientOfflineError'] },
  { kind: 'transient', ids: ['MongoNetworkError', 'MongoPoolClearedError', 'PoolClearedOnNetworkError'] },
  {
    kind: 'transient',
    ids: ['MongoServerSelectionError', 'MongooseServerSelectionError'],
    message: /^(?!.*ENOTFOUND)/,
  },
  // ioredis, redis/event_handler.js
  { kind: 'transient', ids: ['AbortError'], message: /^Command aborted due to connection close$/ },

  // The DOM's AbortSignal; Node; axios, cancel/; the OpenAI and Anthropic SDKs; @elastic/transport, errors.js
  { kind: 'abort', ids: ['AbortError', 'ABORT_ERR', 'ERR_CANCELED', 'APIUserAbortError', 'RequestAbortedError'] },
  // p-cancelable; TanStack Query, retryer.js, whose class sets no name, so that only the message survives a minifier
  { kind: 'abort', ids: ['CancelError', 'CancelledError'] },
  { kind: 'abort', ids: ['Error'], message: /^CancelledError$/ },
  // The DOM's AbortSignal.timeout; Node
  { kind: 'timeout', ids: ['TimeoutError', 'ETIMEDOUT'] },
  // ECMAScript, and Node's unknown host. Not SyntaxError: parsing the non-JSON body of a 503 throws one.
  { kind: 'permanent', ids: ['TypeError', 'RangeError', 'ReferenceError', 'ENOTFOUND'] },
];

const indexRows = (): Map<unknown, Row[]> => {
  const rows = new Map<unknown, Row[]>();
  for (const row of TABLE) for (const id of row.ids) rows.set(id, [...(rows.get(id) ?? []), row]);
  return rows;
};

const ROWS_BY_ID = /* @__PURE__ */ indexRows();

/** The kind of a code or a name, such as `transient` for `ECONNRESET`. */
export const lookUpId = (id: unknown, message = ''): Kind | undefined =>
  ROWS_BY_ID.get(id)?.find((row) => !row.message || row.message.test(message))?.kind;

/** RFC 9110; Cloudflare's 520 to 524, for an origin that fails or is too slow; Anthropic's 529, for overload */
const TIMEOUT_STATUSES = [408, 504, 522, 524];
const TRANSIENT_STATUSES = [425, 429, 502, 503, 520, 521, 523, 529];

/** The kind of an HTTP status, such as `timeout` for 504. */
export const lookUpStatus = (status: number): Kind | undefined => {
  if (TIMEOUT_STATUSES.includes(status)) return 'timeout';
  return TRANSIENT_STATUSES.includes(status) ? 'transient' : undefined;
};

/** AWS, THROTTLING_ERROR_CODES in @smithy/core, and the same words in the names of other APIs */
const THROTTLING =
  /throttl|^SlowDown$|TooManyRequests|ResourceExhausted|(Bandwidth|Request|Rate_?)Limit_?Exceeded|ThroughputExceeded/i;
const OTHER_THROTTLING = ['LimitExceededException', 'PriorRequestNotComplete', 'TransactionInProgressException'];

/** The kind of a code or a name that an API gives as its own answer, so that it says more than the status does. */
export const lookUpApiId = (id: unknown): Kind | undefined => {
  // The OpenAI API: the quota is used up, so waiting does not help
  if (id === 'insufficient_quota') return 'permanent';
  // AWS, TRANSIENT_ERROR_CODES in @smithy/core
  if (id === 'RequestTimeout' || id === 'RequestTimeoutException') return 'timeout';
  // Such as INVALID_THROTTLE_SETTING
  if (typeof id !== 'string' || /invalid/i.test(id)) return undefined;
  return THROTTLING.test(id) || OTHER_THROTTLING.includes(id) ? 'transient' : undefined;
};
