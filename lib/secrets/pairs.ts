// A secret key and its value, inside a text: `token=abc`, `Cookie: a=1`, `"password": "abc"`.
import { type KeyTest, REDACTED } from './keys.js';

/** Every word matches, so that none is scanned twice. It is a key if `=` or `:` follows, but not a frame's `:1:2`. */
const WORD = /([\w.-]+)(?:(\\*["']|(?:\[?\]|(?:%5B)?%5D)(?==))?[ \t]*(=>?|:(?!\d+:\d))[ \t]*)?/g;
const QUOTE = /["']/;
const STARTS_A_LINE = /(^|\n|: |\s\s)$/;

export const maskPairs = (text: string, isSecret: KeyTest, from: number): string => {
  const words = new RegExp(WORD);
  words.lastIndex = from;
  let masked = '';
  let copied = 0;
  for (let word = words.exec(text); word; word = words.exec(text)) {
    const [, key = '', closer = '', separator] = word;
    const isJson = QUOTE.test(closer);
    const before = text.slice(Math.max(word.index - 8, 0), word.index);
    // A quoted key may have a space in it, and its value may start on the next line.
    if (!separator || !isSecret(isJson && before.endsWith(' ') ? before + key : key)) continue;
    const start = words.lastIndex + (isJson ? matchAt(/\s*/y, text, words.lastIndex).length : 0);

    const isHeader = separator === ':' && (STARTS_A_LINE.test(before) || /(tion|cookie)$/i.test(key));
    const opening = matchAt(separator === '=' ? /\\*["']/y : /\\*["']|[[{]/y, text, start);
    const end = opening ? endOfEnclosed(text, start) : start + matchAt(bareValue(isJson, isHeader), text, start).length;
    if (end === start) continue;

    const jsonQuote = isJson ? closer : '';
    const quote = QUOTE.test(opening) ? opening : jsonQuote;
    masked += text.slice(copied, start) + quote + REDACTED + quote;
    copied = end;
    words.lastIndex = end;
  }
  return masked + text.slice(copied);
};

const bareValue = (isJson: boolean, isHeader: boolean): RegExp => {
  if (isJson) return /[^\s,}\]]*/y;
  return isHeader ? /.*/y : /((basic|bearer) )?[^\s&"]*/iy;
};

const matchAt = (pattern: RegExp, text: string, index: number): string => {
  pattern.lastIndex = index;
  return (pattern.exec(text) || [''])[0];
};

/** Where the quoted or bracketed value at `index` ends. Its quotes may be escaped, as in JSON inside JSON. */
const endOfEnclosed = (text: string, index: number): number => {
  let depth = 0;
  let quote = '';
  let quoteSlashes = 0;
  for (let slashes = 0; index < text.length;) {
    const char = text.charAt(index++);
    if (quote) {
      if (char === quote && slashes % (2 * quoteSlashes + 2) === quoteSlashes) quote = '';
    } else if (`"'`.includes(char)) {
      quote = char;
      quoteSlashes = slashes;
    } else if ('[{'.includes(char)) depth++;
    else if (']}'.includes(char)) depth--;
    slashes = char === '\\' ? slashes + 1 : 0;
    if (!quote && !depth && !slashes) break;
  }
  return index;
};
