// A secret key and its value, inside a text: `token=abc`, `Cookie: a=1`, `"password": "abc"`.
import { REDACTED } from './keys.js';
import { isPlaceholder, startsReason } from './ordinary.js';
import { matchFrom, type Secrets, textAfter, textAt, textBefore } from './scan.js';

interface Pair {
  /** What leads up to the key. */
  readonly before: string;
  readonly key: string;
  /** The quote that closes the key, as in JSON, or `''`. Inside other JSON it has backslashes. */
  readonly keyQuote: string;
  readonly separator: string;
  /** The index of the value. */
  readonly start: number;
}

/** Where a secret value ends, and the quote to put around what replaces it. */
interface Value {
  readonly end: number;
  readonly quote: string;
}

const KEY_CHARACTER = /[\w.-]/;
const REST_OF_KEY = /[\w.-]*/y;

/** A quote, or the bracket of `user[password]=`, then `=`, `=>` or `:`. Not a comparison, nor a frame's `:1:2`. */
const SEPARATOR = /(?:(\\*["'])|(?:\[?\]|(?:%5B)?%5D)(?==))?[ \t]*(=>|=(?!=+ )|:(?!\d+:\d))[ \t]*/y;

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
  return { before: textBefore(text, keyStart), key: text.slice(keyStart, keyEnd), keyQuote, separator, start };
};

const hasSecretKey = ({ before, key, separator }: Pair, { isSecret }: Secrets): boolean => {
  // `$password: String` declares a variable.
  if (separator === ':' && before.endsWith('$')) return false;
  // A key may have a space in it: `API key`.
  return isSecret(key) || (/\w $/.test(before) && isSecret(before + key));
};

const secretValueOf = (text: string, pair: Pair): Value | undefined => {
  const { key, keyQuote, separator, start } = pair;
  const near = textAfter(text, start);
  if (near.startsWith(': ') || isParserToken(pair, near)) return undefined;

  const quote = textAt(QUOTE, text, start);
  if (quote || (separator === '=' ? BRACED_SETTING : /^[[{]/).test(near)) {
    return isHarmlessEnclosed(key, near) ? undefined : { end: endOfEnclosed(text, start), quote: quote || keyQuote };
  }
  if (separator === ':' && isSentence(pair, near)) return undefined;
  if (isPlaceholder(textAt(FIRST_WORD, near, 0).replace(/^bearer%20/i, ''))) return undefined;

  const end = start + bareValueOf(text, pair).length;
  return end > start ? { end, quote: keyQuote } : undefined;
};

/** `Pwd={a;b};` in a connection string. */
const BRACED_SETTING = /^\{[^{}]*\}(;|$)/;
const FIRST_WORD = /<[\w -]+>|[^\s&"',;)]*?(?=[.:]?([\s&"',;)]|$))/y;

const AUTH_SCHEME = /^(basic|bearer|token|negotiate|digest) /i;

/** These keys are also the names of modules, which head their messages with them: `jwt: audience differs`. */
const TOPIC_KEY = /(jwt|auth|signature)$/i;

const isSentence = ({ before, key }: Pair, near: string): boolean => {
  if (AUTH_SCHEME.test(near)) return startsReason(near.replace(AUTH_SCHEME, ''));
  return startsReason(near, before) || (TOPIC_KEY.test(key) && /^`?[A-Za-z]+`? [a-z]/.test(near));
};

/** `Unexpected token: '}'`, or `token: { type: 'Punctuator', line: 3 }`. */
const isParserToken = ({ before, key }: Pair, near: string): boolean => {
  if (!/^token$/i.test(key)) return false;
  if (/^(["'`]?)[^\w\s"'`]{1,3}\1(?![^\s:,.)])/.test(near) && /\w $/.test(before)) return true;
  if (/(expected|unknown|illegal) $/i.test(before)) return /^\S{1,16}(\s|$)/.test(near);
  return /^\{\s*"?(type|kind)"?:/.test(near) && /\b(line|start|pos|offset)"?:/.test(near);
};

/** A placeholder, the key's own name, the settings under `auth`, or a list of issues about the field. */
const isHarmlessEnclosed = (key: string, near: string): boolean => {
  const [, quoted] = /^\\*["'`]([^"'\\]*)\\*["'](?! *[,;}\]\n]|$)/.exec(near) ?? [];
  if (quoted === key || isPlaceholder(textAt(/\[[\w-]+\]|\{+[\w-]+\}+/y, near, 0))) return true;
  if (/auth$/i.test(key) && near.startsWith('{')) return true;
  const [, firstText = ''] = /^\[\s*\\*["']([^"\\]*)/.exec(near) ?? [];
  return /^(\[\s*)?\{\s*\\*"?message\\*"?:/.test(near) || startsReason(firstText.replace(/'\s*[,\]].*/, ''));
};

/** A value without quotes. What would end it in its kind of text is left out. */
const bareValueOf = (text: string, { before, key, keyQuote, separator, start }: Pair): string => {
  if (keyQuote) return textAt(/[^\s,}\]]*/y, text, start);
  const setting = separator === '=' && before.endsWith(';') ? textAt(SETTING, text, start) : '';
  if (setting) return setting;

  const scheme = textAt(/(basic|bearer|token) /iy, text, start);
  const isHeader = separator === ':' && !scheme && (STARTS_A_LINE.test(before) || /(tion|cookie)$/i.test(key));
  const ending = isHeader ? endOfHeader(before.slice(-1)) : END_OF_WORD;
  const end = matchFrom(ending, text, start + scheme.length)?.index;
  return withoutClosers(text.slice(start, end));
};

/** In a connection string a value may have spaces, and the next setting ends it. */
const SETTING = /[^;&"\r\n]{1,100}(?=;[\w ]{1,40}=)/y;
const STARTS_A_LINE = /(^|\n|: |\s\s)$/;
const END_OF_WORD = /[\s&"]|[;,](?=[\w-]{1,40}=|[A-Z]\w{1,20} \w{1,20}=)|$/g;

/** A header ends with its line, with the quote or bracket that it stands in, or where the next message starts. */
const endOfHeader = (opener: string): RegExp => {
  const closer = { "'": "'", '"': '"', '(': ')' }[opener] ?? '';
  return new RegExp(`[\\r\\n${closer}]|: |$`, 'g');
};

const withoutClosers = (value: string): string => {
  let end = value.length;
  while (end && ")]}>'`\\.,;:".includes(value.charAt(end - 1)) && !value.endsWith(REDACTED, end)) end--;
  return value.slice(0, end);
};

/** Where the quoted or bracketed value at `index` ends. */
const endOfEnclosed = (text: string, index: number): number => {
  let depth = 0;
  let openQuote = '';
  for (let mark = matchFrom(MARK, text, index); mark; mark = MARK.exec(text)) {
    const [token] = mark;
    if (openQuote) openQuote = closes(token, openQuote) ? '' : openQuote;
    else if (/["']$/.test(token)) openQuote = token;
    else if (/[[{]$/.test(token)) depth++;
    else if (/[\]}]$/.test(token)) depth--;
    if (!openQuote && depth <= 0) return mark.index + token.length;
  }
  return text.length;
};

/** A quote or a bracket, with the backslashes before it. Other backslashes match too, so none is scanned twice. */
const MARK = /\\*["'[\]{}]|\\+/g;

/** Each level of JSON inside JSON doubles the backslashes, so `\"` is closed by `\"` or `\\\\\"`, not by `\\\"`. */
const closes = (token: string, openQuote: string): boolean =>
  token.endsWith(openQuote.slice(-1)) && token.length % (2 * openQuote.length) === openQuote.length;
