import { type SerializedError, serializeError } from '../json/serialize-error.js';
import { maskedLineOf } from '../print/mask-secrets.js';
import { stackWithCauses } from '../print/stack.js';
import { describe } from '../read/describe.js';
import { hasMessage } from '../read/is-error.js';
import { formatHeader } from '../read/name.js';
import { readTreeLinks } from '../read/tree.js';
import { walk } from '../read/walk.js';
import { compileOptions, type SerializeOptions } from '../snapshot/options.js';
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
  const kept = compileOptions(options);
  const data = serializeError(err, kept);
  walk(data, ({ value }, _, budget) => {
    const needsHeader = value === data || (hasMessage(value) && read(value, 'code') != null);
    if (needsHeader) (value as SerializedError).stack = ownStackOf(value as SerializedError);
    return readTreeLinks(value, budget);
  });
  const message = maskedLineOf(isObject(err) ? err : data, kept) || data.message;
  return { name: data.name, message, stack: stackWithCauses(data) };
};

/** The stack with a header and the code. The engine may have written no header, or `Error` for a class with no name. */
const ownStackOf = (data: SerializedError): string => {
  const { message, code } = data;
  const [name, stack] = [readText(data, 'name'), readText(data, 'stack')];
  const hasHeader = stack && stack.startsWith(name) && stack.includes(message);
  const whole = hasHeader ? stack : withHeader(data, stack.replace(formatHeader({ message }), '').replace(/^\n/, ''));
  if (code == null) return whole;
  const headerEnd = `${whole}\n`.indexOf('\n', whole.indexOf(message) + message.length);
  return `${whole.slice(0, headerEnd)}\n    code: ${describe(code)}${whole.slice(headerEnd)}`;
};

const withHeader = (data: SerializedError, frames: string): string =>
  frames ? `${formatHeader(data)}\n${frames}` : formatHeader(data);
