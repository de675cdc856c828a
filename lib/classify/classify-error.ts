// Classifies a single error from its own properties, ignoring its causes and members.
import { findErrorStatus } from '../read/status.js';
import { read, readText } from '../values/read.js';
import { guessFromSpelling, type Kind, lookUpId, lookUpStatus } from './table.js';

/** The first match wins, in this order: a flag, the code, the name, the HTTP status, a guess from the spelling. */
export const classifyError = (error: unknown, name: string): Kind | undefined => {
  // execa's flags
  if (read(error, 'timedOut') === true) return 'timeout';
  if (read(error, 'isCanceled') === true) return 'abort';

  const code = read(error, 'code');
  // OpenAI's quota errors and node-fetch 2's timeouts are identified by `type`.
  const type = read(error, 'type');
  const status = findErrorStatus(error);
  const message = readText(error, 'message');
  const listed = lookUpId(code, message) || lookUpId(name, status ? '' : message);
  if (status) return listed || lookUpId(type, '') || lookUpStatus(status) || 'permanent';
  // Ctrl-C sends this signal to a child process.
  if (!listed && read(error, 'signal') === 'SIGINT') return 'abort';
  return listed || guessFromSpelling(code) || guessFromSpelling(name) || guessFromSpelling(type);
};

/** The names that causekit, kafkajs and the AI SDK use, in that order. */
const RETRYABLE_KEYS = ['retryable', 'retriable', 'isRetryable'];

/** The error's explicit instruction to retry or not, or `undefined` if it has none. */
export const readRetryableFlag = (error: unknown, name: string): boolean | undefined => {
  // BullMQ and Temporal only have a way to say "do not retry".
  if (name === 'UnrecoverableError' || read(error, 'nonRetryable') === true) return false;
  return RETRYABLE_KEYS.map((key) => read(error, key)).find((flag) => typeof flag === 'boolean');
};
