import { stackWithCauses } from '../chain/stack.js';
import { walk } from '../chain/walk.js';
import { maskedLineOf } from '../serialize/mask-secrets.js';
import { keptOptions, type SerializeOptions } from '../serialize/options.js';
import { type SerializedError, serializeError } from '../serialize/serialize-error.js';
import { describe } from '../shapes/describe.js';
import { headerOf } from '../shapes/name.js';
import { treeLinks } from '../shapes/tree.js';
import { hasMessage } from '../values/is-error.js';
import { isObject, read, readText } from '../values/read.js';

export interface Exception {
  /** The class of the error. */
  name: string;
  /** The masked line of the whole chain. */
  message: string;
  /** The masked stacks of the whole tree, starting with `name: `. Each error's `code` is below its header. */
  stack: string;
}

/**
 * An error for OpenTelemetry, and for other trackers that read three strings. It has no `code` of its own, which
 * OpenTelemetry would take for the exception's type.
 *
 * @example
 * span.recordException(toException(err));
 */
export const toException = (err: unknown, options: SerializeOptions = {}): Exception => {
  const kept = keptOptions(options);
  const data = serializeError(err, kept);
  walk(data, ({ value }, _, budget) => {
    const needsHeader = value === data || (hasMessage(value) && read(value, 'code') != null);
    if (needsHeader) (value as SerializedError).stack = ownStackOf(value as SerializedError);
    return treeLinks(value, budget);
  });
  const message = maskedLineOf(isObject(err) ? err : data, kept) || data.message;
  return { name: data.name, message, stack: stackWithCauses(data) };
};

/** The stack with a header and the code. The engine may have written no header, or `Error` for a class with no name. */
const ownStackOf = (data: SerializedError): string => {
  const { message, code } = data;
  const [name, stack] = [readText(data, 'name'), readText(data, 'stack')];
  const hasHeader = stack && stack.startsWith(name) && stack.includes(message);
  const whole = hasHeader ? stack : withHeader(data, stack.replace(headerOf({ message }), '').replace(/^\n/, ''));
  if (code == null) return whole;
  const headerEnd = `${whole}\n`.indexOf('\n', whole.indexOf(message) + message.length);
  return `${whole.slice(0, headerEnd)}\n    code: ${describe(code)}${whole.slice(headerEnd)}`;
};

const withHeader = (data: SerializedError, frames: string): string =>
  frames ? `${headerOf(data)}\n${frames}` : headerOf(data);
