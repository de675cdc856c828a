// The secrets that the program knows, which are masked by value.
import { attempt, type Bag, isArray, isObject, isString } from '../values/read.js';
import { formsOf } from './forms.js';
import { type KeyTest, REDACTED } from './keys.js';
import { isCount, isFilePath } from './ordinary.js';

/** A shorter value would be found in ordinary text. */
const MIN_LENGTH = 6;

/** A password may hold a `/` or an `@`, and so may a query. So it ends at the host, or else at the last `@` of all. */
const URL_PASSWORDS = [/^[a-z][\w+.:-]*:\/\/[^/:]*:([^/?]+)@/i, /^[a-z][\w+.:-]*:\/\/[^/:]*:(.+)@/i];

/** The items of an array, or the values of an object's secret keys at any depth, and the password of any URL. */
export const valuesIn = (secrets: Bag, isSecret: KeyTest): string[] => {
  const values: string[] = [];
  // Each object, and whether all that it holds is secret. The settings under `auth` go key by key.
  const holders = new Map([[secrets, isArray(secrets)]]);
  for (const [holder, isSecretList] of holders) {
    for (const [key, value] of Object.entries(holder)) {
      const isKept = isSecretList || (isSecret(key) && key !== 'PWD' && key !== 'OLDPWD');
      if (isObject(value) && !holders.has(value)) holders.set(value, isKept && !/auth$/i.test(key));
      if (isKept && typeof value === 'number' && !isCount(key, value)) values.push(String(value));
      if (!isString(value)) continue;
      if (isKept && (isArray(secrets) || !isFilePath(value))) values.push(value);
      for (const [, password = ''] of URL_PASSWORDS.map((pattern) => pattern.exec(value) ?? []))
        values.push(password, attempt(() => decodeURIComponent(password)) ?? '');
    }
  }
  return values.filter((value) => value.length >= MIN_LENGTH);
};

/** A hash of the last six characters: each is shifted out of it by the six after it. */
const roll = (hash: number, text: string, index: number): number => ((hash << 3) ^ text.charCodeAt(index)) & 0xffff;

/** A text as one word of the same length, of which no pattern takes a part. */
const asWord = (text: string): string => text.replace(/[^A-Za-z\d]/g, 'x');

/** Finds all forms of all values in one pass over a text, by the hash of their first six characters. */
export class KnownValues {
  private readonly formsByHash = new Map<number, string[]>();
  /** The same keys, where they are quicker to ask for. */
  private readonly hasHash = new Uint8Array(0x10000);

  constructor(values: string[]) {
    const forms = values.flatMap(formsOf).filter((form) => form.length >= MIN_LENGTH && !REDACTED.includes(form));
    for (const form of new Set([...forms, ...forms.map(asWord)])) {
      let hash = 0;
      for (let index = 0; index < MIN_LENGTH; index++) hash = roll(hash, form, index);
      this.hasHash[hash] = 1;
      this.formsByHash.set(hash, [...(this.formsByHash.get(hash) ?? []), form]);
    }
  }

  mask(text: string): string {
    return this.replace(text, () => REDACTED);
  }

  /**
   * Masks the values, and all that `maskByRules` would. Masked first, a value could hide a key or a part of a longer
   * secret from the rules. Masked last, it could have lost a part to them. So the rules see each as one word.
   */
  maskWith(text: string, maskByRules: (text: string) => string): string {
    if (this.mask(text) === text) return maskByRules(text);
    return this.mask(maskByRules(this.replace(text, (found, isWhole) => (isWhole ? asWord(found) : REDACTED))));
  }

  /** Values that overlap are replaced together. */
  private replace(text: string, replacement: (found: string, isWhole: boolean) => string): string {
    let replaced = '';
    let copied = 0;
    for (const { start, end, isWhole } of this.placesIn(text)) {
      replaced += text.slice(copied, start) + replacement(text.slice(start, end), isWhole);
      copied = end;
    }
    return replaced + text.slice(copied);
  }

  private placesIn(text: string): Place[] {
    const { hasHash, formsByHash } = this;
    const places: Place[] = [];
    let hash = 0;
    for (let index = 0; index < text.length; index++) {
      hash = roll(hash, text, index);
      if (hasHash[hash] === 0 || index < MIN_LENGTH - 1) continue;
      const start = index + 1 - MIN_LENGTH;
      for (const form of formsByHash.get(hash) as string[])
        addPlace(places, start, matchedLength(text, start, form), form);
    }
    return places;
  }
}

/** Where values stand in a text. It is not whole if somebody has cut one of them. */
interface Place {
  readonly start: number;
  end: number;
  isWhole: boolean;
}

const addPlace = (places: Place[], start: number, length: number, form: string): void => {
  if (!length) return;
  const [last, end, isWhole] = [places[places.length - 1], start + length, length === form.length];
  if (!last || start >= last.end) places.push({ start, end, isWhole });
  else if (end > last.end) Object.assign(last, { end, isWhole: last.isWhole && isWhole });
};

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
