// Masks key-value pairs in text: `token=abc`, `Cookie: a=1`, `"password": "abc"`.
import {
  explainsFailure,
  isCount,
  isFilePath,
  isFunctionSignature,
  isPlaceholder,
  looksLikeReason,
  looksRandom,
} from './false-positives.js';
import { hasSecretEnding, holdsApiKey, REDACTED } from './keys.js';
import { findEnclosedEnd, type Pair, readUnquotedValue } from './pair-values.js';
import { hasRandomPart, looksLikeApiKey } from './random.js';
import { matchFrom, type Secrets, textAfter, textAt, textBefore } from './scan.js';

/** Where a secret value ends, and the quote to put around what replaces it. */
interface SecretValue {
  readonly end: number;
  readonly quote: string;
}

const KEY_CHARACTER = /[\w.-]/;
const REST_OF_KEY = /[\w.-]*/y;

/** An optional quote or `]` (`user[password]=`), then `=`, `%3D`, `=>` or `:`. Not `==`, nor a frame's `:1:2`. */
const SEPARATOR = /(?:(\\*["'])|(?:\[?\]|(?:%5B)?%5D)(?==))?[ \t]*(=>|%3D|=(?!=+ )|:(?!\d+:\d))[ \t]*/y;

const QUOTE = /\\*["']/y;

export const maskPairs = (text: string, secrets: Secrets): string => {
  const keywords = new RegExp(secrets.keyword.source, 'gi');
  let masked = '';
  let copied = 0;
  for (let found = keywords.exec(text); found; found = keywords.exec(text)) {
    const keyEnd = found.index + textAt(REST_OF_KEY, text, found.index).length;
    keywords.lastIndex = keyEnd;
    const pair = parsePair(text, keyEnd);
    if (!pair || pair.start <= copied || !isSecretPair(text, pair, secrets)) continue;
    const value = findSecretValue(text, pair, !!pair.keyQuote && secrets.isListed(pair.key));
    if (!value) continue;
    masked += text.slice(copied, pair.start) + value.quote + REDACTED + value.quote;
    copied = value.end;
  }
  return masked + text.slice(copied);
};

const parsePair = (text: string, keyEnd: number): Pair | undefined => {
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

const FIRST_VALUE = /\\*["']?((?:(?:basic|bearer|token) )?[^\s"'`\\&,;)]*)/iy;

const isSecretPair = (text: string, pair: Pair, { isSecret, isListed, isKept }: Secrets): boolean => {
  const { before, key, separator, start } = pair;
  // `$password: String` declares a variable.
  if (separator === ':' && before.endsWith('$')) return false;
  const ahead = textAfter(text, start);
  const value = matchFrom(FIRST_VALUE, ahead, 0)?.[1] ?? '';
  // `TOKEN_EXPIRED: try again` is an error code with its message, and not a variable.
  const mayBeCode = separator === ':' && !/^\\*["']/.test(ahead) && !hasSecretEnding(key) && !isListed(key);
  if (isSecret(key)) return !mayBeCode || looksLikeApiKey(value);
  if (isKept(key)) return false;
  // In JSON text, the key may have picked up the `n` of a preceding `\n`.
  if (before.endsWith('\\') && isSecret(key.slice(1))) return true;
  // A key may have a space in it: `API key`.
  return (/\w $/.test(before) && isSecret(before + key.toLowerCase())) || holdsApiKey(key, value);
};

/** `Pwd={a;b};` in a connection string. After `=`, any other bracket is a part of the value. */
const BRACED_SETTING = /^\{[^{}]*\}(;|$)/;

/** Finds the value to mask. Returns `undefined` if it is missing or is a false positive. */
const findSecretValue = (text: string, pair: Pair, isAlwaysSecret: boolean): SecretValue | undefined => {
  const { keyQuote, separator, start } = pair;
  const ahead = textAfter(text, start);
  if (ahead.startsWith(': ') || ahead.startsWith(REDACTED) || isSyntaxErrorToken(pair, ahead)) return undefined;

  const quote = textAt(QUOTE, text, start);
  const isEnclosed = quote || (separator === '=' ? BRACED_SETTING : /^[[{]/).test(ahead);
  const isHarmless = isEnclosed ? isHarmlessEnclosed : isHarmlessUnquoted;
  if (!isAlwaysSecret && isHarmless(pair, ahead)) return undefined;
  const end = isEnclosed ? findEnclosedEnd(text, start) : start + readUnquotedValue(text, pair).length;
  return end > start ? { end, quote: quote || keyQuote } : undefined;
};

const PUNCTUATION = /^(["'`]?)[^\w\s"'`]{1,3}\1(?![^\s:,.)])/;
const SHORT_WORD = /^([^\s\d]{1,16}|[a-z]?\d{1,4}|"\d\w{0,4}")(\s|$)/;
const TOKEN_OBJECT = /^\{\s*"?(type|kind)"?:(?!.*bearer).*\b(line|start|pos|offset)"?:/i;

/** `bad token: '}'`, `Unexpected token: name`, or `token: { type: 'Punctuator', line: 3 }`. */
const isSyntaxErrorToken = ({ before, key }: Pair, ahead: string): boolean => {
  if (key.toLowerCase() !== 'token') return false;
  if (/(expected|unknown|unrecognized|illegal|near) $/i.test(before)) return SHORT_WORD.test(ahead);
  return (/\w $/.test(before) && PUNCTUATION.test(ahead)) || TOKEN_OBJECT.test(ahead);
};

const FIRST_WORD = /<[\w -]+>|[^\s&"',;)]*?(?=[.:]?([\s&"',;)]|$))/y;
const AUTH_SCHEME = /^(basic|bearer|token|negotiate|digest) /i;

/** Unlike a password, the secret under these keys is never made of words. */
const GENERATED_SECRET_KEY = /(token|jwt|auth|signature)$/i;

const MIN_TOKEN_LENGTH = 12;

/** Two plain words of any language, or a script that is written without spaces. */
const PROSE =
  /^`?\p{L}[\p{Ll}\p{Lo}\p{M}'’]{1,18}[`,]? \p{L}['’]?\p{L}|^[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u;

/** How `messageWithCauses` lists issues: `[password: lacks digits; token: was used]`. */
const STARTS_AN_ISSUE = /(\[|; )$/;

/** A sentence about the value, whose first word is then the secret: `letmein was refused`. */
const ABOUT_VALUE = /^\S+ (was|is|for|in|at|from|on|with)\b/;

const PORT_OR_VERSION = /^(\d{2,5}|v?\d{1,3}(\.\d{1,3})+[\w.-]{0,9}|latest)(\/|$)/;
const SCOPE = /^(read|write|list|get|create|update|delete|manage|admin|\*)\b/;

/** Whether the colon is part of a name or follows a path: `auth:8080`, `secrets:read`, `POST /auth/token: 500`. */
const isPartOfName = ({ before, key, keyQuote, isSpaced }: Pair, word: string): boolean => {
  if (keyQuote) return false;
  if (/pass|pwd/i.test(key)) return before.endsWith('/') && isSpaced && /^[1-5]\d\d$/.test(word);
  if (before.endsWith('/')) return !looksRandom(word);
  if (isSpaced) return false;
  return /\b[au]rn:\S*$/.test(before) || SCOPE.test(word) || (!/token$/i.test(key) && PORT_OR_VERSION.test(word));
};

/** Whether an unquoted value is a placeholder, a count, a path or, after a colon, the rest of a sentence. */
const isHarmlessUnquoted = (pair: Pair, ahead: string): boolean => {
  const { before, key, separator } = pair;
  const word = textAt(FIRST_WORD, ahead, 0).replace(/^bearer%20/i, '');
  if (isPlaceholder(word) || (/^\d{1,3}$/.test(word) && isCount(key, Number(word)))) return true;
  if (isFilePath(word) || isFunctionSignature(key, ahead)) return true;
  if (separator !== ':') return false;
  if (isPartOfName(pair, word)) return true;
  if (AUTH_SCHEME.test(ahead)) return looksLikeReason(ahead.replace(AUTH_SCHEME, ''));
  const mayBeProse = GENERATED_SECRET_KEY.test(key) || (STARTS_AN_ISSUE.test(before) && !ABOUT_VALUE.test(ahead));
  return (
    ahead.startsWith(`${key} `) ||
    looksLikeReason(ahead, before) ||
    (mayBeProse && PROSE.test(ahead) && !hasRandomPart(word, MIN_TOKEN_LENGTH))
  );
};

const BRACKETED_NAME = /\[[\w-]+\]|\{+[\w-]+\}+/y;

/** Whether a quoted or bracketed value is a placeholder, the start of a sentence, an `auth` object or an issue list. */
const isHarmlessEnclosed = ({ before, key }: Pair, ahead: string): boolean => {
  const startsWithOwnName = ahead.startsWith(`"${key}" `) || ahead.startsWith(`'${key}' `);
  const isAuthSettings = /auth$/i.test(key) && ahead.startsWith('{');
  if (startsWithOwnName || isAuthSettings || explainsFailure(ahead, before)) return true;
  const [, quoted = ''] = /^\\*["']([^"']*?)\\*["']/.exec(ahead) ?? [];
  if (isFilePath(quoted) || isFunctionSignature(key, quoted)) return true;
  return isPlaceholder(textAt(BRACKETED_NAME, ahead, 0)) || isIssueList(ahead);
};

const FIRST_MESSAGE = /^\[\s*\{\s*\\*"?message\\*"?:/;
const FIRST_TEXT = /^\[\s*\\*["']?([^"'\\]*)/;

/** `[{ "message": … }]`, `["is too short"]`, or a group's members as `messageWithCauses` lists them. */
const isIssueList = (ahead: string): boolean => {
  const [, first = ''] = FIRST_TEXT.exec(ahead) ?? [];
  return FIRST_MESSAGE.test(ahead) || looksLikeReason(first);
};
