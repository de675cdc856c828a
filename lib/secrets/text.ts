// The secrets inside a text. Every pattern here takes linear time.
import { isSecretKey, type KeyTest, REDACTED } from './keys.js';
import { maskPairs } from './pairs.js';

const PEM_KEY = /-----BEGIN[A-Z ]*PRIVATE KEY[^]*?(-----END[A-Z ]*-----|$)/g;
// It ends at the last `@` of the host's part, or where a text was clipped. One that holds a `/` is sought less far.
const URL_PASSWORD = /(\/\/[^\s/:"[]*:)(?!\d+[/?]|\/)([^\s/"]+|[^\s"@]{1,100}(@[^\s/"]*)?)(?=@|\.\.\.$)/gm;
const BEARER_TOKEN = /(\bbearer( +|%20))(?!token(?!\S)|realm=)[\w.~+/=%:|-]+/gi;

/** Most text holds no secret, and one scan can tell. False means that it is no secret key either. */
export const mayHoldSecret = (text: string, isSecret: KeyTest): boolean =>
  isSecret !== isSecretKey ||
  (text.length > 4 && /authorization|cookie|pass|secret|token|key|credentials|bearer|\/\/[^\s/:]*:/i.test(text));

/** Whether a stack has only frames from `index` on, and no URL there has a query or a password. Far quicker still. */
export const hasOnlyPlainFrames = (stack: string, index: number): boolean => {
  if (stack[index] !== '\n' || stack.includes('=', index) || stack.includes('@', index)) return false;
  while (index >= 0 && stack.startsWith('at ', index + 5)) index = stack.indexOf('\n', index + 1);
  return index < 0;
};

/** Masks the secrets inside a text. Keys are looked for from index `from` on. */
export const maskText = (text: string, isSecret: KeyTest, from: number): string => {
  const masked = text
    .replace(PEM_KEY, REDACTED)
    .replace(URL_PASSWORD, '$1' + REDACTED)
    .replace(BEARER_TOKEN, '$1' + REDACTED);
  return maskPairs(masked, isSecret, from);
};
