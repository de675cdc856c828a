// Where the value after a key ends, in each kind of text.
import { matchFrom, textAt } from './scan.js';

export interface Pair {
  /** What leads up to the key. */
  readonly before: string;
  readonly key: string;
  /** The quote that closes the key, as in JSON, or `''`. Inside other JSON it has backslashes. */
  readonly keyQuote: string;
  readonly separator: string;
  /** Whether a space follows the separator. */
  readonly isSpaced: boolean;
  /** The index of the value. */
  readonly start: number;
}

/** A value without quotes. What would end it in its kind of text is left out. */
export const bareValueOf = (text: string, { before, key, keyQuote, separator, start }: Pair): string => {
  if (keyQuote) return textAt(/[^\s,}\]]*/y, text, start);
  const mayBeSetting = separator === '=' && (before.endsWith(';') || SETTING_NAME.test(key));
  const setting = mayBeSetting ? textAt(SETTING, text, start) : '';
  if (setting) return setting;

  const scheme = textAt(/(basic|bearer|token) /iy, text, start);
  const isHeader = separator === ':' && !scheme && (STARTS_A_LINE.test(before) || /(tion|cookie)$/i.test(key));
  const opener = before.slice(-1);
  const ending = isHeader ? endOfHeader(opener) : endOfWord(opener);
  const end = matchFrom(ending, text, start + scheme.length)?.index;
  return withoutClosers(text.slice(start, end));
};

/** In a connection string a value may have spaces. The next setting ends it, or the string's last `;`. */
const SETTING = /(?:[^;&"\r\n]|&(?!\w{1,40}=|amp;)){1,100}(?=;(?:[\w ]{1,40}=|["':]|$))/y;
const SETTING_NAME = /^[A-Z][a-z]/;

const STARTS_A_LINE = /(^|\n|: |\s\s)$/;

/** A space, a quote, or the next pair. */
const END_OF_WORD = /[\s"]|[;,&](?=[\w.%[\]-]{1,40}=)|[;,](?=[A-Z]\w{1,20} \w{1,20}=)|&(?:amp;|&)|$/g;
const END_IN_QUERY = /[\s"&]|[;,](?=[\w-]{1,40}=)|$/g;
const END_IN_QUOTES = /[\s"]|'[,)]|[;,&](?=[\w-]{1,40}=)|$/g;
const END_IN_OBJECT = /[\s"]|,(?=\w{1,40}[=:])|$/g;

/** The character before a key tells what kind of text it stands in. */
const endOfWord = (opener: string): RegExp => {
  if (opener === '?' || opener === '&') return END_IN_QUERY;
  if (opener === "'") return END_IN_QUOTES;
  return opener === '{' ? END_IN_OBJECT : END_OF_WORD;
};

/** The next message, the next pair, or the rest of a sentence. */
const AFTER_HEADER = ': |, ?[A-Za-z][\\w-]{0,40}: | (?:was|is|has) ';

/** A header ends with its line, with the quote or bracket that it stands in, or where other text goes on. */
const endOfHeader = (opener: string): RegExp => {
  const closer = { "'": "'", '"': '"', '(': ')' }[opener] ?? '';
  return new RegExp(`[\\r\\n${closer}]|${AFTER_HEADER}|$`, 'g');
};

const PUNCTUATION = "'`\\.,;:";
const BRACKETS = ['()', '[]', '{}', '<>'];

/** Punctuation at the end belongs to the text around, and so does a bracket that the value has not opened. */
const withoutClosers = (value: string): string => {
  const unopened = BRACKETS.filter((pair) => !value.includes(pair.charAt(0))).map((pair) => pair.charAt(1));
  const closers = PUNCTUATION + unopened.join('');
  let end = value.length;
  while (end && closers.includes(value.charAt(end - 1))) end--;
  return value.slice(0, end);
};

/** Where the quoted or bracketed value at `index` ends. One that nothing closes ends with its line, or with its block. */
export const endOfEnclosed = (text: string, index: number): number => {
  let depth = 0;
  let openQuote = '';
  for (let mark = matchFrom(MARK, text, index); mark; mark = MARK.exec(text)) {
    const [token] = mark;
    if (token === '\n' || token === '\r') {
      if (openQuote || !textAt(IN_BLOCK, text, mark.index)) return mark.index;
    } else if (openQuote) openQuote = closes(token, openQuote) ? '' : openQuote;
    else if (/["']$/.test(token)) openQuote = token;
    else if (/[[{]$/.test(token)) depth++;
    else if (/[\]}]$/.test(token)) depth--;
    if (!openQuote && depth <= 0) return mark.index + token.length;
  }
  return text.length;
};

/** A line's end, or a quote or a bracket with its backslashes. Other backslashes match too, so none is scanned twice. */
const MARK = /[\r\n]|\\*["'[\]{}]|\\+/g;

/** A line that goes on with an object or a list: it is indented and no frame, or starts as a key or a closer does. */
const IN_BLOCK = /\r?\n(?![ \t]*at )[ \t"'\]}]/y;

/** Each level of JSON inside JSON doubles the backslashes, so `\"` is closed by `\"` or `\\\\\"`, not by `\\\"`. */
const closes = (token: string, openQuote: string): boolean =>
  token.endsWith(openQuote.slice(-1)) && token.length % (2 * openQuote.length) === openQuote.length;
