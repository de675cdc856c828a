// Reports through the logger that Fastify or pino-http has given a request.
import { deserializeError } from '../../../json/deserialize-error.js';
import { serializeError } from '../../../json/serialize-error.js';
import type { SerializeOptions } from '../../../snapshot/options.js';
import { isStandardSerializer, SERIALIZERS } from '../../../values/pino.js';
import { callMethod, hasMethod, read } from '../../../values/read.js';
import { report } from '../report.js';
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

const serializersOf = (log: unknown): unknown => read(log, SERIALIZERS);

/** Logs an entry with a masked copy of its error. Returns false if the level is off, or the logger has failed. */
export const logError = (log: unknown, level: 'info' | 'error', entry: Entry, masking: SerializeOptions): boolean => {
  if (!isEnabled(log, level)) return false;
  const data = serializeError(entry.err, masking);
  // pino's own serializer would drop the fields of the causes. One that the app has chosen stays.
  const isStandard = isStandardSerializer(read(serializersOf(log), 'err'));
  try {
    const logger = isStandard ? (log as Logger).child({}, { serializers: { err: () => data } }) : (log as Logger);
    logger[level]({ ...entry, err: deserializeError(data) }, data.message);
    return true;
  } catch (failure) {
    report(failure, masking, 'The logger failed: ');
    return false;
  }
};

/** A failure goes to the console if the logger does not take it. */
export const logFailure = (log: unknown, entry: Entry, masking: SerializeOptions): void => {
  if (!logError(log, 'error', entry, masking)) report(entry.err, masking);
};

/** With logging off, Fastify's logger has no level, and one empty function for all its methods. */
const isEnabled = (log: unknown, level: string): boolean => {
  if (hasMethod(log, 'isLevelEnabled')) return !!callMethod(log, 'isLevelEnabled', level);
  const current = read(log, 'level');
  return current ? current !== 'silent' : read(log, 'error') !== read(log, 'info');
};

export const hasPinoHttp = (res: NodeResponse): boolean => !!serializersOf(read(res, 'log'));

/**
 * Puts a failure into pino-http's line for the request, which has `res.err`. That line may be written already, or be
 * turned off by a level, a filter or `autoLogging`. The failure then gets a line of its own.
 */
export const logWithRequest = (err: unknown, res: NodeResponse, masking: SerializeOptions): void => {
  let isLogged = false;
  const logAlone = (): void => {
    if (!isLogged) logFailure(read(res, 'log'), { err }, masking);
    isLogged = true;
  };
  const isTaken = (read(res, 'err') ?? err) !== err;
  if (isTaken || isClosed(res) || read(res, 'writableEnded')) {
    logAlone();
    return;
  }

  // A serializer lists the keys or reads the name, and so shows that the line is being written. But a callback of
  // pino-http may read the name for a line whose level is off.
  const copy = deserializeError(serializeError(err, masking));
  const watched = (value: unknown, isProof: boolean): PropertyDescriptor => ({
    enumerable: true,
    get() {
      isLogged ||= isProof;
      return value;
    },
  });
  const name = watched(copy.name, isEnabled(read(res, 'log'), 'info'));
  Object.assign(res, { err: Object.defineProperties(copy, { name, '(listed)': watched(undefined, true) }) });
  for (const event of ['finish', 'close']) callMethod(res, 'once', event, logAlone);
};
