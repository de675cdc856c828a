// Runs the `map`, `body` and `onError` callbacks. If one fails, that is logged and the client still gets a response.
import { isThenable } from '../../values/read.js';
import { logToConsole } from './logging.js';
import type { Settings } from './options.js';

export interface CallbackGuard {
  run<T>(name: string, callback: () => T): T | undefined;
  /** Whether the original error was already logged along with the failure of a callback. */
  hasLoggedError: boolean;
}

export const createCallbackGuard = (err: unknown, { onError, masking }: Settings<never>): CallbackGuard => {
  const logCallbackFailure = (name: string, failure: unknown): void => {
    logToConsole(failure, masking, `The ${name} option failed: `);
    if (guard.hasLoggedError || (onError && name !== 'onError')) return;
    // If the callback rethrew the original error, it was just logged above.
    if (failure !== err) logToConsole(err, masking, 'It was handling: ');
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
