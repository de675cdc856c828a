// Which keys hold a secret.
import { isString } from '../values/read.js';

export const REDACTED = '[redacted]';

export type KeyTest = (key: string) => boolean;

/** A list of keys from the options. A string matches the end of a key, and a RegExp is tested against the key. */
export type KeyList = readonly (string | RegExp)[];

/** A quick prefilter: every secret key contains one of these. When adding a secret key, check that this matches it. */
export const KEYWORD: RegExp = /auth|cookie|pass|pwd|secret|token|key|credential|jwt|bearer|sess|sid|sig/i;

/** The endings of secret keys, with separators removed. A number may follow, as in `Token-0`. */
const SECRET_ENDING =
  /(authorization|cookies?|pass(word|wd|phrase|code)s?|(ssh|db|store|key)pass|pwd|authheader|secrets?|token|(access|refresh|auth|api)tokens|bearer|jwt|signature|credentials?|sess(ion)?id|(api|secret|access|private|auth|account|subscription|signing|encryption|master|license|app|application|client|session|functions|consumer|shared|admin|servicerole)keys?)(\d+|hash|digest|base|confirm(ation)?|repeat|string|value|pem|header)?$/i;

/** These count only as a whole word, since `bypass` and `oauth` are not secrets. */
const SECRET_LAST_WORD = /(^|[\W_])([Pp]ass|PASS|[Aa]uth|AUTH)$|[a-z](Pass|Auth)$|(^|\.)sid$/;

/** A key such as `missingSecrets` holds the names of secrets, not their values. */
const MISSING_NAMES_KEY = /^(missing|unset)_?[A-Za-z]+$/i;

/** Pagination and cancellation tokens. Not every `…PageToken` is one: a Facebook page token is a secret. */
const HARMLESS_TOKEN =
  /((^|next|prev|previous|start)page|paging|pagination|continuation|^next|cursor|skip|sync|resume|scroll|cancel(lation)?)token$/i;

/** A service's key: `STRIPE_KEY`, `stripeKey`, `stripe_key`, `X-Acme-Key`. Not an index, such as `users_email_key`. */
const SERVICE_KEY = /[A-Z\d]{3}_KEY$|[A-Za-z\d]{2}[a-z\d]Key$|^[a-z\d]{3,}_key$|^[Xx]-[\w-]+-[Kk](ey|EY)$/;

/** Exceptions to SERVICE_KEY: keys that identify a row, cache entry, message, translation, keyboard key and so on. */
const IDENTIFIER_KEY =
  /(sort|primary|foreign|partition|hash|range|row|shard|unique|index|composite|source|target|parent|local|owner|other|evaluated|start|end|next|first|last|prev(ious)?|old|new|missing|expected|unrecognized|unknown|duplicate|invalid|cache|lock|lookup|search|join|order|product|limit|correlation|map|query|object|file|bucket|blob|storage|item|entry|entity|record|resource|data|field|column|property|meta(data)?|config|settings?|option|cluster|group|routing|binding|dedup\w*|idempotency|message|event|job|task|queue|error|validator|translation|i18n|locale|label|tag|flag|feature|issue|project|tenant|route|type|id|name|pub(lic)?|publishable|site|host|ctrl|alt|shift|hot|has)key$/i;

/** Rules may pass all the text before a value as the key, so only this many final characters are checked. */
const MAX_ENDING = 50;

/** Whether a key's value is a secret, going by how the key ends: `X-Api-Key` and `access_token`, not `maxTokens`. */
export const isSecretKey: KeyTest = (key) => {
  if (!KEYWORD.test(key) || MISSING_NAMES_KEY.test(key)) return false;
  const end = key.slice(-MAX_ENDING);
  const bare = end.replace(/[\W_]/g, '');
  if (SECRET_LAST_WORD.test(end) || (SERVICE_KEY.test(key) && !IDENTIFIER_KEY.test(bare))) return true;
  return SECRET_ENDING.test(bare) && !HARMLESS_TOKEN.test(bare);
};

/** Lower-cases a key and removes its separators. */
export const bareKey = (key: string): string => key.toLowerCase().replace(/[\s._-]/g, '');

export const isListedKey = (key: string, list: KeyList): boolean =>
  list.some((listed) => (isString(listed) ? bareKey(key).endsWith(bareKey(listed)) : key.search(listed) >= 0));

export const secretKeyTest = (moreKeys: KeyList): KeyTest =>
  moreKeys.length ? (key) => isSecretKey(key) || isListedKey(key, moreKeys) : isSecretKey;
