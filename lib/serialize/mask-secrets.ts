import { messageWithCauses } from '../chain/message.js';
import { check, checkOptions } from '../misuse.js';
import { withMasker } from '../secrets/masker.js';
import { isObject, isString } from '../values/read.js';
import { moreSecretKeysOf, type SerializeOptions } from './options.js';
import { serializeError } from './serialize-error.js';

/**
 * A text with its secrets masked, by the rules of `serializeError`. Given an error, it gives the line, with each message
 * masked by itself.
 *
 * @example
 * log.error(maskSecrets(err)); // 'could not sync: GET /users?token=[redacted] failed'
 */
export const maskSecrets = (textOrError: unknown, options: Pick<SerializeOptions, 'redact'> | number = {}): string => {
  const given = typeof options === 'number' ? {} : options;
  checkOptions(given);
  if (isString(textOrError)) return withMasker(moreSecretKeysOf(given), (masker) => masker.text(textOrError));
  check(isObject(textOrError), 'text', 'a string or an error', textOrError);
  return messageWithCauses(serializeError(textOrError, given));
};
