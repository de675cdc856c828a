// The secrets that the program knows, which are masked by value.
import { attempt, type Bag, isArray, isObject, isString } from '../values/read.js';
import { formsOf } from './forms.js';
import { type KeyTest, REDACTED } from './keys.js';
import { isFilePath } from './ordinary.js';

/** A shorter value would be found in ordinary text. */
const MIN_LENGTH = 6;

const URL_PASSWORD = /^[a-z][\w+.:-]*:\/\/[^/:]*:(.+)@/i;

/** The items of an array, or the values of an object's secret keys at any depth, and the password of any URL. */
export const valuesIn = (secrets: Bag, isSecret: KeyTest): string[] => {
  const values: string[] = [];
  // Each object, and whether all that it lists is secret.
  const holders = new Map([[secrets, isArray(secrets)]]);
  for (const [holder, isSecretList] of holders) {
    for (const [key, value] of Object.entries(holder)) {
      const isKept = isSecretList || (isSecret(key) && key !== 'PWD' && key !== 'OLDPWD');
      if (isObject(value) && !holders.has(value)) holders.set(value, isKept && isArray(value));
      if (!isString(value)) continue;
      if (isKept && (isArray(secrets) || !isFilePath(value))) values.push(value);
      const [, password] = URL_PASSWORD.exec(value) ?? [];
      if (password) values.push(password, attempt(() => decodeURIComponent(password)) ?? '');
    }
  }
  return values.filter((value) => value.length >= MIN_LENGTH);
};

/** A hash of the last six characters: each is shifted out of it by the six after it. */
const roll = (hash: number, text: string, index: number): number => ((hash << 3) ^ text.charCodeAt(index)) & 0xffff;

/** Finds all forms of all values in one pass over a text, by the hash of their first six characters. */
export class KnownValues {
  private readonly formsByHash = new Map<number, string[]>();
  /** The same keys, where they are quicker to ask for. */
  private readonly hasHash = new Uint8Array(0x10000);

  constructor(values: string[]) {
    for (const form of new Set(values.flatMap(formsOf))) {
      if (form.length < MIN_LENGTH || REDACTED.includes(form)) continue;
      let hash = 0;
      for (let index = 0; index < MIN_LENGTH; index++) hash = roll(hash, form, index);
      this.hasHash[hash] = 1;
      this.formsByHash.set(hash, [...(this.formsByHash.get(hash) ?? []), form]);
    }
  }

  /** Values that overlap share one mask. */
  mask(text: string): string {
    const { hasHash, formsByHash } = this;
    let masked = '';
    let copied = 0;
    let hash = 0;
    for (let index = 0; index < text.length; index++) {
      hash = roll(hash, text, index);
      if (hasHash[hash] === 0 || index < MIN_LENGTH - 1) continue;
      const start = index + 1 - MIN_LENGTH;
      for (const form of formsByHash.get(hash) as string[]) {
        const length = matchedLength(text, start, form);
        if (length && start >= copied) masked += text.slice(copied, start) + REDACTED;
        if (length) copied = Math.max(copied, start + length);
      }
    }
    return masked + text.slice(copied);
  }
}

/** How much of a form stands at `start`: all of it, its beginning if somebody has cut the text there, or nothing. */
const matchedLength = (text: string, start: number, form: string): number => {
  if (text.startsWith(form, start)) return form.length;
  let length = 0;
  while (text[start + length] === form[length]) length++;
  // The value may go on with a dot, as the mark of a cut does.
  const isCut =
    text.slice(Math.max(start + length - 2, 0), start + length + 3).includes('...') || text[start + length] === '…';
  return length >= MIN_LENGTH && isCut ? length : 0;
};
