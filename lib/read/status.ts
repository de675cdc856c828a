// The one reader of HTTP statuses.
import { isObject, isString, read } from '../values/read.js';

export const isErrorStatus = (status: unknown): status is number =>
  Number.isInteger(status) && (status as number) >= 400 && (status as number) <= 599;

/** What `serializeError` writes in place of a live response. */
export const responsePlaceholder = (status: number): string => `[Response ${status}]`;

const RESPONSE_PLACEHOLDER = /^\[Response (\d+)\]$/;

const STATUS_KEYS = ['status', 'statusCode', 'httpStatusCode'];

/**
 * The status that an error, a response or a response's placeholder has itself. If it has several, a 4xx or 5xx wins:
 * `status` may also be the exit code of a process.
 */
export const readStatus = (value: unknown): number | undefined => {
  if (isString(value)) return Number(RESPONSE_PLACEHOLDER.exec(value)?.[1]) || undefined;
  if (!isObject(value)) return undefined;
  let otherStatus: number | undefined;
  for (const key of STATUS_KEYS) {
    const status = read(value, key);
    if (isErrorStatus(status)) return status;
    if (Number.isInteger(status)) otherStatus ??= status as number;
  }
  return otherStatus;
};

/**
 * The 4xx or 5xx status of a failed request: the error's own, or else that of the response that it holds. It may be an
 * upstream's, so what is sent to our own client must come from `readStatus`.
 */
export const findErrorStatus = (error: unknown): number | undefined => {
  const response = read(error, 'response');
  const meta = read(error, 'meta');
  return [
    readStatus(error),
    readStatus(response),
    // AWS; Elasticsearch; tRPC's client, twice; Boom
    readStatus(read(error, '$metadata')),
    readStatus(meta),
    readStatus(read(meta, 'response')),
    read(read(error, 'data'), 'httpStatus'),
    readStatus(read(error, 'output')),
    // Typesense; Ollama; SendGrid and Google's clients
    read(error, 'httpStatus'),
    read(error, 'status_code'),
    response && read(error, 'code'),
  ].find(isErrorStatus);
};
