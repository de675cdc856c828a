import { valuesIn } from '../secrets/given.js';
import { bareKey, type KeyList, secretKeyTest } from '../secrets/keys.js';
import { KnownValues } from '../secrets/known.js';
import type { Masking } from '../secrets/masker.js';
import { check, checkCount, checkOptions } from '../values/check.js';
import { isArray, isString, read, typeTag, type UnknownObject } from '../values/read.js';
import type { Limits } from './types.js';

export interface SerializeOptions {
  /** `false` masks nothing. A list masks more keys: a string by how a key ends, a RegExp by matching it. */
  redact?: boolean | readonly (string | RegExp)[] | undefined;
  /** Values to mask wherever they stand: a list of them, or an object such as `process.env`, whose secret keys give them. */
  secrets?: readonly (string | undefined)[] | object | undefined;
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

/** What to mask beside the built-in patterns, or `false` if nothing is masked. */
export const parseMasking = ({ redact = true, secrets }: SerializeOptions): Masking | false => {
  const moreKeys = typeof redact === 'boolean' ? [] : redact;
  check(isKeyList(moreKeys), 'redact', 'a boolean or an array of keys and RegExps', redact);
  if (secrets === undefined || secrets instanceof KnownValues) return redact && { moreKeys, known: secrets };
  checkSecrets(secrets);
  return redact && { moreKeys, known: new KnownValues(valuesIn(secrets, secretKeyTest(moreKeys))) };
};

/** The message names the type that was passed, and never the value. */
function checkSecrets(secrets: unknown): asserts secrets is UnknownObject {
  const wrongItem = isArray(secrets) ? secrets.find((item) => item != null && !isString(item)) : undefined;
  if (isArray(secrets) ? wrongItem === undefined : typeTag(secrets) === 'Object') return;
  const got = isArray(secrets) ? `an array with an item of type ${typeTag(wrongItem)}` : `type ${typeTag(secrets)}`;
  throw new TypeError(`secrets must be an array of strings or an object such as process.env, got ${got}`);
}

export const parseOmit = ({ omit = [] }: SerializeOptions): KeyList => {
  check(isKeyList(omit), 'omit', 'an array of keys and RegExps', omit);
  return omit;
};

const isKeyList = (list: unknown): list is KeyList =>
  isArray(list) && list.every((key) => (isString(key) ? bareKey(key) : read(key, 'exec')));

/** For a set-up function: checks the options now, and reads `secrets` once. */
export const compileOptions = (options: SerializeOptions): SerializeOptions => {
  parseLimits(options);
  parseOmit(options);
  const masking = parseMasking(options);
  return { ...options, secrets: masking ? masking.known : undefined };
};
