import { check, checkCount, checkOptions } from '../misuse.js';
import { bareKey, type KeyList } from '../secrets/keys.js';
import { isArray, isString, read } from '../values/read.js';

export interface SerializeOptions {
  /** `false` masks nothing. A list masks more keys: a string by how a key ends, a RegExp by matching it. */
  redact?: boolean | readonly (string | RegExp)[] | undefined;
  /** Keys whose fields are left out, at any depth. They are written as for `redact`. */
  omit?: readonly (string | RegExp)[] | undefined;
  /** `false` leaves stacks out. */
  stack?: boolean | undefined;
  /** How deep objects nest inside a field. Default 8. */
  maxDepth?: number | undefined;
  /** The causes of one chain. A longer chain loses its middle, and keeps its root. Default 100. */
  maxCauses?: number | undefined;
  /** The items of one array, object or group. Default 100. */
  maxItems?: number | undefined;
  /** The characters of one string. Default 10,000. */
  maxStringLength?: number | undefined;
}

export interface Limits {
  readonly maxDepth: number;
  readonly maxCauses: number;
  readonly maxItems: number;
  readonly maxStringLength: number;
}

export const limitsOf = (options: SerializeOptions): Limits => {
  checkOptions(options);
  const { maxDepth = 8, maxCauses = 100, maxItems = 100, maxStringLength = 10_000 } = options;
  return {
    maxDepth: checkCount('maxDepth', maxDepth),
    maxCauses: checkCount('maxCauses', maxCauses),
    maxItems: checkCount('maxItems', maxItems),
    maxStringLength: checkCount('maxStringLength', maxStringLength),
  };
};

/** The keys to mask beside the usual ones, or `false` if nothing is masked. */
export const moreSecretKeysOf = ({ redact = true }: SerializeOptions): KeyList | false => {
  if (typeof redact === 'boolean') return redact && [];
  check(isKeyList(redact), 'redact', 'a boolean or an array of keys and RegExps', redact);
  return redact;
};

export const omittedOf = ({ omit = [] }: SerializeOptions): KeyList => {
  check(isKeyList(omit), 'omit', 'an array of keys and RegExps', omit);
  return omit;
};

const isKeyList = (list: unknown): list is KeyList =>
  isArray(list) && list.every((key) => (isString(key) ? bareKey(key) : read(key, 'exec')));

/** The options for a set-up function to keep. A wrong one is refused now, and not at the first failure. */
export const keptOptions = (options: SerializeOptions): SerializeOptions => {
  limitsOf(options);
  moreSecretKeysOf(options);
  omittedOf(options);
  return { ...options };
};
