// Masking for one output. This is all that the rest of the library needs of this folder.
import { stripAnsi } from '../values/escape.js';
import { isString } from '../values/read.js';
import { checkField, type Holder } from './fields.js';
import { isListedKey, type KeyList, KEYWORD, REDACTED, secretKeyTest } from './keys.js';
import type { KnownValues } from './known.js';
import { isSecretItem } from './lists.js';
import { RULE_GROUPS } from './rules.js';
import type { Secrets } from './scan.js';

/** What the options say to mask, beside the usual. */
export interface Masking {
  readonly moreKeys: KeyList;
  readonly known: KnownValues | undefined;
}

export interface Masker {
  /** Whether a known value is in what no rule needs to see, such as a number. */
  isKnown(value: string | number): boolean;
  /** Whether a text is lines of frames with nothing for the rules: no URL there has a query or a password. */
  isPlainFrames(text: string): boolean;
  /** Whether the user has named this key. */
  isListed(key: string): boolean;
  text(text: string): string;
  /** The same for a key or a name, which seldom needs a look. */
  key(key: string): string;
  hidesField(key: string, value: unknown, holder: Holder): boolean;
  /** `key` is what the list stands under. */
  hidesItem(list: unknown, index: number, key: string): boolean;
}

/** A shorter value could stand anywhere by chance. */
const MIN_REPEATED_LENGTH = 5;

/** Each is sought in every text, so there is a limit. */
const MAX_REPEATED_VALUES = 100;

/** Keeps the time linear. Real text has settled after one. */
const MAX_PASSES = 5;

/** No rule matches less than `a=b`. */
const MIN_SECRET_TEXT = 3;

/** Too short for a token, and with no room for a key and a value. */
const NAME = /^[\w$-]{0,18}$/;

const asItIs: Mask = (text) => text;

export const NO_MASKER: Masker = {
  isKnown: () => false,
  isPlainFrames: () => true,
  isListed: () => false,
  text: asItIs,
  key: asItIs,
  hidesField: () => false,
  hidesItem: () => false,
};

/**
 * Calls `write` with a masker for the usual secrets and those of `masking`, or for nothing if that is `false`.
 *
 * An error may repeat a rejected value before the place that shows it to be secret. If `write` has let such a value
 * through, its result is dropped, and it runs once more with those values known.
 */
export const withMasker = <T>(masking: Masking | false, write: (masker: Masker) => T): T => {
  if (!masking) return write(NO_MASKER);
  const { moreKeys, known } = masking;
  const rejected = new Set<string>();
  const secrets = createSecrets(moreKeys, rejected);
  const written: string[] = [];
  const result = write(
    createMasker(secrets, known, (text) => {
      written.push(text);
      return text;
    }),
  );

  const repeated = [...rejected].filter((value) => written.some((text) => text.includes(value)));
  if (!repeated.length) return result;
  repeated.sort((one, other) => other.length - one.length);
  return write(
    createMasker(secrets, known, (text) => repeated.reduce((rest, value) => rest.split(value).join(REDACTED), text)),
  );
};

const createSecrets = (moreKeys: KeyList, rejected: Set<string>): Secrets => ({
  isSecret: secretKeyTest(moreKeys),
  isListed: (key) => moreKeys.length > 0 && isListedKey(key, moreKeys),
  // Nothing is known of a user's keys, so then any word may be one.
  keyword: moreKeys.length ? /\w/ : KEYWORD,
  remember(value) {
    const text = isString(value) || typeof value === 'number' ? String(value) : '';
    const isDistinct = text.length >= MIN_REPEATED_LENGTH && !isOwnWord(text);
    if (!isDistinct || rejected.size >= MAX_REPEATED_VALUES) return;
    rejected.add(text);
    rejected.add(JSON.stringify(text).slice(1, -1));
  },
});

/** To mask the word `password` everywhere would tell what the password is. */
const isOwnWord = (text: string): boolean =>
  text.includes(REDACTED) || REDACTED.includes(text) || /^(password|secret|token)$/i.test(text);

type Mask = (text: string) => string;

/** `finish` gets each text last. */
const createMasker = (secrets: Secrets, known: KnownValues | undefined, finish: Mask): Masker => {
  const maskByRules: Mask = (text) => applyRules(text, secrets);
  const maskKnown: Mask = known ? (text) => known.mask(text) : asItIs;
  const maskOnce: Mask = (text) => finish(known ? known.maskWith(text, maskByRules) : maskByRules(text));
  const maskAll: Mask = (text) => maskUntilStable(text, maskOnce);
  return {
    isKnown: (value) => !!known && maskKnown(String(value)) !== String(value),
    isPlainFrames,
    isListed: secrets.isListed,
    text: (text) => (text.length < MIN_SECRET_TEXT ? text : maskIgnoringAnsi(text, maskAll)),
    key: (key) => (NAME.test(key) ? maskKnown(key) : maskAll(key)),
    hidesField: (key, value, holder) => checkField(key, value, holder, secrets),
    hidesItem: (list, index, key) => isSecretItem(list, index, key, secrets),
  };
};

/** A colour code between a key and its value would hide the secret. A text loses its colours only if it has one. */
const maskIgnoringAnsi = (text: string, mask: Mask): string => {
  const plain = text.includes('\x1b') ? stripAnsi(text) : text;
  const masked = mask(plain);
  return masked === plain ? text : masked;
};

/** What one rule masks may change what another sees. So they run until nothing changes, as a later masking would. */
const maskUntilStable = (text: string, maskOnce: Mask): string => {
  let masked = text;
  for (let pass = 0; pass < MAX_PASSES; pass++) {
    const next = maskOnce(masked);
    if (next === masked) break;
    masked = next;
  }
  return masked;
};

/** Most text has no keyword, and then no rule runs. */
const applyRules = (text: string, secrets: Secrets): string => {
  if (NAME.test(text)) return text;
  let masked = text;
  for (const { keyword, rules } of RULE_GROUPS) {
    const pattern = keyword === 'secret keys' ? secrets.keyword : keyword;
    if (pattern.test(masked)) for (const rule of rules) masked = rule(masked, secrets);
  }
  return masked;
};

const isPlainFrames = (text: string): boolean =>
  !text.includes('=') && !(text.includes('@') && URL_WITH_USER.test(text)) && !OTHER_LINE.test(text);

const OTHER_LINE = /\n(?! {4}at )/;
const URL_WITH_USER = /\/\/[^\s/]{1,200}@/;
