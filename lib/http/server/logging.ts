// Masked output for the handlers, when there is no `onError` callback or logger to take an error.
import { deserializeError } from '../../json/deserialize-error.js';
import { serializeError } from '../../json/serialize-error.js';
import { stackWithCauses } from '../../print/stack.js';
import { formatError } from '../../report/format-error.js';
import type { SerializeOptions } from '../../snapshot/options.js';
import { define } from '../../values/define.js';
import { attempt } from '../../values/read.js';

declare const console: { error: (text: string) => void };

/** What every log entry about one request needs. */
export interface LogContext {
  readonly masking: SerializeOptions;
  requestId?: string | undefined;
}

const formatIdLine = (requestId: string | undefined): string => (requestId ? `\nrequest id: ${requestId}` : '');

export const logToConsole = (err: unknown, { masking, requestId }: LogContext, prefix = ''): void => {
  attempt(() => {
    console.error(prefix + formatError(err, masking) + formatIdLine(requestId));
  });
};

/** Frameworks print only an error's `stack`, so the copy's `stack` includes the stacks of its causes, and the id. */
export const createMaskedCopy = (err: unknown, { masking, requestId }: LogContext): Error => {
  const data = serializeError(err, masking);
  // An error's own `requestId` is that of an upstream, and stays.
  const copy = deserializeError(requestId ? { requestId, ...data } : data);
  define(copy, 'stack', (stackWithCauses(data) || String(copy.stack)) + formatIdLine(requestId));
  return copy;
};
