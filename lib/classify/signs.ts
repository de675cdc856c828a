// What one error says by itself, without its links.
import { findErrorStatus } from '../read/status.js';
import { read, readText } from '../values/read.js';
import { guess, type Kind, lookUp } from './table.js';

/** The first sign that says anything decides: a flag, the code, the name, the status, and last a guess. */
export const classifyError = (error: unknown, name: string): Kind | undefined => {
  // execa's flags
  if (read(error, 'timedOut') === true) return 'timeout';
  if (read(error, 'isCanceled') === true) return 'abort';

  const code = read(error, 'code');
  // OpenAI's quota and node-fetch 2's timeouts show in `type`.
  const type = read(error, 'type');
  const status = findErrorStatus(error);
  const message = readText(error, 'message');
  const known = lookUp(typeof code === 'number' ? `#${code}` : code, message) || lookUp(name, status ? '' : message);
  if (status) return known || lookUp(type, '') || lookUp(`@${status}`, '') || 'lasting';
  // Ctrl-C sends this signal to a child.
  if (!known && read(error, 'signal') === 'SIGINT') return 'abort';
  return known || guess(code) || guess(name) || guess(type);
};

/** Ours, kafkajs's and the AI SDK's. */
const FLAGS = ['retryable', 'retriable', 'isRetryable'];

/** Whether an error asks to be retried, or not to be. */
export const retryableOf = (error: unknown, name: string): boolean | undefined => {
  // BullMQ and Temporal can only forbid.
  if (name === 'UnrecoverableError' || read(error, 'nonRetryable') === true) return false;
  return FLAGS.map((key) => read(error, key)).find((flag) => typeof flag === 'boolean');
};
