import { createDiscoveredMask, createMasker } from '../secrets/masker.js';
import { createMemberMerger } from '../snapshot/large-groups.js';
import { type MaskingOptions, parseMasking, pickMaskingOptions } from '../snapshot/options.js';
import { takeSnapshot } from '../snapshot/take.js';
import type { Limits, Profile } from '../snapshot/types.js';
import { checkOptions } from '../values/check.js';
import { isString } from '../values/read.js';
import { messageWithCauses } from './message.js';

/**
 * Given an error, returns `messageWithCauses(err)` with its secrets masked. Given a string, masks the secrets in it. The
 * rules and the options are those of `serializeError`.
 *
 * @example
 * log.error(maskSecrets(err)); // 'could not sync: GET /users?token=[redacted] failed'
 */
export const maskSecrets = (textOrError: unknown, options: MaskingOptions | number = {}): string => {
  // As a callback of `map`, it gets an index here.
  const given = typeof options === 'number' ? {} : options;
  checkOptions(given);
  if (isString(textOrError)) {
    const masker = createMasker(parseMasking(given));
    const masked = masker.text(textOrError);
    return createDiscoveredMask(masker)(masked);
  }
  const untruncated = { ...pickMaskingOptions(given), stack: false, maxStringLength: Infinity, maxCauses: Infinity };
  return messageWithCauses(takeSnapshot(textOrError, untruncated, createMessageProfile()).root);
};

/** The longest body from which a reason is read. */
const MAX_BODY_LENGTH = 64_000;

/** For a snapshot of which every message is printed: no cause, member or reason is cut by the limits for fields. */
export const createMessageProfile = (): Profile => ({ isPrinted: true, getLimits, mergeMembers: createMemberMerger() });

const getLimits = (key: string, holdsErrors: boolean, limits: Limits): Limits => {
  if (holdsErrors) return { ...limits, maxItems: Infinity, maxDepth: Infinity };
  return /^(body|response(Body)?)$/.test(key) ? { ...limits, maxStringLength: MAX_BODY_LENGTH } : limits;
};
