// Logs through the logger that Fastify or pino-http attached to a request.
import { deserializeError } from '../../../json/deserialize-error.js';
import { serializeError } from '../../../json/serialize-error.js';
import type { SerializeOptions } from '../../../snapshot/options.js';
import { isStandardSerializer, SERIALIZERS } from '../../../values/pino.js';
import { callMethod, hasMethod, read } from '../../../values/read.js';
import { logToConsole } from '../logging.js';
import { isClosed, type NodeResponse } from './connection.js';

interface Entry {
  readonly err: unknown;
  readonly [field: string]: unknown;
}

interface Logger {
  info(entry: Entry, message: string): void;
  error(entry: Entry, message: string): void;
  child(bindings: object, options: object): Logger;
}

const getSerializers = (log: unknown): unknown => read(log, SERIALIZERS);

/** Logs an entry with a masked copy of its error. Returns false if the level is disabled or the logger throws. */
export const logError = (log: unknown, level: 'info' | 'error', entry: Entry, masking: SerializeOptions): boolean => {
  if (!isEnabled(log, level)) return false;
  const data = serializeError(entry.err, masking);
  // Override pino's standard serializer, which drops the fields of causes. Keep a custom one.
  const isStandard = isStandardSerializer(read(getSerializers(log), 'err'));
  try {
    const logger = isStandard ? (log as Logger).child({}, { serializers: { err: () => data } }) : (log as Logger);
    logger[level]({ ...entry, err: deserializeError(data) }, data.message);
    return true;
  } catch (failure) {
    logToConsole(failure, masking, 'The logger failed: ');
    return false;
  }
};

/** Logs at the error level, and falls back to the console if that is disabled or fails. */
export const logFailure = (log: unknown, entry: Entry, masking: SerializeOptions): void => {
  if (!logError(log, 'error', entry, masking)) logToConsole(entry.err, masking);
};

/** With logging off, Fastify's logger has no level, and one empty function for all its methods. */
const isEnabled = (log: unknown, level: string): boolean => {
  if (hasMethod(log, 'isLevelEnabled')) return !!callMethod(log, 'isLevelEnabled', level);
  const current = read(log, 'level');
  return current ? current !== 'silent' : read(log, 'error') !== read(log, 'info');
};

export const hasPinoHttp = (res: NodeResponse): boolean => !!getSerializers(read(res, 'log'));

/**
 * Sets `res.err`, so that pino-http includes the failure in its entry for the request. Logs the failure separately if
 * that entry was already written, or is suppressed by a level, a filter or `autoLogging`.
 */
export const logWithPinoHttp = (err: unknown, res: NodeResponse, masking: SerializeOptions): void => {
  let isLogged = false;
  const logSeparately = (): void => {
    if (!isLogged) logFailure(read(res, 'log'), { err }, masking);
    isLogged = true;
  };
  const hasOtherError = (read(res, 'err') ?? err) !== err;
  if (hasOtherError || isClosed(res) || read(res, 'writableEnded')) {
    logSeparately();
    return;
  }

  // Getters detect whether pino-http logged the copy: a serializer reads either all its keys or its name. A read of the
  // name counts only if `info` is enabled, because pino-http's callbacks may read it for a suppressed entry.
  const copy = deserializeError(serializeError(err, masking));
  const spyOnRead = (value: unknown, meansLogged: boolean): PropertyDescriptor => ({
    enumerable: true,
    get() {
      isLogged ||= meansLogged;
      return value;
    },
  });
  const name = spyOnRead(copy.name, isEnabled(read(res, 'log'), 'info'));
  Object.assign(res, { err: Object.defineProperties(copy, { name, '(listed)': spyOnRead(undefined, true) }) });
  for (const event of ['finish', 'close']) callMethod(res, 'once', event, logSeparately);
};
