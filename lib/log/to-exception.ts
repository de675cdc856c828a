import { messageWithCauses } from '../chain/message.js';
import { stackWithCauses } from '../chain/stack.js';
import { withCopier } from '../serialize/copier.js';
import type { SerializeOptions } from '../serialize/options.js';
import { type SerializedError, serializeError } from '../serialize/serialize-error.js';
import { headerOf } from '../shapes/name.js';

export interface Exception {
  /** The class of the error. */
  name: string;
  /** The masked line of the whole chain. */
  message: string;
  /** The masked stacks of the whole tree, starting with `name: `. */
  stack: string;
}

/**
 * An error for OpenTelemetry, and for other trackers that read three strings. It has no `code`, which OpenTelemetry
 * would take for the exception's type.
 *
 * @example
 * span.recordException(toException(err));
 */
export const toException = (err: unknown, options: SerializeOptions = {}): Exception => {
  const data = serializeError(err, options);
  const message = withCopier(options, (copier) => {
    // This shows the masker the values that the error has rejected.
    copier.value(err);
    return copier.text(messageWithCauses(err));
  });
  return {
    name: data.name,
    message: message || data.message,
    stack: stackWithCauses({ ...data, stack: ownStackOf(data) }),
  };
};

/** The stack under the error's own header. The engine wrote none, or `Error` for a class that sets no name. */
const ownStackOf = (data: SerializedError): string => {
  const { name, message, stack = '' } = data;
  if (stack.startsWith(name) && stack.includes(message)) return stack;
  const frames = stack.replace(headerOf({ message }), '').replace(/^\n/, '');
  return frames ? `${headerOf(data)}\n${frames}` : headerOf(data);
};
