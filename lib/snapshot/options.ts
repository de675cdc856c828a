import { compileSecrets } from '../secrets/collect.js';
import { type KeyList, normalizeKey } from '../secrets/keys.js';
import { KnownSecrets } from '../secrets/known.js';
import type { Masking } from '../secrets/masker.js';
import { check, checkCount, checkOptions } from '../values/check.js';
import { isArray, isString, read, typeTag } from '../values/read.js';
import type { Limits } from './types.js';

export interface SerializeOptions {
  /** More keys to mask: a string matches the end of a key, and a RegExp is tested on it. `false` turns masking off. */
  redact?: boolean | readonly (string | RegExp)[] | undefined;
  /** Values to mask wherever they appear: an array of strings and RegExps, or an object such as `process.env`. */
  secrets?: readonly (string | RegExp | undefined)[] | object | undefined;
  /** Keys that look secret and are not, written as for `redact`. `redact` and `secrets` still apply to them. */
  keep?: readonly (string | RegExp)[] | undefined;
  /** Keys whose fields are left out at any depth, written as for `redact`. */
  omit?: readonly (string | RegExp)[] | undefined;
  /** `false` leaves stacks out. */
  stack?: boolean | undefined;
  /** How deep objects may nest inside a field. Default 8. */
  maxDepth?: number | undefined;
  /** The most causes in one chain. A longer chain loses its middle, and keeps its root cause. Default 100. */
  maxCauses?: number | undefined;
  /** The most items in one array, object or group. Default 100. */
  maxItems?: number | undefined;
  /** The most characters in one string. Default 10,000. */
  maxStringLength?: number | undefined;
}

export const parseLimits = (options: SerializeOptions): Limits & { maxCauses: number } => {
  checkOptions(options);
  const { maxDepth = 8, maxCauses = 100, maxItems = 100, maxStringLength = 10_000 } = options;
  return {
    maxDepth: checkCount('maxDepth', maxDepth),
    maxCauses: checkCount('maxCauses', maxCauses),
    maxItems: checkCount('maxItems', maxItems),
    maxStringLength: checkCount('maxStringLength', maxStringLength),
  };
};

/** The options that every masking function takes. */
export type MaskingOptions = Pick<SerializeOptions, 'redact' | 'secrets' | 'keep' | 'omit'>;

export const pickMaskingOptions = ({ redact, secrets, keep, omit }: MaskingOptions): MaskingOptions => ({
  redact,
  secrets,
  keep,
  omit,
});

/** What to mask beside the built-in patterns, or `false` if nothing is masked. */
export const parseMasking = (options: MaskingOptions): Masking | false => {
  const { redact = true, secrets, keep = [] } = options;
  const moreKeys = typeof redact === 'boolean' ? [] : redact;
  check(isKeyList(moreKeys), 'redact', 'a boolean or an array of keys and RegExps', redact);
  checkPrivately('keep', 'an array of keys and RegExps', keep, isKeyList(keep), (key) => isKeyList([key]));
  const isCompiled = secrets === undefined || secrets instanceof KnownSecrets;
  if (!isCompiled) {
    const isValid = isArray(secrets) ? secrets.every(isSecretsItem) : typeTag(secrets) === 'Object';
    checkPrivately(
      'secrets',
      'an array of strings and RegExps, or an object such as process.env',
      secrets,
      isValid,
      isSecretsItem,
    );
  }
  if (!redact) return false;
  return {
    redact: moreKeys,
    keep,
    omit: parseOmit(options),
    known: isCompiled ? secrets : compileSecrets(secrets, moreKeys),
  };
};

const isSecretsItem = (item: unknown): boolean => item == null || isString(item) || typeTag(item) === 'RegExp';

/** The message names the type that was passed and never the value, which may be a secret. */
const checkPrivately = (
  option: string,
  expected: string,
  got: unknown,
  ok: boolean,
  isValidItem: (item: unknown) => boolean,
): void => {
  if (ok) return;
  const type = isArray(got)
    ? `an array with a wrong item of type ${typeTag(got.find((item) => !isValidItem(item)))}`
    : `type ${typeTag(got)}`;
  throw new TypeError(`${option} must be ${expected}, got ${type}`);
};

export const parseOmit = ({ omit = [] }: MaskingOptions): KeyList => {
  check(isKeyList(omit), 'omit', 'an array of keys and RegExps', omit);
  return omit;
};

const isKeyList = (list: unknown): list is KeyList =>
  isArray(list) && list.every((key) => (isString(key) ? normalizeKey(key) : read(key, 'exec')));

/** For a set-up function: checks the options now, and reads `secrets` once. */
export const compileOptions = (options: SerializeOptions): SerializeOptions => {
  parseLimits(options);
  parseOmit(options);
  const masking = parseMasking(options);
  return { ...options, secrets: masking ? masking.known : undefined };
};
