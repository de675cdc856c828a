// Masking for one output. This is all that the rest of the library needs of this folder.
import { stripAnsi } from '../values/escape.js';
import { isString } from '../values/read.js';
import { checkField, type Holder } from './fields.js';
import { isListedKey, type KeyList, KEYWORD, REDACTED, secretKeyTest } from './keys.js';
import type { KnownValues } from './known.js';
import { isSecretItem } from './lists.js';
import { RULE_GROUPS } from './rules.js';
import type { Secrets } from './scan.js';

/** What the options add to the built-in patterns. */
export interface Masking {
  readonly moreKeys: KeyList;
  readonly known: KnownValues | undefined;
}

export interface Masker {
  /** Whether a value that the rules skip, such as a number or a stack frame, contains a known secret. */
  isKnown(value: string | number): boolean;
  /** Whether a text is only stack frames, with no query or password in their URLs. The rules can skip it then. */
  isPlainFrames(text: string): boolean;
  text(text: string): string;
  /** The same for a key or a name, with a fast path for plain words. */
  key(key: string): string;
  hidesField(key: string, value: unknown, holder: Holder): boolean;
  /** `key` is the field that holds the list. */
  hidesItem(list: unknown, index: number, key: string): boolean;
  /** Masked values that the error may repeat elsewhere, such as a password that a validator discovered. */
  readonly discovered: Set<string>;
}

/** A shorter value could occur anywhere by chance. */
const MIN_DISCOVERED_LENGTH = 5;

/** Each one is searched for in every text, so their number is limited. */
const MAX_DISCOVERED_VALUES = 100;

/** Keeps the time linear. Real text is stable after one pass. */
const MAX_PASSES = 5;

/** No rule matches less than `a=b`. */
const MIN_SECRET_TEXT = 3;

/** Too short for a token, and without the separator of a key and a value. */
const PLAIN_NAME = /^[\w$-]{0,18}$/;

type Mask = (text: string) => string;

const unchanged: Mask = (text) => text;

export const NO_MASKER: Masker = {
  isKnown: () => false,
  isPlainFrames: () => true,
  text: unchanged,
  key: unchanged,
  hidesField: () => false,
  hidesItem: () => false,
  discovered: /* @__PURE__ */ new Set(),
};

/**
 * A masker for the built-in patterns and for `masking`, or one that masks nothing if that is `false`.
 * It shares the discovered values of an `outer` masker.
 */
export const createMasker = (masking: Masking | false, outer?: Masker): Masker => {
  if (!masking) return NO_MASKER;
  const { moreKeys, known } = masking;
  const discovered = outer && outer !== NO_MASKER ? outer.discovered : new Set<string>();
  const secrets = createSecrets(moreKeys, discovered);
  const maskByRules: Mask = (text) => applyRules(text, secrets);
  const maskKnown: Mask = known ? (text) => known.mask(text) : unchanged;
  const maskOnce: Mask = known ? (text) => known.maskWith(text, maskByRules) : maskByRules;
  const maskAll: Mask = (text) => maskUntilStable(text, maskOnce);
  return {
    isKnown: (value) => !!known && maskKnown(String(value)) !== String(value),
    isPlainFrames,
    text: (text) => (text.length < MIN_SECRET_TEXT ? text : maskIgnoringAnsi(text, maskAll)),
    key: (key) => (PLAIN_NAME.test(key) ? maskKnown(key) : maskAll(key)),
    hidesField: (key, value, holder) => checkField(key, value, holder, secrets),
    hidesItem: (list, index, key) => isSecretItem(list, index, key, secrets),
    discovered,
  };
};

/** Masks the values that the masker has discovered so far. An error may repeat one before it is known to be secret. */
export const maskDiscovered = ({ discovered }: Masker, text: string): string =>
  [...discovered]
    .filter((value) => text.includes(value))
    .sort((one, other) => other.length - one.length)
    .reduce((masked, value) => masked.split(value).join(REDACTED), text);

const createSecrets = (moreKeys: KeyList, discovered: Set<string>): Secrets => ({
  isSecret: secretKeyTest(moreKeys),
  isListed: (key) => moreKeys.length > 0 && isListedKey(key, moreKeys),
  // The user's own keys have no known keyword, so then every word is checked.
  keyword: moreKeys.length ? /\w/ : KEYWORD,
  remember(value) {
    const text = isString(value) || typeof value === 'number' ? String(value) : '';
    const isDistinct = text.length >= MIN_DISCOVERED_LENGTH && !isGenericWord(text);
    if (!isDistinct || discovered.size >= MAX_DISCOVERED_VALUES) return;
    discovered.add(text);
    discovered.add(JSON.stringify(text).slice(1, -1));
  },
});

/** Masking the word `password` everywhere would reveal what the password is. */
const isGenericWord = (text: string): boolean =>
  text.includes(REDACTED) || REDACTED.includes(text) || /^(password|secret|token)$/i.test(text);

/** A colour code between a key and its value would hide the secret. Colours are removed only if something is masked. */
const maskIgnoringAnsi = (text: string, mask: Mask): string => {
  const plain = text.includes('\x1b') ? stripAnsi(text) : text;
  const masked = mask(plain);
  return masked === plain ? text : masked;
};

/** What one rule masks may change what another sees. They run until nothing changes, so that masking twice changes nothing. */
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
  if (PLAIN_NAME.test(text)) return text;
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
