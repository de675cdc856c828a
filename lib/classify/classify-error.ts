// Classifies a single error from its own properties, ignoring its causes and members.
import { listBodies } from '../read/guesses/parsed-bodies.js';
import { readRetryAfterMs } from '../read/response-headers.js';
import { firstItems, read, readOwn, readText } from '../values/read.js';
import { guessFromSpelling } from './guess.js';
import { type Kind, lookUpApiId, lookUpId, lookUpStatus } from './table.js';

const MAX_LABELS = 10;

/** The first match wins, in this order: a flag, the code, the name, the HTTP status, a guess from the spelling. */
export const classifyError = (error: unknown, name: string, status: number | undefined): Kind | undefined => {
  // execa's flags, and MongoDB's label
  if (read(error, 'timedOut') === true) return 'timeout';
  if (read(error, 'isCanceled') === true) return 'abort';
  if (firstItems(read(error, 'errorLabels'), MAX_LABELS).includes('TransientTransactionError')) return 'transient';

  // Prisma has `errorCode` while it connects.
  const code = read(error, 'code') ?? read(error, 'errorCode');
  const message = readText(error, 'message');
  // A code beside an upstream's status comes from the body. It tells of the server's own calls, and not of this one.
  if (status)
    return (
      (hasOwnStatus(error) && lookUpId(code, message)) ||
      lookUpId(name) ||
      classifyResponse(error, status, [code, name])
    );

  const listed = lookUpId(code, message) || lookUpId(name, message);
  // Ctrl-C sends this signal to a child process.
  if (!listed && read(error, 'signal') === 'SIGINT') return 'abort';
  // node-fetch 2's timeouts are identified by `type`.
  return listed || guessFromSpelling(code) || guessFromSpelling(name) || guessFromSpelling(read(error, 'type'));
};

/** Whether this program chose the status, for its own response: with `HttpError`, http-errors or Boom. */
export const hasOwnStatus = (error: unknown): boolean =>
  typeof readOwn(error, 'expose') === 'boolean' || readOwn(error, 'isBoom') === true;

const classifyResponse = (error: unknown, status: number, ids: unknown[]): Kind => {
  const kinds = [...ids, read(error, 'type'), ...(status === 429 ? listBodyIds(error) : [])].map(lookUpApiId);
  if (kinds.includes('permanent')) return 'permanent';
  return (
    kinds.find(Boolean) || lookUpStatus(status) || (readRetryAfterMs(error) === undefined ? 'permanent' : 'transient')
  );
};

const listBodyIds = (error: unknown): unknown[] =>
  listBodies(error)
    .flatMap((body) => [body, read(body, 'error')])
    .flatMap((holder) => [holder, read(holder, 'code'), read(holder, 'type')]);

/** The names that causekit, kafkajs and the AI SDK use, in that order. */
const RETRYABLE_KEYS = ['retryable', 'retriable', 'isRetryable'];

/** The error's explicit instruction to retry or not, or `undefined` if it has none. */
export const readRetryableFlag = (error: unknown, name: string): boolean | undefined => {
  // BullMQ and Temporal only have a way to say "do not retry".
  if (name === 'UnrecoverableError' || read(error, 'nonRetryable') === true) return false;
  return RETRYABLE_KEYS.map((key) => read(error, key)).find((flag) => typeof flag === 'boolean');
};

/** Whether the server has said `retryable: false` in the body, as our handlers do. Any HTTP client may hold that. */
export const isFinalByBody = (error: unknown, status: number | undefined): boolean =>
  !!status &&
  listBodies(error).some((body) =>
    [body, read(body, 'error'), read(body, 'data')].some((part) => read(part, 'retryable') === false),
  );
