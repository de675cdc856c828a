import { lineOf } from '../chain/message.js';
import { check, checkOptions } from '../misuse.js';
import { withMasker } from '../secrets/masker.js';
import { isObject, isString } from '../values/read.js';
import { withCopier } from './copier.js';
import { maskingOf, type SerializeOptions } from './options.js';

/**
 * A text with its secrets masked, by the rules of `serializeError`. Given an error, it gives the line, with each message
 * masked by itself.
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
  check(isObject(textOrError), 'text', 'a string or an error', textOrError);
  return withCopier({ ...given, stack: false }, (copier) => {
    // This shows the masker the values that the error has rejected.
    copier.value(textOrError);
    return lineOf(textOrError, (text) => copier.mask(text));
  });
};
