// Runs the callbacks of the options. One that fails is reported and passed over: the client is answered all the same.
import { isThenable } from '../../values/read.js';
import type { Settings } from './options.js';
import { report } from './report.js';

export interface Guard {
  run<T>(name: string, action: () => T): T | undefined;
  /** Whether the error that was being handled is in such a report. */
  hasShownError: boolean;
}

export const createGuard = (err: unknown, { onError, masking }: Settings<never>): Guard => {
  const fail = (name: string, failure: unknown): void => {
    report(failure, masking, `The ${name} option failed: `);
    if (guard.hasShownError || (onError && name !== 'onError')) return;
    // A callback may have thrown the error itself again.
    if (failure !== err) report(err, masking, 'It was handling: ');
    guard.hasShownError = true;
  };
  const guard: Guard = {
    hasShownError: false,
    run(name, action) {
      try {
        const result = action();
        if (isThenable(result))
          Promise.resolve(result).catch((failure: unknown) => {
            fail(name, failure);
          });
        return result;
      } catch (failure) {
        fail(name, failure);
        return undefined;
      }
    },
  };
  return guard;
};
