// A secret key and its value, inside a text: `token=abc`, `Cookie: a=1`, `"password": "abc"`.
import {
  explainsFailure,
  isCallForm,
  isCount,
  isFilePath,
  isPlaceholder,
  looksRandom,
  startsReason,
} from './false-positives.js';
import { REDACTED } from './keys.js';
import { bareValueOf, endOfEnclosed, type Pair } from './pair-values.js';
import { matchFrom, type Secrets, textAfter, textAt, textBefore } from './scan.js';

/** Where a secret value ends, and the quote to put around what replaces it. */
interface Value {
  readonly end: number;
  readonly quote: string;
}

const KEY_CHARACTER = /[\w.-]/;
const REST_OF_KEY = /[\w.-]*/y;

/** A quote, or the bracket of `user[password]=`, then `=`, `%3D`, `=>` or `:`. Not a comparison, nor a frame's `:1:2`. */
const SEPARATOR = /(?:(\\*["'])|(?:\[?\]|(?:%5B)?%5D)(?==))?[ \t]*(=>|%3D|=(?!=+ )|:(?!\d+:\d))[ \t]*/y;

const QUOTE = /\\*["']/y;

export const maskPairs = (text: string, secrets: Secrets): string => {
  const keywords = new RegExp(secrets.keyword.source, 'gi');
  let masked = '';
  let copied = 0;
  for (let found = keywords.exec(text); found; found = keywords.exec(text)) {
    const keyEnd = found.index + textAt(REST_OF_KEY, text, found.index).length;
    keywords.lastIndex = keyEnd;
    const pair = pairAt(text, keyEnd);
    if (!pair || pair.start <= copied || !hasSecretKey(pair, secrets)) continue;
    const value = secretValueOf(text, pair);
    if (!value) continue;
    masked += text.slice(copied, pair.start) + value.quote + REDACTED + value.quote;
    copied = value.end;
  }
  return masked + text.slice(copied);
};

const pairAt = (text: string, keyEnd: number): Pair | undefined => {
  const match = matchFrom(SEPARATOR, text, keyEnd);
  if (!match) return undefined;
  const [whole, keyQuote = '', separator = ''] = match;
  let keyStart = keyEnd;
  while (KEY_CHARACTER.test(text.charAt(keyStart - 1))) keyStart--;

  // In JSON a value may start on the next line.
  const end = keyEnd + whole.length;
  const start = keyQuote ? end + textAt(/\s*/y, text, end).length : end;
  const key = text.slice(keyStart, keyEnd);
  return { before: textBefore(text, keyStart), key, keyQuote, separator, isSpaced: !whole.endsWith(separator), start };
};

const hasSecretKey = ({ before, key, separator }: Pair, { isSecret }: Secrets): boolean => {
  // `$password: String` declares a variable.
  if (separator === ':' && before.endsWith('$')) return false;
  // In JSON text, the `n` of `\n` may stand before it.
  if (before.endsWith('\\') && isSecret(key.slice(1))) return true;
  // A key may have a space in it: `API key`.
  return isSecret(key) || (/\w $/.test(before) && isSecret(before + key.toLowerCase()));
};

/** `Pwd={a;b};` in a connection string. After `=`, any other bracket is a part of the value. */
const BRACED_SETTING = /^\{[^{}]*\}(;|$)/;

/** The value of a pair, unless it is missing or is no secret. */
const secretValueOf = (text: string, pair: Pair): Value | undefined => {
  const { keyQuote, separator, start } = pair;
  const near = textAfter(text, start);
  if (near.startsWith(': ') || near.startsWith(REDACTED) || isQuotedByParser(pair, near)) return undefined;

  const quote = textAt(QUOTE, text, start);
  const isEnclosed = quote || (separator === '=' ? BRACED_SETTING : /^[[{]/).test(near);
  if (isEnclosed ? isHarmlessEnclosed(pair, near) : isHarmlessBare(pair, near)) return undefined;
  const end = isEnclosed ? endOfEnclosed(text, start) : start + bareValueOf(text, pair).length;
  return end > start ? { end, quote: quote || keyQuote } : undefined;
};

const PUNCTUATION = /^(["'`]?)[^\w\s"'`]{1,3}\1(?![^\s:,.)])/;
const SHORT_WORD = /^([^\s\d]{1,16}|[a-z]?\d{1,4}|"\d\w{0,4}")(\s|$)/;
const TOKEN_OBJECT = /^\{\s*"?(type|kind)"?:(?!.*bearer).*\b(line|start|pos|offset)"?:/i;

/** `bad token: '}'`, `Unexpected token: name`, or `token: { type: 'Punctuator', line: 3 }`. */
const isQuotedByParser = ({ before, key }: Pair, near: string): boolean => {
  if (key.toLowerCase() !== 'token') return false;
  if (/(expected|unknown|unrecognized|illegal|near) $/i.test(before)) return SHORT_WORD.test(near);
  return (/\w $/.test(before) && PUNCTUATION.test(near)) || TOKEN_OBJECT.test(near);
};

const FIRST_WORD = /<[\w -]+>|[^\s&"',;)]*?(?=[.:]?([\s&"',;)]|$))/y;
const AUTH_SCHEME = /^(basic|bearer|token|negotiate|digest) /i;

/** These keys are also the names of modules, which head their messages with them: `jwt: audience differs`. */
const TOPIC_KEY = /(jwt|auth|signature)$/i;
const TWO_WORDS = /^`?[A-Za-z]+`? [a-z]/;

/** Where the line lists issues: `[password: lacks digits; token: was used]`. */
const STARTS_AN_ISSUE = /(\[|; )$/;

/** Words that follow a value, where a sentence goes on about it: `letmein was refused`. */
const ABOUT_VALUE = /^\S+ (was|is|for|in|at|from|on|with)\b/;

const PORT_OR_VERSION = /^(\d{2,5}|v?\d{1,3}(\.\d{1,3})+[\w.-]{0,9}|latest)(\/|$)/;
const SCOPE = /^(read|write|list|get|create|update|delete|manage|admin|\*)\b/;

/** A colon also joins the parts of a name, and follows a path: `auth:8080`, `secrets:read`, `POST /auth/token: 500`. */
const isPartOfName = ({ before, key, keyQuote, isSpaced }: Pair, word: string): boolean => {
  if (keyQuote) return false;
  if (/pass|pwd/i.test(key)) return before.endsWith('/') && isSpaced && /^[1-5]\d\d$/.test(word);
  if (before.endsWith('/')) return !looksRandom(word);
  if (isSpaced) return false;
  return /\b[au]rn:\S*$/.test(before) || SCOPE.test(word) || (!/token$/i.test(key) && PORT_OR_VERSION.test(word));
};

/** A placeholder, a count, a path, or after a colon the rest of a sentence. */
const isHarmlessBare = (pair: Pair, near: string): boolean => {
  const { before, key, separator } = pair;
  const word = textAt(FIRST_WORD, near, 0).replace(/^bearer%20/i, '');
  if (isPlaceholder(word) || (/^\d{1,3}$/.test(word) && isCount(key, Number(word)))) return true;
  if (isFilePath(word) || isCallForm(key, near)) return true;
  if (separator !== ':') return false;
  if (isPartOfName(pair, word)) return true;
  if (AUTH_SCHEME.test(near)) return startsReason(near.replace(AUTH_SCHEME, ''));
  const headsText = TOPIC_KEY.test(key) || (STARTS_AN_ISSUE.test(before) && !ABOUT_VALUE.test(near));
  return near.startsWith(`${key} `) || startsReason(near, before) || (headsText && TWO_WORDS.test(near));
};

const BRACKETED_NAME = /\[[\w-]+\]|\{+[\w-]+\}+/y;

/** A placeholder, a sentence that starts with a quoted name, the settings under `auth`, or issues about the field. */
const isHarmlessEnclosed = ({ before, key }: Pair, near: string): boolean => {
  const startsWithOwnName = near.startsWith(`"${key}" `) || near.startsWith(`'${key}' `);
  const isAuthSettings = /auth$/i.test(key) && near.startsWith('{');
  if (startsWithOwnName || isAuthSettings || explainsFailure(near, before)) return true;
  const [, quoted = ''] = /^\\*["']([^"']*?)\\*["']/.exec(near) ?? [];
  if (isFilePath(quoted) || isCallForm(key, quoted)) return true;
  return isPlaceholder(textAt(BRACKETED_NAME, near, 0)) || isIssueList(near);
};

const FIRST_MESSAGE = /^\[\s*\{\s*\\*"?message\\*"?:/;
const FIRST_TEXT = /^\[\s*\\*["']?([^"'\\]*)/;

/** `[{ "message": … }]`, `["is too short"]`, or the members in a line. */
const isIssueList = (near: string): boolean => {
  const [, first = ''] = FIRST_TEXT.exec(near) ?? [];
  return FIRST_MESSAGE.test(near) || startsReason(first);
};
