// Masking for one output. This is all that the rest of the library needs of this folder.
import { isString } from '../values/read.js';
import { type Holder, isSecretField, isSecretItem } from './fields.js';
import { isListedKey, isSecretKey, type KeyList, KEYWORD, REDACTED } from './keys.js';
import { ANY_KEYWORD, RULES } from './rules.js';
import type { Secrets } from './scan.js';

export interface Masker {
  text(text: string): string;
  hidesField(key: string, value: unknown, holder: Holder): boolean;
  /** `key` is what the list stands under. */
  hidesItem(list: unknown, index: number, key: string): boolean;
}

/** A shorter value could stand anywhere by chance. */
const MIN_REPEATED_LENGTH = 5;

/** Each is sought in every text, so there is a limit. */
const MAX_REPEATED_VALUES = 100;

const NO_MASKER: Masker = { text: (text) => text, hidesField: () => false, hidesItem: () => false };

/**
 * Calls `write` with a masker for the usual keys and `moreKeys`, or for nothing if that is `false`.
 *
 * An error may repeat a rejected value before the place that shows it to be secret. So if `write` meets any, its result
 * is dropped, and it runs once more with those values known.
 */
export const withMasker = <T>(moreKeys: KeyList | false, write: (masker: Masker) => T): T => {
  if (!moreKeys) return write(NO_MASKER);
  const met = new Set<string>();
  const secrets = createSecrets(moreKeys, met);
  const result = write(createMasker(secrets, []));
  if (!met.size) return result;
  const longestFirst = [...met].sort((one, other) => other.length - one.length);
  return write(createMasker(secrets, longestFirst));
};

const createSecrets = (moreKeys: KeyList, met: Set<string>): Secrets => ({
  isSecret: moreKeys.length ? (key) => isSecretKey(key) || isListedKey(key, moreKeys) : isSecretKey,
  // Nothing is known of a user's keys, so then any word may be one.
  keyword: moreKeys.length ? /\w/ : KEYWORD,
  remember(value) {
    const text = isString(value) || typeof value === 'number' ? String(value) : '';
    const isDistinct = text.length >= MIN_REPEATED_LENGTH && !isOwnWord(text);
    if (!isDistinct || met.size >= MAX_REPEATED_VALUES) return;
    met.add(text);
    met.add(JSON.stringify(text).slice(1, -1));
  },
});

/** To mask the word `password` everywhere would tell what the password is. */
const isOwnWord = (text: string): boolean =>
  text.includes(REDACTED) || REDACTED.includes(text) || /^(password|secret|token)$/i.test(text);

const createMasker = (secrets: Secrets, repeated: string[]): Masker => ({
  text(text) {
    const masked = applyRules(text, secrets);
    return repeated.reduce((result, value) => result.split(value).join(REDACTED), masked);
  },
  hidesField: (key, value, holder) => isSecretField(key, value, holder, secrets),
  hidesItem: (list, index, key) => isSecretItem(list, index, key, secrets),
});

const applyRules = (text: string, secrets: Secrets): string => {
  if (secrets.keyword === KEYWORD && !ANY_KEYWORD.test(text)) return text;
  const hasKey = secrets.keyword.test(text);
  let masked = text;
  for (const { keyword, mask } of RULES) if (keyword ? keyword.test(masked) : hasKey) masked = mask(masked, secrets);
  return masked;
};

/** Whether a text is frames alone, and no URL there has a query or a password. That is far quicker to see. */
export const hasOnlyPlainFrames = (text: string): boolean => {
  if (!text.startsWith('\n') || text.includes('=') || URL_WITH_USER.test(text)) return false;
  return !/\n(?! {4}at )/.test(text);
};

const URL_WITH_USER = /\/\/[^\s/]{1,200}@/;
