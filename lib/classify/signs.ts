// What one error says by itself, without its links.
import { isObject, isString, read, readText } from '../values/read.js';
import { guess, type Kind, lookUp } from './table.js';

/** The first sign that says anything decides: a flag, the code, the name, the status, and last a guess. */
export const kindOf = (error: unknown, name: string): Kind | undefined => {
  // execa's flags
  if (read(error, 'timedOut') === true) return 'timeout';
  if (read(error, 'isCanceled') === true) return 'abort';

  const code = read(error, 'code');
  // OpenAI's quota and node-fetch 2's timeouts show in `type`.
  const type = read(error, 'type');
  const status = statusOf(error);
  const message = readText(error, 'message');
  const known = lookUp(typeof code === 'number' ? `#${code}` : code, message) || lookUp(name, status ? '' : message);
  if (status) return known || lookUp(type, '') || lookUp(`@${status}`, '') || 'lasting';
  // Ctrl-C sends this signal to a child.
  if (!known && read(error, 'signal') === 'SIGINT') return 'abort';
  return known || guess(code) || guess(name) || guess(type);
};

/** The status of a failed request. `$metadata` is the AWS SDK's and `meta` Elasticsearch's. */
export const statusOf = (error: unknown): number =>
  statusIn(error) || statusIn(read(error, 'response') || read(error, '$metadata') || read(error, 'meta'));

/** 0 means none. A response that was stored is a placeholder, such as `[Response 503]`. */
const statusIn = (holder: unknown): number => {
  const status = isObject(holder)
    ? read(holder, 'statusCode') || read(holder, 'status') || read(holder, 'httpStatusCode')
    : isString(holder) && holder.startsWith('[Response ') && parseInt(holder.slice('[Response '.length));
  return typeof status === 'number' && status >= 400 ? status : 0;
};

/** Ours, kafkajs's and the AI SDK's. */
const FLAGS = ['retryable', 'retriable', 'isRetryable'];

/** Whether an error asks to be retried, or not to be. */
export const retryableOf = (error: unknown, name: string): boolean | undefined => {
  // BullMQ and Temporal can only forbid.
  if (name === 'UnrecoverableError' || read(error, 'nonRetryable') === true) return false;
  return FLAGS.map((key) => read(error, key)).find((flag) => typeof flag === 'boolean');
};
