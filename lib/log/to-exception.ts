import { type SerializedError, toSerializable } from '../json/serialize-error.js';
import { createMessageProfile } from '../print/mask-secrets.js';
import { messageWithCauses } from '../print/message.js';
import { stackWithCauses } from '../print/stack.js';
import { describe } from '../read/describe.js';
import { hasMessage, isErrorOrData } from '../read/is-error.js';
import { formatHeader } from '../read/name.js';
import { readTreeLinks } from '../read/tree.js';
import { listValues } from '../read/walk.js';
import { parseLimits, type SerializeOptions } from '../snapshot/options.js';
import { takeSnapshot } from '../snapshot/take.js';
import { omittedMarker } from '../values/marker.js';
import { isArray, isObject, read, readText } from '../values/read.js';

export interface Exception {
  /** The class of the error. */
  name: string;
  /** The masked messages of the error and its causes, on one line. */
  message: string;
  /** The masked stacks of the error and its causes, starting with `name: `. Each `code` is below its message. */
  stack: string;
}

/**
 * An error as three masked strings, for OpenTelemetry and similar trackers. It has no `code` of its own, which
 * OpenTelemetry would use as the exception's type.
 *
 * @example
 * span.recordException(toException(err));
 */
export const toException = (err: unknown, options: SerializeOptions = {}): Exception => {
  const { maxItems } = parseLimits(options);
  const data = takeSnapshot(toSerializable(err, options, toException), options, createMessageProfile())
    .root as unknown as SerializedError;
  // Any other thrown value is the cause of an error that only describes it.
  const message = messageWithCauses(isErrorOrData(err) ? data : data.cause) || data.message;
  for (const value of listValues(data, readTreeLinks)) {
    const needsHeader = value === data || (hasMessage(value) && read(value, 'code') != null);
    const error = value as SerializedError;
    if (needsHeader) error.stack = printStackWithCode(error);
    if (isObject(value) && isArray(error.errors)) error.errors = limitMembers(error.errors, maxItems);
  }
  return { name: data.name, message, stack: stackWithCauses(data) };
};

/** The message names every member, but stacks are long. Equal members of a large group are one object. */
const limitMembers = (members: unknown[], max: number): unknown[] => {
  if (members.length <= max) return members;
  const kept = [...new Set(members)].slice(0, max);
  return [...kept, omittedMarker(members.length - kept.length, 'items')];
};

/** The stack with a header and the code. The engine may have written no header, or `Error` for a class with no name. */
const printStackWithCode = (data: SerializedError): string => {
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
