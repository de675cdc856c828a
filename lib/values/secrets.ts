// What is secret: under which keys, and where inside a text. Every pattern here takes linear time.
export const REDACTED = '[redacted]';

const SECRET_KEY =
  /(authorization|cookie|pass(word|wd|phrase)|secret|token|(api|secret|access|private)key|credentials)$/;

/** A key without its case and separators. */
export function normalizeKey(key: string): string {
  return key.toLowerCase().replace(/[\0-/:-`{-~]/g, '');
}

/** Whether a key's value is a secret, going by how the key ends: `X-Api-Key` and `access_token`, not `maxTokens`. */
export function isSecretKey(key: string): boolean {
  return SECRET_KEY.test(normalizeKey(key));
}

/** Most text holds no secret, and this one scan tells. It matches wherever anything below could. */
const SUSPECT = /authorization|cookie|pass|secret|token|key|credentials|bearer|@/i;

const PEM_KEY = /-----BEGIN[A-Z ]{0,20}PRIVATE KEY[^]*?(-----END[A-Z ]*-----|$)/g;
const URL_PASSWORD = /(\/\/[^\s/:"]*:)(?!\d+[?#])[^\s/"]+@/g;
const BEARER_TOKEN = /(\bbearer( +|%20))(?!token(?!\S)|realm=)[\w.~+/=%:|-]+/gi;

/** Masks the secrets inside a text. Keys are looked for from index `from` on. */
export function maskText(text: string, isSecret: (key: string) => boolean, from: number): string {
  if (isSecret === isSecretKey && !SUSPECT.test(text)) return text;
  text = text
    .replace(PEM_KEY, REDACTED)
    .replace(URL_PASSWORD, `$1${REDACTED}@`)
    .replace(BEARER_TOKEN, '$1' + REDACTED);

  // Every word matches, so that none is scanned twice. It is a key if `=` or `:` follows, but not a frame's `:1:2`.
  const words = /([\w.-]+)(?:(\\*["']|(?:\]|%5D)(?==))?[ \t]*(=>?|:(?!\d+:\d))[ \t]*)?/g;
  words.lastIndex = from;
  let masked = '';
  let copied = 0;
  for (let word; (word = words.exec(text));) {
    const [, key = '', closer = '', separator] = word;
    if (!separator || !isSecret(key)) continue;

    const start = words.lastIndex;
    const before = text.slice(Math.max(word.index - 2, 0), word.index);
    const isJson = /["']/.test(closer);
    const isHeader = separator === ':' && (/(^|\n|: |\s\s)$/.test(before) || /(tion|cookie)$/i.test(key));
    const opening = matchAt(separator === '=' ? /\\*["']/y : /\\*["']|[[{]/y, text, start);
    const end = opening
      ? endOfEnclosed(text, start)
      : start + matchAt(isJson ? /[^\s,}\]]*/y : isHeader ? /.*/y : /((basic|bearer) )?[^\s&"]*/iy, text, start).length;
    if (end === start) continue;

    const quote = /["']/.test(opening) ? opening : isJson ? closer : '';
    masked += text.slice(copied, start) + quote + REDACTED + quote;
    words.lastIndex = copied = end;
  }
  return masked + text.slice(copied);
}

function matchAt(pattern: RegExp, text: string, index: number): string {
  pattern.lastIndex = index;
  return (pattern.exec(text) || [''])[0];
}

/** Where the quoted or bracketed value at `index` ends. Its quotes may be escaped, as in JSON inside JSON. */
function endOfEnclosed(text: string, index: number): number {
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
}
