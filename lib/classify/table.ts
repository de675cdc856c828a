// The kind of failure that each known code, name and HTTP status stands for. The comment above a row is its source.
import { isString } from '../values/read.js';

/** `permanent` is a recognized failure that is none of the other three. An unrecognized one has no kind. */
export type Kind = 'abort' | 'timeout' | 'transient' | 'permanent';

/** `ids` match an error's `code`, `name` or `type`. A row's `message` must match too. The first matching row wins. */
interface Row {
  readonly kind: Kind;
  readonly statuses?: number[];
  readonly ids?: (string | number)[];
  readonly message?: RegExp;
}

const TABLE: Row[] = [
  // HTTP: Request Timeout and Gateway Timeout; Too Early, Too Many Requests, Bad Gateway and Service Unavailable
  { kind: 'timeout', statuses: [408, 504] },
  { kind: 'transient', statuses: [425, 429, 502, 503] },

  // Node's system errors; undici, errors.js
  { kind: 'transient', ids: ['ECONNREFUSED', 'ECONNRESET', 'EPIPE', 'UND_ERR_SOCKET'] },
  { kind: 'transient', ids: ['ENETUNREACH', 'EHOSTUNREACH', 'EAI_AGAIN'] },
  // The same errors, wrapped so that only the message shows them: axios, nodemailer, @elastic/transport and mongoose
  { kind: 'transient', ids: ['ECONNABORTED', 'ESOCKET'], message: /^\w+ ECONN/ },
  { kind: 'transient', ids: ['ConnectionError', 'MongooseServerSelectionError'], message: /^\w+ ECONN/ },
  // fetch in Chromium (before the response, and during it), Firefox and Safari, as is-network-error lists them
  { kind: 'transient', ids: ['TypeError'], message: /^(Failed to fetch|network error|Load failed)$/ },
  { kind: 'transient', ids: ['TypeError'], message: /^NetworkError when attempting to fetch resource.$/ },

  // superagent, request-base.js; axios, adapters/xhr.js and adapters/http.js; raw-body, index.js
  { kind: 'abort', ids: ['ABORTED', 'ECONNABORTED'], message: /^(request )?aborted$/i },
  { kind: 'timeout', ids: ['ECONNABORTED'] },
  { kind: 'transient', ids: ['ERR_BAD_RESPONSE'], message: /^stream has been aborted$/ },
  { kind: 'transient', ids: ['ERR_NETWORK'] },
  // AWS, THROTTLING_ERROR_CODES in @smithy/core
  { kind: 'transient', ids: ['Throttling', 'ThrottlingException', 'ProvisionedThroughputExceededException'] },
  // The OpenAI API: a 429 with this code or type means that the quota is used up, so waiting does not help
  { kind: 'permanent', ids: ['insufficient_quota'] },

  // @grpc/grpc-js, call.js. A server that shuts down gives CANCELLED too.
  { kind: 'abort', ids: [1], message: /: Cancelled on client$/ },
  { kind: 'timeout', ids: [4], message: /^4 DEADLINE/ },
  // RESOURCE_EXHAUSTED, ABORTED and UNAVAILABLE, except for an oversized message, an unknown host or a bad certificate
  { kind: 'transient', ids: [8, 10, 14], message: /^\d+ [A-Z_]+: (?!.*(larger than|resolution|certificate))/ },

  // PostgreSQL, errcodes.txt: a serialization failure, a deadlock, too many connections, stopping and starting
  { kind: 'transient', ids: ['40001', '40P01', '53300', '57P01', '57P02', '57P03'] },
  // query_canceled and lock_not_available. knex prefixes the message with the SQL, so only its end is matched.
  { kind: 'abort', ids: ['57014'], message: /due to user request$/ },
  { kind: 'timeout', ids: ['57014', '55P03'], message: /due to \w+ timeout$/ },
  // pg, client.js; pg-pool, index.js; ioredis, Command.js and utils/index.js
  { kind: 'timeout', ids: ['Error'], message: /^(Query read timeout|timeout expired|Command timed out)$/ },
  { kind: 'timeout', ids: ['Error'], message: /^timeout exceeded when trying to connect$/ },
  { kind: 'timeout', ids: ['Error'], message: /^Connection terminated due to connection timeout$/ },
  { kind: 'transient', ids: ['Error'], message: /^Connection (terminated unexpectedly|is closed.)$/ },
  // mysql2, constants/errors.js and base/connection.js; SQLite's result codes
  { kind: 'transient', ids: ['ER_LOCK_DEADLOCK', 'ER_CON_COUNT_ERROR', 'PROTOCOL_CONNECTION_LOST', 'SQLITE_BUSY'] },
  // The replies of Redis 7, which start with their code, under the names that ioredis and node-redis give them
  { kind: 'transient', ids: ['ReplyError', 'SimpleError'], message: /^(LOADING|BUSY|READONLY|MASTERDOWN) / },
  { kind: 'transient', ids: ['ReplyError', 'SimpleError'], message: /^ERR max number / },
  // ioredis, errors/; node-redis, errors.js; mongodb, error.js
  { kind: 'transient', ids: ['MaxRetriesPerRequestError', 'SocketClosedUnexpectedlyError', 'ClientOfflineError'] },
  { kind: 'transient', ids: ['MongoNetworkError'] },
  // ioredis, redis/event_handler.js
  { kind: 'transient', ids: ['AbortError'], message: /^Command aborted due to connection close$/ },

  // The DOM's AbortSignal; Node; axios, cancel/; the OpenAI and Anthropic SDKs; @elastic/transport, errors.js
  { kind: 'abort', ids: ['AbortError', 'ABORT_ERR', 'ERR_CANCELED', 'APIUserAbortError', 'RequestAbortedError'] },
  // The DOM's AbortSignal.timeout; Node; AWS, TRANSIENT_ERROR_CODES in @smithy/core
  { kind: 'timeout', ids: ['TimeoutError', 'ETIMEDOUT', 'RequestTimeout'] },
  // ECMAScript, and Node's unknown host. Not SyntaxError: parsing the non-JSON body of a 503 throws one.
  { kind: 'permanent', ids: ['TypeError', 'RangeError', 'ReferenceError', 'ENOTFOUND'] },
];

const indexRows = (): Map<unknown, Row[]> => {
  const rows = new Map<unknown, Row[]>();
  for (const row of TABLE) for (const id of row.ids ?? []) rows.set(id, [...(rows.get(id) ?? []), row]);
  return rows;
};

const ROWS_BY_ID = /* @__PURE__ */ indexRows();

export const lookUpId = (id: unknown, message: string): Kind | undefined =>
  ROWS_BY_ID.get(id)?.find((row) => !row.message || row.message.test(message))?.kind;

export const lookUpStatus = (status: number): Kind | undefined =>
  TABLE.find((row) => row.statuses?.includes(status))?.kind;

const BAD_CERTIFICATE_OR_ARGUMENT = /(^|_)(CERT|LEAF|INVALID|MISSING|invalid)|(Invalid|Missing)[A-Z]/;

/** Classifies an id that has no row, such as UND_ERR_BODY_TIMEOUT, KnexTimeoutError or CERT_HAS_EXPIRED. */
export const guessFromSpelling = (id: unknown): Kind | undefined => {
  if (!isString(id)) return undefined;
  if (BAD_CERTIFICATE_OR_ARGUMENT.test(id)) return 'permanent';
  return /timed?out(Error|Exception)?$/i.test(id) ? 'timeout' : undefined;
};
