// Which keys hold a secret.
import { isString } from '../values/read.js';

export const REDACTED = '[redacted]';

export type KeyTest = (key: string) => boolean;

/** Keys as the options list them: a string stands for how a key ends, and a RegExp for the keys that it matches. */
export type KeyList = readonly (string | RegExp)[];

/** Every secret key has one of these in it, and most other text has none. A new key may need a new one. */
export const KEYWORD: RegExp = /auth|cookie|pass|pwd|secret|token|key|credential|jwt|bearer|sess|sid|sig/i;

/** How a secret key ends, without its separators. A number may follow, as in `Token-0`. */
const SECRET_ENDING =
  /(authorization|cookies?|pass(word|wd|phrase|code)s?|(ssh|db|store|key)pass|pwd|authheader|secrets?|token|(access|refresh|auth|api)tokens|bearer|jwt|signature|credentials?|sess(ion)?id|(api|secret|access|private|auth|account|subscription|signing|encryption|master|license|app|application|client|session|functions|consumer|shared|admin|servicerole)keys?)(\d+|hash|digest|base|confirm(ation)?|repeat|string|value|pem|header)?$/i;

/** These count only as a word of their own, since `bypass` and `oauth` are no secrets. */
const SECRET_LAST_WORD = /(^|[\W_])([Pp]ass|PASS|[Aa]uth|AUTH)$|[a-z](Pass|Auth)$|(^|\.)sid$/;

/** What is missing has no value, so `missingSecrets` holds names. */
const ABSENT = /^(missing|unset)_?[A-Za-z]+$/i;

/** Paging and cancelling. A `page` token needs its usual company, since that of a Facebook page is a secret. */
const HARMLESS_TOKEN =
  /((^|next|prev|previous|start)page|paging|pagination|continuation|^next|cursor|skip|sync|resume|scroll|cancel(lation)?)token$/i;

/** A service's key: `STRIPE_KEY`, `stripeKey`, `stripe_key`, `X-Acme-Key`. Not an index, such as `users_email_key`. */
const SERVICE_KEY = /[A-Z\d]{3}_KEY$|[A-Za-z\d]{2}[a-z\d]Key$|^[a-z\d]{3,}_key$|^[Xx]-[\w-]+-[Kk](ey|EY)$/;

/** A key that names a thing, in a table, a store, a queue, a text or on a keyboard, is no service's. */
const NAMING_KEY =
  /(sort|primary|foreign|partition|hash|range|row|shard|unique|index|composite|source|target|parent|local|owner|other|evaluated|start|end|next|first|last|prev(ious)?|old|new|missing|expected|unrecognized|unknown|duplicate|invalid|cache|lock|lookup|search|join|order|product|limit|correlation|map|query|object|file|bucket|blob|storage|item|entry|entity|record|resource|data|field|column|property|meta(data)?|config|settings?|option|cluster|group|routing|binding|dedup\w*|idempotency|message|event|job|task|queue|error|validator|translation|i18n|locale|label|tag|flag|feature|issue|project|tenant|route|type|id|name|pub(lic)?|publishable|site|host|ctrl|alt|shift|hot|has)key$/i;

/** A rule may ask about all the text that leads up to a value. No secret ending is longer than this. */
const MAX_ENDING = 50;

/** Whether a key's value is a secret, going by how the key ends: `X-Api-Key` and `access_token`, not `maxTokens`. */
export const isSecretKey: KeyTest = (key) => {
  if (!KEYWORD.test(key) || ABSENT.test(key)) return false;
  const end = key.slice(-MAX_ENDING);
  const bare = end.replace(/[\W_]/g, '');
  if (SECRET_LAST_WORD.test(end) || (SERVICE_KEY.test(key) && !NAMING_KEY.test(bare))) return true;
  return SECRET_ENDING.test(bare) && !HARMLESS_TOKEN.test(bare);
};

/** A key without its case and separators. */
export const bareKey = (key: string): string => key.toLowerCase().replace(/[\s._-]/g, '');

export const isListedKey = (key: string, list: KeyList): boolean =>
  list.some((listed) => (isString(listed) ? bareKey(key).endsWith(bareKey(listed)) : key.search(listed) >= 0));

export const secretKeyTest = (moreKeys: KeyList): KeyTest =>
  moreKeys.length ? (key) => isSecretKey(key) || isListedKey(key, moreKeys) : isSecretKey;
