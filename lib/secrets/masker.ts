// Masking for one output. This is all that the rest of the library needs of this folder.
import { stripAnsi } from '../values/escape.js';
import { DiscoveredValues } from './discovered.js';
import { type Holder, isSecretField } from './fields.js';
import { isListedKey, isSecretKey, type KeyList, KEYWORD } from './keys.js';
import { type KnownSecrets, maskMatches } from './known.js';
import { isSecretItem } from './lists.js';
import { Matcher } from './matcher.js';
import { maskPairs } from './pairs.js';
import { RULE_GROUPS } from './rules.js';
import type { Secrets } from './scan.js';

/** What the options add to the built-in patterns. */
export interface Masking {
  readonly redact: KeyList;
  readonly keep: KeyList;
  readonly omit: KeyList;
  readonly known: KnownSecrets | undefined;
}

export interface Masker {
  /** Whether a value that the rules skip, such as a number or a stack frame, contains a known secret. */
  isKnown(value: string | number): boolean;
  /** Whether a text is only stack frames, with no query or password in their URLs. The rules can skip it then. */
  isPlainFrames(text: string): boolean;
  readonly text: (text: string) => string;
  /** The same for a key or a name, with a fast path for plain words. */
  key(key: string): string;
  hidesField(key: string, value: unknown, holder: Holder): boolean;
  /** `key` is the field that holds the list. */
  hidesItem(list: unknown, index: number, key: string): boolean;
  readonly discovered: DiscoveredValues;
}

/** Keeps the time linear. Real text is stable after one pass. */
const MAX_PASSES = 5;

/** No rule matches less than `a=b`. */
const MIN_SECRET_TEXT = 3;

/** Too short for a token, and without the separator of a key and a value. */
const PLAIN_NAME = /^[\w$./-]{0,18}$/;

type Mask = (text: string) => string;

const unchanged: Mask = (text) => text;

export const NO_MASKER: Masker = {
  isKnown: () => false,
  isPlainFrames: () => true,
  text: unchanged,
  key: unchanged,
  hidesField: () => false,
  hidesItem: () => false,
  discovered: /* @__PURE__ */ new DiscoveredValues(),
};

/**
 * A masker for the built-in patterns and for `masking`, or one that masks nothing if that is `false`.
 * It shares the discovered values of an `outer` masker.
 */
export const createMasker = (masking: Masking | false, outer?: Masker): Masker => {
  if (!masking) return NO_MASKER;
  const { omit, known } = masking;
  const discovered = outer && outer !== NO_MASKER ? outer.discovered : new DiscoveredValues();
  const secrets = createSecrets(masking, discovered);
  const maskByRules: Mask = (text) => applyRules(omit.length ? maskOmittedKeys(text, secrets) : text, secrets);
  const maskKnown: Mask = known ? (text) => known.mask(text) : unchanged;
  const maskOnce: Mask = known ? (text) => known.maskWith(text, maskByRules) : maskByRules;
  const maskAll: Mask = (text) => maskUntilStable(text, maskOnce);
  return {
    isKnown: (value) => !!known && maskKnown(String(value)) !== String(value),
    isPlainFrames,
    text: (text) => (text.length < MIN_SECRET_TEXT && !known ? text : maskIgnoringAnsi(text, maskAll)),
    key: (key) => (PLAIN_NAME.test(key) ? maskKnown(key) : maskAll(key)),
    hidesField: (key, value, holder) => isSecretField(key, value, holder, secrets),
    hidesItem: (list, index, key) => isSecretItem(list, index, key, secrets),
    discovered,
  };
};

/** Makes a function that masks the discovered values. An error may repeat one before it is known to be secret. */
export const createDiscoveredMask = ({ discovered }: Masker): Mask => {
  if (!discovered.values.size) return unchanged;
  const matcher = new Matcher(discovered.values);
  return (text) => maskMatches(text, matcher.find(text));
};

const createSecrets = ({ redact, keep, omit }: Masking, discovered: DiscoveredValues): Secrets => ({
  isSecret: (key) => isListedKey(key, redact) || (isSecretKey(key) && !isListedKey(key, keep)),
  isListed: (key) => isListedKey(key, redact),
  isKept: (key) => isListedKey(key, keep),
  isOmitted: (key) => isListedKey(key, omit),
  // The user's own keys have no known keyword, so then every word is checked.
  keyword: redact.length ? /\w/ : KEYWORD,
  discovered,
});

/** An omitted key cannot be taken out of a text that holds JSON or a query, so its value is masked there. */
const maskOmittedKeys = (text: string, secrets: Secrets): string => {
  const { isOmitted } = secrets;
  return maskPairs(text, { ...secrets, isSecret: isOmitted, isListed: isOmitted, keyword: END_OF_KEY });
};

const END_OF_KEY = /\w(?=\\{0,3}":|=)/;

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
