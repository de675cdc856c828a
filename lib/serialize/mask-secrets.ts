import { checkOptions, checkType } from '../misuse.js';
import { withMasker } from '../secrets/masker.js';
import { moreSecretKeysOf, type SerializeOptions } from './options.js';

/**
 * A text with its secrets masked, by the rules of `serializeError`: for the line, a stack, or any text bound for a log.
 * It is a safety net, and no guarantee.
 *
 * @example
 * log.error(maskSecrets(messageWithCauses(err))); // 'could not sync: GET /users?token=[redacted] failed'
 */
export const maskSecrets = (text: string, options: Pick<SerializeOptions, 'redact'> | number = {}): string => {
  checkType('text', text, 'string');
  const given = typeof options === 'number' ? {} : options;
  checkOptions(given);
  return withMasker(moreSecretKeysOf(given), (masker) => masker.text(text));
};
