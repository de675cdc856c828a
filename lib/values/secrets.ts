// What is secret: under which keys, and where inside a text. Every pattern here takes linear time.
export const REDACTED = '[redacted]';

/** Whether a key's value is a secret, going by how the key ends: `X-Api-Key` and `access_token`, not `maxTokens`. */
export const isSecretKey = (key: string): boolean => {
  const ending =
    /(authorization|cookie|pass(word|wd|phrase)|secret|token|(api|secret|access|private)key|credentials)$/i;
  return ending.test(key.replace(/[\W_]/g, ''));
};

const PEM_KEY = /-----BEGIN[A-Z ]*PRIVATE KEY[^]*?(-----END[A-Z ]*-----|$)/g;
// It ends at the last `@` of the host's part, or where a text was clipped. One that holds a `/` is sought less far.
const URL_PASSWORD = /(\/\/[^\s/:"[]*:)(?!\d+[/?]|\/)([^\s/"]+|[^\s"@]{1,100}(@[^\s/"]*)?)(?=@|\.\.\.$)/gm;
const BEARER_TOKEN = /(\bbearer( +|%20))(?!token(?!\S)|realm=)[\w.~+/=%:|-]+/gi;

/** Most text holds no secret, and one scan can tell. False means that it is no secret key either. */
export const mayHoldSecret = (text: string, isSecret: (key: string) => boolean): boolean =>
  isSecret !== isSecretKey ||
  (text.length > 4 && /authorization|cookie|pass|secret|token|key|credentials|bearer|\/\/[^\s/:]*:/i.test(text));

/** Whether a stack has only frames from `index` on, and no URL there has a query or a password. Far quicker still. */
export const hasOnlyPlainFrames = (stack: string, index: number): boolean => {
  if (stack[index] !== '\n' || stack.includes('=', index) || stack.includes('@', index)) return false;
  while (index >= 0 && stack.startsWith('at ', index + 5)) index = stack.indexOf('\n', index + 1);
  return index < 0;
};

/** Masks the secrets inside a text. Keys are looked for from index `from` on. */
export const maskText = (text: string, isSecret: (key: string) => boolean, from: number): string => {
  text = text
    .replace(PEM_KEY, REDACTED)
    .replace(URL_PASSWORD, '$1' + REDACTED)
    .replace(BEARER_TOKEN, '$1' + REDACTED);

  // Every word matches, so that none is scanned twice. It is a key if `=` or `:` follows, but not a frame's `:1:2`.
  const words = /([\w.-]+)(?:(\\*["']|(?:\[?\]|(?:%5B)?%5D)(?==))?[ \t]*(=>?|:(?!\d+:\d))[ \t]*)?/g;
  words.lastIndex = from;
  let masked = '';
  let copied = 0;
  for (let word; (word = words.exec(text));) {
    const [, key = '', closer = '', separator] = word;
    const isJson = /["']/.test(closer);
    const before = text.slice(Math.max(word.index - 8, 0), word.index);
    // A quoted key may have a space in it, and its value may start on the next line.
    if (!separator || !isSecret(isJson && before.endsWith(' ') ? before + key : key)) continue;
    const start = words.lastIndex + (isJson ? matchAt(/\s*/y, text, words.lastIndex).length : 0);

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
