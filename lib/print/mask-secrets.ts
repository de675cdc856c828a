import { withMasker } from '../secrets/masker.js';
import { withCopier } from '../snapshot/copier.js';
import { maskingOf, type SerializeOptions } from '../snapshot/options.js';
import { checkOptions } from '../values/check.js';
import { arrayLength, isString } from '../values/read.js';
import { lineOf } from './message.js';

/**
 * A text with its secrets masked, by the rules of `serializeError`. Given an error or any other thrown value, it gives
 * the line, with each message masked by itself.
 *
 * @example
 * log.error(maskSecrets(err)); // 'could not sync: GET /users?token=[redacted] failed'
 */
export const maskSecrets = (
  textOrError: unknown,
  options: Pick<SerializeOptions, 'redact' | 'secrets'> | number = {},
): string => {
  const given = typeof options === 'number' ? {} : options;
  checkOptions(given);
  if (isString(textOrError)) return withMasker(maskingOf(given), (masker) => masker.text(textOrError));
  return maskedLineOf(textOrError, { ...given, maxStringLength: Infinity });
};

/** The line, with each message masked and cut by itself. */
export const maskedLineOf = (error: unknown, options: SerializeOptions): string =>
  withCopier({ ...options, stack: false }, (copier) => {
    // This shows the masker the values that the error has rejected.
    const data = copier.value(error);
    // Where the options name keys to hide, only the data is sure to have nothing from under them.
    const hidesKeys = arrayLength(options.omit) > 0 || arrayLength(options.redact) > 0;
    return lineOf(hidesKeys ? data : error, (text) => copier.text(text));
  });
