// Logs through the logger that Fastify or pino-http attached to a request.
import { deserializeError } from '../../../json/deserialize-error.js';
import { serializeError } from '../../../json/serialize-error.js';
import { formatErrChain } from '../../../print/err-chain.js';
import { createRedactor, isStandardSerializer, readBinding, SERIALIZERS } from '../../../values/pino.js';
import { callMethod, hasMethod, read } from '../../../values/read.js';
import { type LogContext, logToConsole } from '../logging.js';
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
export const logError = (log: unknown, level: 'info' | 'error', entry: Entry, context: LogContext): boolean => {
  if (!isEnabled(log, level)) return false;
  const data = serializeError(entry.err, context.masking);
  // Override pino's standard serializer, which drops the fields of causes. Keep a custom one.
  const isStandard = isStandardSerializer(read(getSerializers(log), 'err'));
  try {
    const logger = isStandard ? (log as Logger).child({}, { serializers: { err: () => data } }) : (log as Logger);
    // With `pinoOptions`, whose serializer is not the standard one, the logger adds `errChain` itself.
    const errChain = isStandard && !readBinding(log, 'errChain') && formatErrChain(data, createRedactor(log, 'err'));
    const added = { ...(errChain && { errChain }), ...toIdField(log, context) };
    logger[level]({ ...entry, err: deserializeError(data), ...added }, data.message);
    return true;
  } catch (failure) {
    logToConsole(failure, context, 'The logger failed: ');
    return false;
  }
};

/** `{ requestId }`, unless there is no id or the logger already has it as a binding. pino would write the key twice. */
const toIdField = (log: unknown, { requestId }: LogContext): object | undefined =>
  requestId && String(readBinding(log, 'requestId')) !== requestId ? { requestId } : undefined;

/** Logs at the error level, and falls back to the console if that is disabled or fails. */
export const logFailure = (log: unknown, entry: Entry, context: LogContext): void => {
  if (!logError(log, 'error', entry, context)) logToConsole(entry.err, context);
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
export const logWithPinoHttp = (err: unknown, res: NodeResponse, context: LogContext): void => {
  let isLogged = false;
  const logSeparately = (): void => {
    if (!isLogged) logFailure(read(res, 'log'), { err }, context);
    isLogged = true;
  };
  const hasOtherError = (read(res, 'err') ?? err) !== err;
  if (hasOtherError || isClosed(res) || read(res, 'writableEnded') || !bindRequestId(res, context)) {
    logSeparately();
    return;
  }

  // Getters detect whether pino-http logged the copy: a serializer reads either all its keys or its name. A read of the
  // name counts only if `info` is enabled, because pino-http's callbacks may read it for a suppressed entry.
  const copy = deserializeError(serializeError(err, context.masking));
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

/** Adds the id to the logger that writes pino-http's entry. Returns false if all requests share that logger. */
const bindRequestId = (res: NodeResponse, context: LogContext): boolean => {
  if (!context.requestId) return true;
  const [resLog, reqLog] = [res, read(res, 'req')].map((owner) => read(read(owner, 'allLogs'), 0));
  // With `quietResLogger` alone, the response has the root logger, and the request has a child of it.
  if (!hasMethod(resLog, 'setBindings') || callMethod(resLog, 'isPrototypeOf', reqLog)) return false;
  callMethod(resLog, 'setBindings', toIdField(resLog, context) ?? {});
  return true;
};
