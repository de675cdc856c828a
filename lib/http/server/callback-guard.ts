// Runs the callbacks of a handler's options. If one fails, that is logged and the client still gets a response.
import { isThenable } from '../../values/read.js';
import { type LogContext, logToConsole } from './logging.js';

export interface CallbackGuard {
  run<T>(name: string, callback: () => T): T | undefined;
  /** Whether the original error was already logged along with the failure of a callback. */
  hasLoggedError: boolean;
}

export const createCallbackGuard = (err: unknown, logContext: LogContext, hasOnError: boolean): CallbackGuard => {
  const logCallbackFailure = (name: string, failure: unknown): void => {
    logToConsole(failure, logContext, `The ${name} option failed: `);
    // If `requestId` failed, the error is logged later, once it has another id.
    if (guard.hasLoggedError || name === 'requestId' || (hasOnError && name !== 'onError')) return;
    // If the callback rethrew the original error, it was just logged above.
    if (failure !== err) logToConsole(err, logContext, 'It was handling: ');
    guard.hasLoggedError = true;
  };
  const guard: CallbackGuard = {
    hasLoggedError: false,
    run(name, callback) {
      try {
        const result = callback();
        if (isThenable(result))
          Promise.resolve(result).catch((failure: unknown) => {
            logCallbackFailure(name, failure);
          });
        return result;
      } catch (failure) {
        logCallbackFailure(name, failure);
        return undefined;
      }
    },
  };
  return guard;
};
