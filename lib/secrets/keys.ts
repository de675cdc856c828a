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

/** Paging and cancelling. A `page` token needs its usual company, since that of a Facebook page is a secret. */
const HARMLESS_TOKEN =
  /((^|next|prev|previous|start)page|paging|pagination|continuation|^next|cursor|skip|sync|resume|scroll|cancel(lation)?)token$/i;

/** A service's own header for its key, such as `X-Acme-Key`. The usual ones that name a thing are none. */
const KEY_HEADER = /^x-(?!.*(idempotency|cache|partition|routing|public))[\w-]+-key$/i;

/** A rule may ask about all the text that leads up to a value. No secret ending is longer than this. */
const MAX_ENDING = 50;

/** Whether a key's value is a secret, going by how the key ends: `X-Api-Key` and `access_token`, not `maxTokens`. */
export const isSecretKey: KeyTest = (key) => {
  if (!KEYWORD.test(key)) return false;
  const end = key.slice(-MAX_ENDING);
  const bare = end.replace(/[\W_]/g, '');
  if (SECRET_LAST_WORD.test(end) || KEY_HEADER.test(key)) return true;
  return SECRET_ENDING.test(bare) && !HARMLESS_TOKEN.test(bare);
};

/** A key without its case and separators. */
export const bareKey = (key: string): string => key.toLowerCase().replace(/[\s._-]/g, '');

export const isListedKey = (key: string, list: KeyList): boolean =>
  list.some((listed) => (isString(listed) ? bareKey(key).endsWith(bareKey(listed)) : key.search(listed) >= 0));
