// Which keys hold a secret, going by the words of the key and sometimes by the value.
import { isObject, isString, listKeys, readText } from '../values/read.js';
import { isNameOrPath, looksLikeApiKey } from './random.js';

export const REDACTED = '[redacted]';

export type KeyTest = (key: string) => boolean;

/** A list of keys from the options. A string matches the end of a key, and a RegExp is tested against the key. */
export type KeyList = readonly (string | RegExp)[];

/** A quick prefilter: every secret key matches this. When adding a secret key, check that it does. */
export const KEYWORD: RegExp =
  /auth|cookie|pass|pw|secret|token|key|cred|jwt|bearer|sess|sid|sig|_pat\b|pat_|salt|_pin\b|mnemonic/i;

/** The endings of secret keys, with separators removed. A number may follow, as in `Token-0`. */
const SECRET_ENDING =
  /(authorization|cookies?|pass(word|wd|phrase|code)s?|(ssh|db|store|key)pass|pwd|authheader|secrets?|token|(access|refresh|auth|api)tokens|bearer|jwt|signature|credentials?|sess(ion)?id|(api|secret|access|private|auth|account|subscription|signing|encryption|master|license|app|application|client|session|functions|consumer|shared|admin|servicerole|hmac|aes|jwt|ssh|crypto|cipher|webhook)keys?)(\d+|hash|digest|base|confirm(ation)?|repeat|string|value|pem|header)?$/i;

/** These count only as a whole word, since `bypass` and `oauth` are not secrets. */
const SECRET_LAST_WORD = /(^|[\W_])([Pp]ass|PASS|[Aa]uth|AUTH)$|[a-z](Pass|Auth)$|(^|\.)sid$/;

/** A key such as `missingSecrets` holds the names of secrets, not their values. */
const MISSING_NAMES_KEY = /^(missing|unset)_?[A-Za-z]+$/i;

/** Pagination and cancellation tokens. Not every `…PageToken` is one: a Facebook page token is a secret. */
const HARMLESS_TOKEN =
  /((^|next|prev|previous|start)page|paging|pagination|continuation|^next|cursor|skip|sync|resume|scroll|cancel(lation)?)token$/i;

/** Rules may pass all the text before a value as the key, so only this many final characters are checked. */
const MAX_ENDING = 50;

/** `X-Api-Key` and `access_token`, but not `maxTokens` or `tokenType`. */
export const hasSecretEnding: KeyTest = (key) => {
  const end = key.slice(-MAX_ENDING);
  const bare = end.replace(/[\W_]/g, '');
  return (
    !MISSING_NAMES_KEY.test(key) &&
    (SECRET_LAST_WORD.test(end) || (SECRET_ENDING.test(bare) && !HARMLESS_TOKEN.test(bare)))
  );
};

/** In the name of a variable, these words count anywhere: `DB_PASSWORD_PROD`, `API_KEY_V2`. */
const SECRET_WORD =
  /(^|_)([A-Z]*(PASS(WORD|WD|PHRASE)|SECRET)|PASS|PWD?|PAT|TOKEN|CREDS|CREDENTIALS?|SALT|(API|ACCESS|PRIVATE|SIGNING|ENCRYPTION|MASTER)_?KEYS?)\d*_./;
const SECRET_FINAL_WORD = /(^|_)([A-Z]*PW|PAT|TOKEN|CREDS|SALT|PIN|MNEMONIC)\d*$/;

/** A last word which says that the variable is about a secret, and does not hold it: `API_KEY_HEADER`. */
const SETTING_WORD =
  /_(NAME|ID|ARN|HEADER|FIELD|PARAM|PREFIX|FILE|PATH|DIR|URL|URI|ENDPOINT|HOST|PORT|ADDRESS|DOMAIN|REGION|ENV|PROJECT|STORE|BACKEND|SUBJECT|ALGO|TTL|TIMEOUT|EXPIRY|LIFETIME|IN|AT|MS|SECONDS|DAYS|LENGTH|LIMIT|COUNT|ROUND|TYPE|MODE|ALGORITHM|PROVIDER|ISSUER|AUDIENCE|SCOPE|POLICY|VERSION|TABLE|COLUMN|SYMBOL|FORMAT|SIZE|ENCODER|ENCODING|HASHER|STRATEGY|METHOD|DRIVER|ENABLED|REQUIRED)S?$/;

/** Judges an upper-case name such as `JWT_SECRET_OLD`. */
export const isSecretVariable: KeyTest = (name) =>
  !SETTING_WORD.test(name) && (hasSecretEnding(name) || SECRET_WORD.test(name) || SECRET_FINAL_WORD.test(name));

const VARIABLE_NAME = /^[A-Z][A-Z\d_]{0,99}$/;

/** Whether a key's value is a secret, whatever that value is. */
export const isSecretKey: KeyTest = (key) =>
  KEYWORD.test(key) && (VARIABLE_NAME.test(key) ? isSecretVariable(key) : hasSecretEnding(key));

/** `stripeKey` and `redisKey`, `MAPS_KEY_V2`, `AUTH_HEADER`: only the value tells whether these are secret. */
const AMBIGUOUS_KEY = /[\w-]Keys?$|^[\w-]+[_-]keys?$|_KEYS?(_[A-Z\d]+)?$|^\w*(AUTH|TOKEN|KEY|SECRET)\w*_HEADER$/;

/** These often look random, and are never secret. */
const PUBLIC_KEY =
  /(idempotency|cache|pub(lic)?|publishable|site|sort|partition|row|primary|foreign)[_-]?key|_(ID|NAME|ARN)$/i;

/** `STRIPE_KEY`, `X-Acme-Key`. A variable or a header is secret unless its value is a path or a field's name. */
const SERVICE_KEY = /_KEY$|^[Xx]-.+-[Kk]ey$/;
const FIELD_NAME = /^[a-z]+((_|[A-Z])[a-z]+)+$/;

/** Whether a key that is not secret by its name holds something that looks like an API key, or a few of those. */
export const holdsApiKey = (key: string, value: unknown): boolean => {
  if (key.length > 2 * MAX_ENDING || !AMBIGUOUS_KEY.test(key) || PUBLIC_KEY.test(key)) return false;
  if (!isString(value))
    return (
      isObject(value) &&
      listKeys(value)
        .slice(0, 10)
        .some((one) => looksLikeApiKey(readText(value, one)))
    );
  return (
    looksLikeApiKey(value) || (SERVICE_KEY.test(key) && !!value && !isNameOrPath(value) && !FIELD_NAME.test(value))
  );
};

/** A rough test for `messageWithCauses`, which promises no masking and should not bundle the rules for values. */
export const isLikelySecret = (key: string, value: unknown): boolean =>
  hasSecretEnding(key) ||
  (/key|token|secret|pass/i.test(key) && !PUBLIC_KEY.test(key) && isString(value) && /^[\w+/=.-]{20,}$/.test(value));

/** Lower-cases a key and removes its separators. */
export const normalizeKey = (key: string): string => key.toLowerCase().replace(/[\s._-]/g, '');

export const isListedKey = (key: string, list: KeyList): boolean =>
  list.length > 0 &&
  list.some((listed) =>
    isString(listed) ? normalizeKey(key).endsWith(normalizeKey(listed)) : key.search(listed) >= 0,
  );
