// What each code, name and status means. Above each row stands whoever defines it.
import { isString } from '../values/read.js';

/** `lasting` is a failure that is known to be none of the others. */
export type Kind = 'abort' | 'timeout' | 'transient' | 'lasting';

/**
 * Signs with spaces between them: codes and names, `#14` for a code that is a number, and `@503` for a status. Where a
 * sign has several meanings or none, the message must match too. The first row that fits decides.
 */
type Row = readonly [kind: Kind, signs: string, message?: RegExp];

const TABLE: Row[] = [
  // HTTP: Request Timeout and Gateway Timeout; Too Early, Too Many Requests, Bad Gateway and Service Unavailable
  ['timeout', '@408 @504'],
  ['transient', '@425 @429 @502 @503'],

  // Node's system errors; undici, errors.js
  ['transient', 'ECONNREFUSED ECONNRESET EPIPE ENETUNREACH EHOSTUNREACH EAI_AGAIN UND_ERR_SOCKET'],
  // The same, where only Node's message tells: axios, nodemailer, @elastic/transport and mongoose
  ['transient', 'ECONNABORTED ESOCKET ConnectionError MongooseServerSelectionError', /^\w+ ECONN/],
  // fetch in Chromium (before the response, and during it), Firefox and Safari, as is-network-error lists them
  [
    'transient',
    'TypeError',
    /^(Failed to fetch|network error|NetworkError when attempting to fetch resource.|Load failed)$/,
  ],

  // superagent, request-base.js; axios, adapters/xhr.js and adapters/http.js; raw-body, index.js
  ['abort', 'ABORTED ECONNABORTED', /^(request )?aborted$/i],
  ['timeout', 'ECONNABORTED'],
  ['transient', 'ERR_BAD_RESPONSE', /^stream has been aborted$/],
  ['transient', 'ERR_NETWORK'],
  // AWS, THROTTLING_ERROR_CODES in @smithy/core
  ['transient', 'Throttling ThrottlingException ProvisionedThroughputExceededException'],
  // The OpenAI API, whose 429 with this code or type no wait will end
  ['lasting', 'insufficient_quota'],

  // @grpc/grpc-js, call.js. A server that shuts down gives CANCELLED too.
  ['abort', '#1', /: Cancelled on client$/],
  ['timeout', '#4', /^4 DEADLINE/],
  // RESOURCE_EXHAUSTED, ABORTED and UNAVAILABLE, but for too large a message, an unknown host or a certificate
  ['transient', '#8 #10 #14', /^\d+ [A-Z_]+: (?!.*(larger than|resolution|certificate))/],

  // PostgreSQL, errcodes.txt: a serialization failure, a deadlock, too many connections, stopping and starting
  ['transient', '40001 40P01 53300 57P01 57P02 57P03'],
  // query_canceled and lock_not_available. knex puts the statement in front.
  ['abort', '57014', /due to user request$/],
  ['timeout', '57014 55P03', /due to \w+ timeout$/],
  // pg, client.js; pg-pool, index.js; ioredis, Command.js and utils/index.js
  [
    'timeout',
    'Error',
    /^(Query read timeout|timeout expired|timeout exceeded when trying to connect|Connection terminated due to connection timeout|Command timed out)$/,
  ],
  ['transient', 'Error', /^Connection (terminated unexpectedly|is closed.)$/],
  // mysql2, constants/errors.js and base/connection.js; SQLite's result codes
  ['transient', 'ER_LOCK_DEADLOCK ER_CON_COUNT_ERROR PROTOCOL_CONNECTION_LOST SQLITE_BUSY'],
  // The replies of Redis 7, which start with their code, under the names that ioredis and node-redis give them
  ['transient', 'ReplyError SimpleError', /^(LOADING|BUSY|READONLY|MASTERDOWN|ERR max number) /],
  // ioredis, errors/; node-redis, errors.js; mongodb, error.js
  ['transient', 'MaxRetriesPerRequestError SocketClosedUnexpectedlyError ClientOfflineError MongoNetworkError'],
  // ioredis, redis/event_handler.js
  ['transient', 'AbortError', /^Command aborted due to connection close$/],

  // The DOM's AbortSignal; Node; axios, cancel/; the OpenAI and Anthropic SDKs; @elastic/transport, errors.js
  ['abort', 'AbortError ABORT_ERR ERR_CANCELED APIUserAbortError RequestAbortedError'],
  // The DOM's AbortSignal.timeout; Node; AWS, TRANSIENT_ERROR_CODES in @smithy/core
  ['timeout', 'TimeoutError ETIMEDOUT RequestTimeout'],
  // ECMAScript, and Node's unknown host. A SyntaxError is left out, since a 503 whose body is no JSON gives one.
  ['lasting', 'TypeError RangeError ReferenceError ENOTFOUND'],
];

const index = (): Map<unknown, Row[]> => {
  const rows = new Map<unknown, Row[]>();
  for (const row of TABLE) for (const sign of row[1].split(' ')) rows.set(sign, [...(rows.get(sign) || []), row]);
  return rows;
};

const ROWS = /* @__PURE__ */ index();

export const lookUp = (sign: unknown, message: string): Kind | undefined => {
  for (const [kind, , wording] of ROWS.get(sign) || []) if (!wording || wording.test(message)) return kind;
  return undefined;
};

const BAD_CERTIFICATE_OR_ARGUMENT = /(^|_)(CERT|LEAF|INVALID|MISSING|invalid)|(Invalid|Missing)[A-Z]/;

/** What a sign with no row says by its spelling, as UND_ERR_BODY_TIMEOUT, KnexTimeoutError and CERT_HAS_EXPIRED do. */
export const guess = (sign: unknown): Kind | undefined => {
  if (!isString(sign)) return undefined;
  if (BAD_CERTIFICATE_OR_ARGUMENT.test(sign)) return 'lasting';
  return /timed?out(Error|Exception)?$/i.test(sign) ? 'timeout' : undefined;
};
