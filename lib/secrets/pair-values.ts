// Finds where the value of a key-value pair ends: in JSON, a query, a header, a connection string or prose.
import { matchFrom, textAt } from './scan.js';

export interface Pair {
  /** The text before the key. */
  readonly before: string;
  readonly key: string;
  /** The quote that closes the key, as in JSON, or `''`. In nested JSON it includes the backslashes. */
  readonly keyQuote: string;
  readonly separator: string;
  /** Whether a space follows the separator. */
  readonly isSpaced: boolean;
  /** The index of the value. */
  readonly start: number;
}

/** Reads an unquoted value, up to the delimiter that the surrounding syntax uses. */
export const readUnquotedValue = (text: string, { before, key, keyQuote, separator, start }: Pair): string => {
  if (keyQuote) return textAt(/[^\s,}\]]*/y, text, start);
  const mayBeSetting = separator === '=' && (before.endsWith(';') || SETTING_NAME.test(key));
  const setting = mayBeSetting ? textAt(SETTING, text, start) : '';
  if (setting) return setting;

  const scheme = textAt(/(basic|bearer|token) /iy, text, start);
  const isHeader = separator === ':' && !scheme && (STARTS_A_LINE.test(before) || /(tion|cookie)$/i.test(key));
  const opener = before.slice(-1);
  const ending = isHeader ? buildHeaderEnd(opener) : chooseWordEnd(opener);
  const end = matchFrom(ending, text, start + scheme.length)?.index;
  return trimTrailingPunctuation(text.slice(start, end));
};

/** A value in a connection string may contain spaces. It ends at the next setting or at the final `;`. */
const SETTING = /(?:[^;&"\r\n]|&(?!\w{1,40}=|amp;)){1,100}(?=;(?:[\w ]{1,40}=|["':]|$))/y;
const SETTING_NAME = /^[A-Z][a-z]/;

const STARTS_A_LINE = /(^|\n|: |\s\s)$/;

/** A space, a quote, or the next pair. */
const END_OF_WORD = /[\s"]|[;,&](?=[\w.%[\]-]{1,40}=)|[;,](?=[A-Z]\w{1,20} \w{1,20}=)|&(?:amp;|&)|$/g;
const END_IN_QUERY = /[\s"&]|[;,](?=[\w-]{1,40}=)|$/g;
const END_IN_QUOTES = /[\s"]|'[,)]|[;,&](?=[\w-]{1,40}=)|$/g;
const END_IN_OBJECT = /[\s"]|,(?=\w{1,40}[=:])|$/g;

/** The character before the key shows the surrounding syntax: a query, a quoted string or an object. */
const chooseWordEnd = (opener: string): RegExp => {
  if (opener === '?' || opener === '&') return END_IN_QUERY;
  if (opener === "'") return END_IN_QUOTES;
  return opener === '{' ? END_IN_OBJECT : END_OF_WORD;
};

/** What may follow a header's value on the same line: another message, another pair, or the rest of a sentence. */
const AFTER_HEADER = ': |, ?[A-Za-z][\\w-]{0,40}: | (?:was|is|has) ';

/** A header's value ends at the line's end, at the enclosing quote or bracket, or where other text follows. */
const buildHeaderEnd = (opener: string): RegExp => {
  const closer = { "'": "'", '"': '"', '(': ')' }[opener] ?? '';
  return new RegExp(`[\\r\\n${closer}]|${AFTER_HEADER}|$`, 'g');
};

const PUNCTUATION = "'`\\.,;:";
const BRACKETS = ['()', '[]', '{}', '<>'];

/** Trailing punctuation belongs to the surrounding text, as does a closing bracket that the value did not open. */
const trimTrailingPunctuation = (value: string): string => {
  const unopened = BRACKETS.filter((pair) => !value.includes(pair.charAt(0))).map((pair) => pair.charAt(1));
  const closers = PUNCTUATION + unopened.join('');
  let end = value.length;
  while (end && closers.includes(value.charAt(end - 1))) end--;
  return value.slice(0, end);
};

/** Finds the end of the quoted or bracketed value at `index`. If unclosed, it ends with its line or indented block. */
export const findEnclosedEnd = (text: string, index: number): number => {
  let depth = 0;
  let openQuote = '';
  for (let match = matchFrom(DELIMITER, text, index); match; match = DELIMITER.exec(text)) {
    const [token] = match;
    if (token === '\n' || token === '\r') {
      if (openQuote || !textAt(CONTINUATION_LINE, text, match.index)) return match.index;
    } else if (openQuote) openQuote = closesQuote(token, openQuote) ? '' : openQuote;
    else if (/["']$/.test(token)) openQuote = token;
    else if (/[[{]$/.test(token)) depth++;
    else if (/[\]}]$/.test(token)) depth--;
    if (!openQuote && depth <= 0) return match.index + token.length;
  }
  return text.length;
};

/** A line break, or a quote or bracket with its backslashes. Other backslashes match too, so none is scanned twice. */
const DELIMITER = /[\r\n]|\\*["'[\]{}]|\\+/g;

/** A line that continues an object or array: indented but not a stack frame, or starting with a quote, `]` or `}`. */
const CONTINUATION_LINE = /\r?\n(?![ \t]*at )[ \t"'\]}]/y;

/** Each level of JSON inside JSON doubles the backslashes, so `\"` is closed by `\"` or `\\\\\"`, not by `\\\"`. */
const closesQuote = (token: string, openQuote: string): boolean =>
  token.endsWith(openQuote.slice(-1)) && token.length % (2 * openQuote.length) === openQuote.length;
